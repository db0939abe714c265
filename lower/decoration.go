package lower

import (
	_ "embed"
	"slices"
	"strings"

	"github.com/dop251/goja/ast"
)

// The elements of a decorated class stay where they are. Each one that the helper has to know of gets a computed key,
// in which its decorators are evaluated. helper.js says what becomes of it.

//go:embed helper.js
var helperSource string

func (l *lowering) helperName() string {
	if l.helper == "" {
		l.helper = l.names.fresh("_decorators")
	}
	return l.helper
}

// declarations can stand at the end of the file, because they are hoisted.
func (l *lowering) declarations() (lines string) {
	if l.sharedKey != "" {
		lines += "var " + l.sharedKey + ";\n"
	}
	if l.helper != "" {
		lines += strings.Replace(helperSource, "_decorators", l.helper, 1)
	}
	return lines
}

// decoration is the plan for a class that has a decorator.
type decoration struct {
	state string // the variable for what the helper returns
	count int    // of the elements that it has been told of

	// isDetached is set if the class's name and its static elements have to wait for the decorators.
	isDetached bool
	// moves says, by whether they are static, if the public methods are defined by the helper, and not under their keys.
	moves map[bool]bool

	// These declare the static private names of a detached class.
	stampedFields, stampedMethods []string
}

func (c *class) planDecoration() *decoration {
	wish := "_class"
	if name := c.node.Name; name != nil {
		wish = "_" + name.Name.String()
	}
	c.helperName()
	isDetached := c.node.Decorators != nil || c.decoratorsMentionTheClass()
	return &decoration{
		state:      c.names.fresh(wish),
		isDetached: isDetached,
		moves:      map[bool]bool{false: c.keysMayClash(false, isDetached), true: c.keysMayClash(true, isDetached)},
	}
}

// firstElements go before those of the source.
func (c *class) firstElements() (text string) {
	if !c.isDetached {
		text = "static { " + c.state + ".decorate(this); " + c.state + ".finish(); } "
	}
	if slices.ContainsFunc(c.node.Body, func(element ast.ClassElement) bool {
		method, ok := element.(*ast.MethodDefinition)
		return ok && method.Decorators != nil && !method.Static
	}) {
		text += c.privates.fresh("#_added") + " = " + c.state + ".added(this); "
	}
	return text
}

// decoratorsMentionTheClass reports whether one could notice that the class's name is bound before it is called.
func (c *class) decoratorsMentionTheClass() (found bool) {
	var visit func(ast.Node)
	visit = func(node ast.Node) {
		switch node := node.(type) {
		case *ast.Identifier:
			found = found || node.Name == c.node.Name.Name
		case *ast.ClassLiteral: // looking into it would make nested classes quadratic
			found = true
		default:
			eachChild(node, visit)
		}
	}
	for _, element := range c.node.Body {
		lists := []*ast.DecoratorList{decoratorsOf(element)}
		if def, ok := element.(*ast.AccessorDefinition); ok {
			for _, half := range elementsOf(def.Group) {
				lists = append(lists, half.Decorators)
			}
		}
		for _, list := range lists {
			if list != nil && c.node.Name != nil {
				visit(list)
			}
		}
	}
	return found
}

