// Package inspect turns JavaScript values into text, in the form that Node.js prints.
//
// It uses only what a script could see, so private names and the storage of accessors never show. It calls no
// getter that it lists and no trap of a proxy. What script code it does call may fail without harm.
package inspect

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dop251/goja"
	"github.com/dop251/goja/file"

	"example.com/goja-accessors/internal/run/native"
)

// Unlimited is the value of an option that sets no limit.
const Unlimited = math.MaxInt32

// maxNesting bounds the Go stack when the depth is Unlimited.
const maxNesting = 1000

// Options are those of Node.js's util.inspect that this package follows.
type Options struct {
	Depth, BreakLength, MaxArrayLength, MaxStringLength int
	ShowHidden                                          bool
}

// Defaults returns the options of console.log.
func Defaults() Options {
	return Options{Depth: 2, BreakLength: 80, MaxArrayLength: 100, MaxStringLength: 10_000}
}

// ReadOptions overrides the defaults with the properties of a script's object, if it is one.
func ReadOptions(value goja.Value) Options {
	options := Defaults()
	object, ok := value.(*goja.Object)
	if !ok {
		return options
	}
	for name, limit := range map[string]*int{
		"depth": &options.Depth, "breakLength": &options.BreakLength,
		"maxArrayLength": &options.MaxArrayLength, "maxStringLength": &options.MaxStringLength,
	} {
		if given := object.Get(name); goja.IsNull(given) {
			*limit = Unlimited
		} else if goja.IsNumber(given) {
			*limit = int(min(max(given.ToInteger(), -1), Unlimited))
		}
	}
	options.MaxArrayLength, options.MaxStringLength = max(options.MaxArrayLength, 0), max(options.MaxStringLength, 0)
	hidden := object.Get("showHidden")
	options.ShowHidden = hidden != nil && hidden.ToBoolean()
	return options
}

// Inspector prints the values of one runtime. Its methods are for Go functions that a script has called.
type Inspector struct {
	rt       *goja.Runtime
	locate   func(file.Position) string
	builtins builtins
	custom   *goja.Symbol
	function *goja.Object
}

// New must be called before any script can replace the built-in functions. locate words a place in a stack trace.
func New(rt *goja.Runtime, locate func(file.Position) string) *Inspector {
	in := &Inspector{rt: rt, locate: locate, builtins: captureBuiltins(rt)}
	in.custom = in.call(in.builtins.symbolFor, nil, rt.ToValue("nodejs.util.inspect.custom")).(*goja.Symbol)
	in.function = native.Function(rt, "inspect", func(call goja.FunctionCall) goja.Value {
		return rt.ToValue(in.Inspect(call.Argument(0), ReadOptions(call.Argument(1))))
	})
	native.Must(in.function.Set("custom", in.custom))
	return in
}

// Function returns util.inspect.
func (in *Inspector) Function() *goja.Object {
	return in.function
}

// Inspect returns the text of a value.
func (in *Inspector) Inspect(value goja.Value, options Options) string {
	return (&printer{Inspector: in, Options: options}).value(value, 0)
}

// printer holds the state of one call of Inspect.
type printer struct {
	*Inspector
	Options
	indent    int
	lastDepth int            // of the object that was opened last
	open      []*goja.Object // the objects that enclose the current value
	cycles    []*goja.Object // the targets of circular references, in the order of their numbers
}

func (p *printer) value(value goja.Value, depth int) string {
	object, ok := value.(*goja.Object)
	if !ok {
		return p.primitive(value)
	}
	target := unwrap(object)
	if target == nil {
		return "<Revoked Proxy>"
	}
	if slices.Contains(p.open, target) {
		if !slices.Contains(p.cycles, target) {
			p.cycles = append(p.cycles, target)
		}
		return fmt.Sprintf("[Circular *%d]", slices.Index(p.cycles, target)+1)
	}

	var text string
	indent, open := p.indent, p.open
	if failure := p.attempt(func() {
		if text, ok = p.customText(object, target, depth); !ok {
			text = p.object(target, depth)
		}
	}); failure != nil {
		p.indent, p.open = indent, open
		return "[object that cannot be inspected]"
	}
	return text
}

// nested prints a value that stands inside the object at depth.
func (p *printer) nested(value goja.Value, depth int) string {
	p.indent += 2
	text := p.value(value, depth+1)
	p.indent -= 2
	return text
}

// customText asks an object to print itself. If that fails, it is printed like any other.
func (p *printer) customText(receiver, target *goja.Object, depth int) (string, bool) {
	method, ok := goja.AssertFunction(p.DataProperty(target, p.custom))
	if !ok || p.isPrototype(target) || len(p.open) >= maxNesting {
		return "", false
	}
	var result goja.Value
	if p.attempt(func() {
		options, remaining := p.rt.NewObject(), p.rt.ToValue(p.Depth-depth)
		native.Must(options.Set("depth", remaining))
		native.Must(options.Set("breakLength", p.BreakLength))
		native.SetMethod(p.rt, options, "stylize", func(call goja.FunctionCall) goja.Value { return call.Argument(0) })
		result = p.call(method, receiver, remaining, options, p.function)
	}) != nil || result.SameAs(receiver) {
		return "", false
	}
	if _, ok := result.(*goja.Object); !ok {
		return p.indented(result.String()), true
	}
	p.open = append(p.open, target)
	text := p.value(result, depth)
	p.open = p.open[:len(p.open)-1]
	return text, true
}

func (p *printer) indented(text string) string {
	return strings.ReplaceAll(text, "\n", "\n"+strings.Repeat(" ", p.indent))
}
