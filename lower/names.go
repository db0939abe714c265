package lower

import (
	"regexp"
	"strconv"

	"github.com/dop251/goja/ast"
)

// names makes names that the file does not have. Those of variables start with '_', and private ones with '#'.
type names struct {
	taken map[string]bool
	outer *names
	last  map[string]int // the last number that was tried for a wish
}

// Strings and comments count too, because eval() may run them.
var possibleName = regexp.MustCompile(`#[\w$]+|_[\w$]*`)

func newNames(text string, tree ast.Node) *names {
	n := (*names)(nil).inner()
	for _, name := range possibleName.FindAllString(text, -1) {
		n.taken[name] = true
	}
	// The tree adds the names that have escapes or letters beyond ASCII, and those that '#set' declares.
	var visit func(ast.Node)
	visit = func(node ast.Node) {
		switch node := node.(type) {
		case *ast.Identifier:
			if name := node.Name.String(); name != "" && name[0] == '_' {
				n.taken[name] = true
			}
		case *ast.PrivateIdentifier:
			n.taken["#"+node.Name.String()] = true
		case *ast.AccessorDefinition:
			if _, setter := halvesOf(node.Group); setter != nil && setter.Private {
				n.taken["#"+node.Key.(*ast.StringLiteral).Value.String()] = true
			}
		}
		eachChild(node, visit)
	}
	visit(tree)
	return n
}

// inner is for the private names of one class, which other classes may have too.
func (n *names) inner() *names {
	return &names{taken: make(map[string]bool), outer: n, last: make(map[string]int)}
}

func (n *names) has(name string) bool {
	return n != nil && (n.taken[name] || n.outer.has(name))
}

// fresh returns the first wish that is free, or the last with a number.
func (n *names) fresh(wishes ...string) string {
	var name string
	for _, name = range wishes {
		if !n.has(name) {
			break
		}
	}
	for wish := name; n.has(name); {
		n.last[wish]++
		name = wish + strconv.Itoa(n.last[wish]+1)
	}
	n.taken[name] = true
	return name
}
