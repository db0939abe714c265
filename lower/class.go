package lower

import (
	"slices"

	"github.com/dop251/goja/ast"
)

// class is one that is being lowered.
type class struct {
	*lowering
	node      *ast.ClassLiteral
	privates  *names
	variables []string // that each evaluation of the class needs for itself

	*decoration // nil unless its decorators are lowered
}

func (l *lowering) lowerClass(node *ast.ClassLiteral, how suspension) {
	c := &class{lowering: l, node: node, privates: l.names.inner()}
	keepsStandard := l.keepStandard && !c.groupsNeedDecorators()
	if !keepsStandard && (node.Decorators != nil || slices.ContainsFunc(node.Body, isDecorated)) {
		c.decoration = c.planDecoration()
	}
	for i, element := range node.Body {
		if c.decoration != nil && c.lowerDecorated(element, c.needsSemicolonBefore(i)) {
			continue
		}
		switch def := element.(type) {
		case *ast.AccessorDefinition:
			if def.Group != nil || !keepsStandard {
				c.lowerAccessor(def)
			} else {
				c.nameByElement(def.Initializer, c.keyOf(def.Key, def.KeySpan, def.Computed))
			}
		case *ast.FieldDefinition:
			c.nameByElement(def.Initializer, c.keyOf(def.Key, def.KeySpan, def.Computed))
		}
	}
	if c.decoration != nil || c.variables != nil {
		c.wrap(how)
	}
}

// decoratorsOf returns those before an element.
func decoratorsOf(element ast.ClassElement) *ast.DecoratorList {
	switch def := element.(type) {
	case *ast.FieldDefinition:
		return def.Decorators
	case *ast.MethodDefinition:
		return def.Decorators
	case *ast.AccessorDefinition:
		return def.Decorators
	}
	return nil
}

func isDecorated(element ast.ClassElement) bool {
	if def, ok := element.(*ast.AccessorDefinition); ok {
		if slices.ContainsFunc(elementsOf(def.Group), func(half *ast.AccessorGroupElement) bool { return half.Decorators != nil }) {
			return true
		}
	}
	return decoratorsOf(element) != nil
}

// groupsNeedDecorators reports whether standard decorators could not stay on this class once its groups are gone.
func (c *class) groupsNeedDecorators() bool {
	return slices.ContainsFunc(c.node.Body, func(element ast.ClassElement) bool {
		switch def := element.(type) {
		case *ast.FieldDefinition:
			return c.node.Decorators != nil && def.Computed && c.needsName(def.Initializer)
		case *ast.AccessorDefinition:
			needsVariable := def.Computed && (c.needsName(def.Initializer) || def.Group != nil && isAnonymous(def.Initializer))
			goesOnReplacement := def.Group != nil && def.Static && c.accessorOf(def).privateName() != ""
			return def.Group != nil && isDecorated(def) || c.node.Decorators != nil && (needsVariable || goesOnReplacement)
		}
		return false
	})
}

// needsSemicolonBefore reports whether the element follows a field that relies on its first token to end.
func (c *class) needsSemicolonBefore(i int) bool {
	if i == 0 {
		return false
	}
	field, ok := c.node.Body[i-1].(*ast.FieldDefinition)
	return ok && !c.rewrites(field) && c.afterSemicolon(offsetOf(field.End)) == offsetOf(field.End)
}

func (c *class) nameByElement(value ast.Expression, k key) {
	if !c.needsName(value) {
		return
	}
	w := c.wrapped[value]
	if k.isComputed() {
		w.name = c.newVariable()
		c.storeKey(w.name, k)
	} else {
		w.name = k.expression()
	}
}

func (c *class) newVariable() string {
	c.variables = append(c.variables, c.names.fresh("_name"))
	return c.variables[len(c.variables)-1]
}

func (c *class) storageFor(k key) string {
	return c.privates.fresh("#"+k.word(), "#_"+k.word())
}