// keysMayClash reports whether a decorated function could be overwritten before the helper sees it, or could get a
// property out of turn.
func (c *class) keysMayClash(static, isDetached bool) bool {
	const getter, setter = 1, 2
	var anyDecorated, anyUnknown, anyClash, misleadsV8 bool
	var previous string
	count, claimed, computed := 0, make(map[string]int), make(map[string]bool)
	for _, element := range c.node.Body {
		var k key
		halves, isComputed := getter|setter, isDecorated(element)
		switch def := element.(type) {
		case *ast.MethodDefinition:
			if k = c.keyOf(def.Key, def.KeySpan, def.Computed); def.Static != static || isConstructor(def, k) {
				continue
			}
			switch def.Kind {
			case ast.PropertyKindGet:
				halves = getter
			case ast.PropertyKindSet:
				halves = setter
			}
		case *ast.AccessorDefinition:
			a := c.accessorOf(def)
			if k = a.key; def.Static != static {
				continue
			}
			isComputed = isComputed || static && isDetached && a.hasPrivatePart()
			anyClash = anyClash || def.Decorators != nil && a.hasPrivateSetter() && len(a.halves) == 1
		default:
			continue
		}
		if k.isPrivate() {
			continue
		}
		name, isKnown := k.value()
		count, anyDecorated, anyUnknown = count+1, anyDecorated || isDecorated(element), anyUnknown || !isKnown
		anyClash = anyClash || claimed[name]&halves != 0
		// V8 would order the property by a later half whose key stays a literal.
		misleadsV8 = misleadsV8 || computed[name] && !isComputed && (name != previous || claimed[name]&halves != 0)
		claimed[name] |= halves
		computed[name], previous = computed[name] || isComputed, name
	}
	return misleadsV8 || anyDecorated && count > 1 && (anyClash || anyUnknown)
}

func isConstructor(def *ast.MethodDefinition, k key) bool {
	name, _ := k.value()
	return name == "constructor" && !def.Static
}

// copyDecorators moves over a list, which may be nil, and makes an array of it.
func (c *class) copyDecorators(b *builder, decorators *ast.DecoratorList) {
	b.write("[")
	if decorators != nil {
		for i, decorator := range decorators.List {
			if i > 0 {
				b.write(", ")
			}
			b.dropTo(offsetOf(decorator.At) + len("@"))
			c.copyDecorator(b, decorator)
		}
	}
	b.write("]")
}

// copyDecorator binds a decorator that is a property to its object.
func (c *class) copyDecorator(b *builder, decorator *ast.Decorator) {
	end := offsetOf(decorator.End)
	object, memberEnd := c.memberOf(decorator.Expression)
	if object == nil {
		b.copyTo(end)
		return
	}
	b.write(c.state, ".bind(")
	if _, isSuper := object.(*ast.SuperExpression); isSuper {
		b.copyTo(end)
		b.write(", this)")
		return
	}
	parentheses, _ := c.closingParentheses(memberEnd, end)
	for range parentheses {
		b.copyTo(c.nextToken(b.at) + len("("))
	}
	b.write(c.state, ".from(")
	b.copyTo(c.operatorBefore(decorator.Expression))
	b.write(")")
	b.copyTo(end)
	b.write(")")
}

// memberOf returns a nil object unless e reads a property.
func (s source) memberOf(e ast.Expression) (object ast.Expression, end int) {
	switch e := e.(type) {
	case *ast.OptionalChain:
		return s.memberOf(e.Expression)
	case *ast.DotExpression:
		return e.Left, s.nameEnd(offsetOf(e.Identifier.Idx))
	case *ast.PrivateDotExpression:
		return e.Left, s.nameEnd(offsetOf(e.Identifier.Idx))
	case *ast.BracketExpression:
		return e.Left, offsetOf(e.RightBracket) + len("]")
	}
	return nil, 0
}

// operatorBefore returns the place of the '.', '?.' or '[' with which member reads its property.
func (s source) operatorBefore(member ast.Expression) int {
	if chain, ok := member.(*ast.OptionalChain); ok {
		member = chain.Expression
	}
	object, _ := s.memberOf(member)
	_, isOptional := object.(*ast.Optional)
	var property int
	switch member := member.(type) {
	case *ast.DotExpression:
		property = offsetOf(member.Identifier.Idx)
	case *ast.PrivateDotExpression:
		property = offsetOf(member.Identifier.Idx)
	case *ast.BracketExpression:
		if property = offsetOf(member.LeftBracket); !isOptional {
			return property
		}
	}
	// A node's own end is not exact, but it is never inside a comment, and only signs and names lie beyond it.
	dot := -1
	for at := s.nextToken(min(offsetOf(object.Idx1()), property-1)); at < property; at = s.nextToken(at + 1) {
		if s[at] == '.' {
			dot = at
		}
	}
	if dot < 0 {
		dot = strings.LastIndexByte(s.slice(0, property), '.')
	}
	if isOptional {
		return dot - len("?")
	}
	return dot
}
