// Package toplevel compiles an input of the REPL that has a top-level await or an import declaration. Unlike a module,
// such an input has a value, and what it declares is global. It runs as the body of an async function.
package toplevel

import (
	"errors"

	"github.com/dop251/goja"
	"github.com/dop251/goja/ast"
	"github.com/dop251/goja/file"
	"github.com/dop251/goja/parser"
	"github.com/dop251/goja/token"
	"github.com/dop251/goja/unistring"
)

// Compile returns a program whose value is a promise, for Value. It returns neither a program nor an error if the
// source can run as a script. The syntax tree is changed and not the text, so that all positions stay true.
func Compile(name, source string, strict bool, options ...parser.Option) (*goja.Program, error) {
	module, err := parser.ParseModule(name, source, options...)
	if list, ok := errors.AsType[parser.ErrorList](err); ok {
		return nil, syntaxError(list[0].Message, list[0].File, list[0].Offset)
	}
	program := &ast.Program{File: module.File, DeclarationList: module.DeclarationList}
	var body []ast.Statement
	// Everything becomes a var, so that an input that has failed can be tried again.
	declare := func(at file.Idx, bindings ...*ast.Binding) {
		program.DeclarationList = append(program.DeclarationList, &ast.VariableDeclaration{Var: at, List: bindings})
		body = append(body, &ast.VariableStatement{Var: at, List: bindings})
	}
	waits := module.Awaits
	for i, statement := range module.Body {
		switch statement := statement.(type) {
		case *ast.ExportDeclaration, *ast.ExportList, *ast.ExportAll:
			return nil, syntaxError("Only a file can export: leave 'export' out, and the name is there for later inputs", module.File, int(statement.Idx0())-1)
		case *ast.ImportDeclaration:
			waits = true
			declare(statement.Import, importBindings(statement)...)
		case *ast.FunctionDeclaration:
			program.Body = append(program.Body, statement)
		case *ast.LexicalDeclaration:
			if statement.Token == token.USING || statement.Token == token.AWAIT_USING {
				return nil, syntaxError("What an input declares lives on, so it cannot be disposed of: put braces around the scope of '"+statement.Token.String()+"'", module.File, int(statement.List[0].Idx0())-1)
			}
			declare(statement.Idx, statement.List...)
		case *ast.ClassDeclaration:
			declare(statement.Idx0(), &ast.Binding{Target: statement.Class.Name, Initializer: statement.Class})
		default:
			if last, ok := statement.(*ast.ExpressionStatement); ok && i == len(module.Body)-1 {
				// In an array, a promise stays a promise.
				statement = &ast.ReturnStatement{Return: last.Idx0(), Argument: &ast.ArrayLiteral{LeftBracket: last.Idx0(), Value: []ast.Expression{last.Expression}}}
			}
			body = append(body, statement)
		}
	}
	if !waits {
		return nil, nil
	}
	function := &ast.ArrowFunctionLiteral{Start: 1, Async: true, ParameterList: &ast.ParameterList{}, Body: &ast.BlockStatement{LeftBrace: 1, List: body}}
	program.Body = append(program.Body, &ast.ExpressionStatement{Expression: &ast.CallExpression{Callee: function, LeftParenthesis: 1}})
	return goja.CompileAST(program, strict)
}

// Value returns the value of an input, from the result of its promise.
func Value(result goja.Value) goja.Value {
	if boxed, ok := result.(*goja.Object); ok {
		return boxed.Get("0")
	}
	return goja.Undefined()
}

func syntaxError(message string, in *file.File, offset int) error {
	return &goja.CompilerSyntaxError{CompilerError: goja.CompilerError{Message: message, File: in, Offset: offset}}
}

// importBindings are { default: a, b } = await import(...), and the same for a namespace.
func importBindings(declaration *ast.ImportDeclaration) []*ast.Binding {
	at := declaration.From.Specifier.Idx
	property := func(name unistring.String, value ast.Expression) ast.Property {
		return &ast.PropertyKeyed{Key: &ast.StringLiteral{Idx: at, Value: name}, Kind: ast.PropertyKindValue, Value: value}
	}
	attributes := &ast.ObjectLiteral{LeftBrace: at}
	for _, attribute := range declaration.From.Attributes {
		attributes.Value = append(attributes.Value, property(attribute.Key.Name, attribute.Value))
	}
	options := &ast.ObjectLiteral{LeftBrace: at, Value: []ast.Property{property("with", attributes)}}
	namespace := &ast.AwaitExpression{Await: at, Argument: &ast.ImportCall{Import: at, Specifier: declaration.From.Specifier, Options: options}}

	pattern := &ast.ObjectPattern{LeftBrace: at}
	if declaration.Default != nil {
		pattern.Properties = append(pattern.Properties, property("default", declaration.Default))
	}
	for _, named := range declaration.Named {
		pattern.Properties = append(pattern.Properties, property(named.Imported.Name, named.Local))
	}
	bindings := []*ast.Binding{{Target: pattern, Initializer: namespace}}
	if declaration.Namespace != nil {
		bindings = append(bindings, &ast.Binding{Target: declaration.Namespace, Initializer: namespace})
	}
	return bindings
}
