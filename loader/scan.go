package loader

import (
	"reflect"
	"slices"

	"github.com/dop251/goja/ast"
	"github.com/dop251/goja/parser"
	"github.com/dop251/goja/token"
)

// shownExports is what the source of a CommonJS file shows of its exports, in the forms that Node.js recognises: those
// that people write, and those of TypeScript, Babel and esbuild.
type shownExports struct {
	names    []string
	replaced string            // by the last module.exports = require(...)
	merged   []string          // the specifiers of modules whose exports are copied
	required map[string]string // the specifier of each var name = require(...)
}

func (e *shownExports) passedOn() []string {
	if e.replaced == "" {
		return e.merged
	}
	return append(e.merged, e.replaced)
}

// scanExports parses the file again, as most files are only ever required and their syntax trees are large.
func scanExports(f *compiledFile) *shownExports {
	e := &shownExports{required: map[string]string{}}
	if tree, err := parser.ParseFunctionBody(f.name, f.source, nil, parser.WithFeatures(f.features), parser.WithDisableSourceMaps); err == nil {
		e.visit(reflect.ValueOf(tree.Body))
	}
	return e
}

// declarationList holds nodes that are also elsewhere in the tree.
var declarationList = reflect.TypeFor[[]*ast.VariableDeclaration]()

// visit goes by reflection, since package ast has no visitor.
func (e *shownExports) visit(v reflect.Value) {
	switch v.Kind() {
	case reflect.Interface:
		e.visit(v.Elem())
	case reflect.Pointer:
		if !v.IsNil() && v.CanInterface() {
			if node, ok := v.Interface().(ast.Node); ok {
				e.note(node)
			}
			e.visit(v.Elem())
		}
	case reflect.Slice:
		for i := 0; i < v.Len() && v.Type() != declarationList; i++ {
			e.visit(v.Index(i))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			e.visit(v.Field(i))
		}
	}
}

func (e *shownExports) note(node ast.Node) {
	switch node := node.(type) {
	case *ast.Binding:
		value := node.Initializer
		if call, ok := value.(*ast.CallExpression); ok && isName(call.Callee, "_interopRequireWildcard") && len(call.ArgumentList) > 0 {
			value = call.ArgumentList[0]
		}
		if name, ok := node.Target.(*ast.Identifier); ok && requiredBy(value) != "" {
			e.required[name.Name.String()] = requiredBy(value)
		}
	case *ast.AssignExpression:
		if object, name := member(node.Left); node.Operator == token.ASSIGN && isExports(object) {
			e.names = append(e.names, name)
		} else if isName(object, "module") && name == "exports" {
			e.noteReplacement(node.Right)
		}
	case *ast.CallExpression:
		e.noteCall(node)
	}
}

func (e *shownExports) noteReplacement(value ast.Expression) {
	if specifier := requiredBy(value); specifier != "" {
		e.replaced = specifier
	}
	literal, ok := value.(*ast.ObjectLiteral)
	if !ok {
		return
	}
	for _, property := range literal.Value {
		switch property := property.(type) {
		case *ast.PropertyShort:
			e.names = append(e.names, property.Name.Name.String())
		case *ast.PropertyKeyed:
			if key, ok := property.Key.(*ast.StringLiteral); ok {
				e.names = append(e.names, key.Value.String())
			}
		case *ast.SpreadElement:
			e.merge(requiredBy(property.Expression))
		}
	}
}

func (e *shownExports) noteCall(call *ast.CallExpression) {
	object, method := member(call.Callee)
	if plain, ok := call.Callee.(*ast.Identifier); ok {
		method = plain.Name.String()
	}
	switch args := call.ArgumentList; {
	case len(args) == 0:
	case slices.Contains([]string{"__export", "__exportStar"}, method):
		e.merge(requiredBy(args[0]))
	case isName(object, "Object") && method == "defineProperty" && len(args) > 1 && isExports(args[0]):
		if name, ok := args[1].(*ast.StringLiteral); ok {
			e.names = append(e.names, name.Value.String())
		}
	case method == "forEach": // Object.keys(name).forEach(...)
		if keys, ok := object.(*ast.CallExpression); ok && len(keys.ArgumentList) == 1 {
			owner, function := member(keys.Callee)
			if name, ok := keys.ArgumentList[0].(*ast.Identifier); ok && isName(owner, "Object") && function == "keys" {
				e.merge(e.required[name.Name.String()])
			}
		}
	}
}

func (e *shownExports) merge(specifier string) {
	if specifier != "" {
		e.merged = append(e.merged, specifier)
	}
}

// member splits object.name and object["name"]. The object is nil for any other expression.
func member(expression ast.Expression) (object ast.Expression, name string) {
	switch expression := expression.(type) {
	case *ast.DotExpression:
		return expression.Left, expression.Identifier.Name.String()
	case *ast.BracketExpression:
		if key, ok := expression.Member.(*ast.StringLiteral); ok {
			return expression.Left, key.Value.String()
		}
	}
	return nil, ""
}

func isName(expression ast.Expression, name string) bool {
	identifier, ok := expression.(*ast.Identifier)
	return ok && string(identifier.Name) == name
}

func isExports(expression ast.Expression) bool {
	object, name := member(expression)
	return isName(expression, "exports") || isName(object, "module") && name == "exports"
}

// requiredBy returns the specifier of require("..."), and "" for any other expression.
func requiredBy(expression ast.Expression) string {
	if call, ok := expression.(*ast.CallExpression); ok && isName(call.Callee, "require") && len(call.ArgumentList) == 1 {
		if specifier, ok := call.ArgumentList[0].(*ast.StringLiteral); ok {
			return specifier.Value.String()
		}
	}
	return ""
}
