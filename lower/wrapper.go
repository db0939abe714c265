package lower

import (
	"strconv"
	"strings"

	"github.com/dop251/goja/ast"
)

// A class that needs variables of its own is put into a function that is called at once. So each evaluation has them
// anew, and the code around it gets no new name.

// suspension says how the expressions in a class's head and keys may suspend the function around it.
type suspension struct {
	opening, closing string
	isAsync          bool
}

func suspensionOf(before, after function) suspension {
	switch yields := after.yields > before.yields; {
	case yields && after.isAsync:
		return suspension{"(yield* async function* () { ", " }.apply(this, arguments))[0]", true}
	case yields:
		return suspension{"(yield* function* () { ", " }.apply(this, arguments))", false}
	case after.awaits > before.awaits:
		return suspension{"(await (async () => { ", " })())[0]", true}
	}
	return suspension{"(() => { ", " })()", false}
}

// wrapper is finished by the class's parent, which knows its name and whether it is declared.
type wrapper struct {
	*class
	suspension
	name          string // an expression
	isDeclaration bool
	export        *ast.ExportDeclaration
}

func (c *class) wrap(how suspension) {
	w := &wrapper{class: c, suspension: how, name: `""`}
	if c.node.Name != nil {
		w.name = strconv.Quote(c.node.Name.Name.String())
	}
	c.wrapped[c.node] = w
	c.edits = append(c.edits, edit{offsetOf(c.node.Idx0()), offsetOf(c.node.Idx1()), w.pieces})
}

// lowerExport has the wrapper write the keywords, because decorators may stand before them.
func (l *lowering) lowerExport(export *ast.ExportDeclaration) {
	var value ast.Expression
	switch declaration := export.Declaration.(type) {
	case *ast.ClassDeclaration:
		value = declaration.Class
	case *ast.ExpressionStatement:
		value = declaration.Expression
	}
	w := l.wrapped[value]
	if w == nil {
		return
	}
	if l.needsName(value) {
		w.name = `"default"`
	}
	if !w.isDeclaration {
		return
	}
	w.export = export
	if keyword, class := offsetOf(export.Export), offsetOf(w.node.Idx0()); keyword < class {
		b := l.editFrom(keyword)
		b.dropTo(class)
		l.finish(b)
	}
}

func (w *wrapper) variable() string {
	start := offsetOf(w.node.Name.Idx)
	return w.slice(start, w.nameEnd(start))
}

// surroundings returns what makes a declaration of the call, or an expression that can stand wherever the class did.
func (w *wrapper) surroundings() (before, after string) {
	switch {
	case !w.isDeclaration:
		return "(", ")"
	case w.node.Name == nil:
		return "export default ", ";"
	case w.export == nil:
		return "let " + w.variable() + " = ", ";"
	case w.export.Default:
		return "let " + w.variable() + " = ", "; export { " + w.variable() + " as default };"
	}
	return "export let " + w.variable() + " = ", ";"
}

func (w *wrapper) pieces() []piece {
	b := w.editFrom(offsetOf(w.node.Idx0()))
	before, after := w.surroundings()
	b.write(before, w.opening)
	if w.decoration != nil {
		w.writeState(b)
	}
	if w.variables != nil {
		b.write("let ", strings.Join(w.variables, ", "), "; ")
	}
	b.dropTo(offsetOf(w.node.Class))
	switch {
	case w.decoration != nil && w.isDetached:
		w.writeDetached(b)
	case w.decoration == nil && w.node.Name == nil:
		name := w.names.fresh("_name")
		b.write("const ", name, " = ", w.name, "; ")
		w.writeReturn(b, "{ ["+name+"]: ", " }["+name+"]")
	default:
		w.writeReturn(b, "", "")
	}
	b.write(w.closing, after)
	return b.pieces
}

// result keeps an async function from looking for the class's then().
func (w *wrapper) result() (before, after string) {
	if w.isAsync {
		return "return [", "];"
	}
	return "return ", ";"
}

func (w *wrapper) writeReturn(b *builder, before, after string) {
	opening, closing := w.result()
	b.write(opening, before)
	w.copyRest(b)
	b.write(after, closing)
}

// copyRest ends with a piece of its own, so that the whole class is never one, which would be this edit again.
func (w *wrapper) copyRest(b *builder) {
	if w.decoration != nil && len(w.node.Body) > 0 {
		b.copyTo(offsetOf(w.node.Body[0].Idx0()))
		b.write(w.firstElements())
	}
	b.copyTo(offsetOf(w.node.RightBrace))
	b.copyTo(b.at + len("}"))
}

func (w *wrapper) writeState(b *builder) {
	decorators := w.node.Decorators
	if decorators != nil && dependsOnStrictness(decorators) {
		b.write(`"use strict"; `)
	}
	b.write("const ", w.state, " = ", w.helperName(), "(", w.name, "); ")
	if decorators != nil {
		b.write(w.state, ".classDecorators = ")
		w.copyDecorators(b, decorators)
		b.write("; ")
	}
}

// dependsOnStrictness is asked of a class's own decorators, which are strict code but end up outside the class.
func dependsOnStrictness(node ast.Node) (depends bool) {
	switch node := node.(type) {
	case *ast.FunctionLiteral, *ast.ArrowFunctionLiteral, *ast.AssignExpression, *ast.UnaryExpression, *ast.ClassLiteral:
		return true
	case *ast.Identifier:
		return node.Name == "eval"
	}
	eachChild(node, func(child ast.Node) { depends = depends || dependsOnStrictness(child) })
	return depends
}

// writeDetached makes the class anonymous, and binds its name to what the decorators return.
func (w *wrapper) writeDetached(b *builder) {
	binding := ""
	if w.node.Name != nil {
		binding = "const " + w.variable() + " = "
	}
	b.write("{ ", binding, w.state, ".decorate(")
	// Private names can only be put on an existing object as the instance elements of another class.
	hasStamps := w.stampedFields != nil || w.stampedMethods != nil
	if hasStamps {
		for _, elements := range [][]string{w.stampedFields, w.stampedMethods} {
			b.write("class extends ", w.state, ".Stamp { ", strings.Join(elements, ""), "static [", w.state, ".hold(")
		}
	}
	b.copyTo(b.at + len("class"))
	if w.node.Name != nil {
		b.dropTo(offsetOf(w.node.Name.Idx))
		b.at = w.nameEnd(b.at)
	}
	w.copyRest(b)
	if hasStamps {
		b.write(")]; })]; }")
	}
	opening, closing := w.result()
	b.write("); ", opening, w.state, ".finish()", closing, " }")
}
