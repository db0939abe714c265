package lower

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/dop251/goja/ast"
)

// key is the name of a class element or of a property.
type key struct {
	node     ast.Expression
	from, to int    // with the brackets of a computed one
	text     string // empty if it is computed
}

func (s source) keyOf(node ast.Expression, span ast.Span, computed bool) key {
	k := key{node: node, from: offsetOf(span.From), to: offsetOf(span.To)}
	if !computed {
		k.text = s.slice(k.from, k.to)
	}
	return k
}

func (k key) isComputed() bool {
	return k.text == ""
}

func (k key) isPrivate() bool {
	return strings.HasPrefix(k.text, "#")
}

// value returns the string that the key stands for, if it is written as a name or a string.
func (k key) value() (string, bool) {
	if literal, ok := k.node.(*ast.StringLiteral); ok && !k.isComputed() {
		return literal.Value.String(), true
	}
	return "", false
}

func (k key) isLiteral() bool {
	return !k.isComputed() && strings.ContainsRune(`"'.0123456789`, rune(k.text[0]))
}

// expression is for a key that is not computed. A string allows the same escapes as a name.
func (k key) expression() string {
	if k.isLiteral() {
		return k.text
	}
	return `"` + k.text + `"`
}

// word is for making other names of the key.
func (k key) word() string {
	word := strings.TrimPrefix(k.text, "#")
	if word == "" || k.isLiteral() || strings.Contains(word, `\`) {
		return "value"
	}
	return word
}

// copyKeyExpression is at the key, and moves over it.
func (b *builder) copyKeyExpression(k key) {
	if k.isComputed() {
		b.at++
		b.copyTo(k.to - 1)
	} else {
		b.write(k.expression())
	}
	b.at = k.to
}

// copyKeyInto also stores a computed key, once it has been converted, in a variable.
func (b *builder) copyKeyInto(variable string, k key) {
	b.write("[", variable, " = Reflect.ownKeys({ [")
	b.copyKeyExpression(k)
	b.write("]: 0 })[0]]")
}

// shortLivedKey is a variable for a key that is needed again before any other code can run.
func (l *lowering) shortLivedKey() string {
	if l.sharedKey == "" {
		l.sharedKey = l.names.fresh("_key")
	}
	return l.sharedKey
}

// isAnonymous reports whether the value would take its name from where it stands.
func isAnonymous(value ast.Expression) bool {
	switch value := value.(type) {
	case *ast.ArrowFunctionLiteral:
		return true
	case *ast.FunctionLiteral:
		return value.Name == nil
	case *ast.ClassLiteral:
		return value.Name == nil
	}
	return false
}

// needsName reports whether the value is an anonymous class that has been wrapped, and so gets no name by itself.
func (l *lowering) needsName(value ast.Expression) bool {
	return isAnonymous(value) && l.wrapped[value] != nil
}

func (l *lowering) nameByTarget(value, target ast.Expression) {
	if variable, ok := target.(*ast.Identifier); ok && l.needsName(value) {
		l.wrapped[value].name = strconv.Quote(variable.Name.String())
	}
}

func (l *lowering) nameByProperty(property *ast.PropertyKeyed) {
	if !l.needsName(property.Value) {
		return
	}
	k, w := l.keyOf(property.Key, property.KeySpan, property.Computed), l.wrapped[property.Value]
	if k.isComputed() {
		w.name = l.shortLivedKey()
		l.storeKey(w.name, k)
	} else if value, _ := k.value(); value != "__proto__" {
		w.name = k.expression()
	}
}

func (l *lowering) storeKey(variable string, k key) {
	b := l.editFrom(k.from)
	b.copyKeyInto(variable, k)
	l.finish(b)
}

// initializer is what follows the '=' of a field or an accessor. Its node is nil if there is none.
type initializer struct {
	node     ast.Expression
	from, to int
}

func (s source) initializerOf(node ast.Expression, after, end int) initializer {
	if node == nil {
		return initializer{from: end, to: end}
	}
	return initializer{node, s.nextToken(s.nextToken(after) + len("=")), end}
}

// plainName matches a string that can be written as a key without quotes, and is not __proto__.
var plainName = regexp.MustCompile(`^"[a-zA-Z$][\w$]*"$`)

// quoteValue gives an anonymous function the name that it would lose, since it no longer stands right after its key.
func (l *lowering) quoteValue(b *builder, value initializer, name string) {
	switch {
	case value.node == nil:
		b.write("void 0")
	case l.needsName(value.node):
		l.wrapped[value.node].name = name
		b.quote(value.from, value.to)
	case isAnonymous(value.node) && plainName.MatchString(name):
		b.write("{ ", strings.Trim(name, `"`), ": ")
		b.quote(value.from, value.to)
		b.write(" }.", strings.Trim(name, `"`))
	case isAnonymous(value.node):
		b.write("{ [", name, "]: ")
		b.quote(value.from, value.to)
		b.write(" }[", name, "]")
	default:
		b.quote(value.from, value.to)
	}
}

// dropWithValue moves to the end of an element whose value has been quoted elsewhere.
func (b *builder) dropWithValue(value initializer) {
	b.dropTo(value.from)
	b.at = value.to
	b.dropTo(b.afterSemicolon(b.at))
}
