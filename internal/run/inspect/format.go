package inspect

import (
	"strings"

	"github.com/dop251/goja"
)

// Format is Node.js's util.format: it fills the % directives of a first string, and appends the other arguments.
func (in *Inspector) Format(args []goja.Value) string {
	var parts []string
	if len(args) > 1 && goja.IsString(args[0]) {
		var filled string
		filled, args = in.fill(args[0].String(), args[1:])
		parts = append(parts, filled)
	}
	for _, arg := range args {
		if goja.IsString(arg) {
			parts = append(parts, arg.String())
		} else {
			parts = append(parts, in.Inspect(arg, Defaults()))
		}
	}
	return strings.Join(parts, " ")
}

func (in *Inspector) fill(template string, args []goja.Value) (filled string, unused []goja.Value) {
	var out strings.Builder
	for {
		before, after, _ := strings.Cut(template, "%")
		if after == "" {
			return out.String() + template, args
		}
		out.WriteString(before)
		switch verb := after[0]; {
		case verb == '%':
			out.WriteByte('%')
		case len(args) > 0 && strings.IndexByte("sdifjoOc", verb) >= 0:
			var text string
			if in.attempt(func() { text = in.convert(verb, args[0]) }) != nil {
				text = in.Inspect(args[0], Defaults())
			}
			out.WriteString(text)
			args = args[1:]
		default:
			out.WriteString("%" + after[:1])
		}
		template = after[1:]
	}
}

func (in *Inspector) convert(verb byte, arg goja.Value) string {
	options := Defaults()
	_, isSymbol := arg.(*goja.Symbol)
	switch {
	case verb == 'c': // a style for browsers
		return ""
	case verb == 'j':
		return in.json(arg)
	case verb == 's':
		if object, ok := arg.(*goja.Object); goja.IsString(arg) || ok && in.printsAsString(object) {
			return arg.String()
		}
		options.Depth = 0
	case verb == 'o':
		options.Depth, options.ShowHidden = 4, true
	case verb == 'O', goja.IsBigInt(arg) && verb != 'f':
	case isSymbol:
		return "NaN"
	case verb == 'd':
		arg = arg.ToNumber()
	case verb == 'i':
		arg = in.call(in.builtins.parseInt, nil, arg)
	case verb == 'f':
		arg = in.call(in.builtins.parseFloat, nil, arg)
	}
	return in.Inspect(arg, options)
}

// printsAsString reports whether an object is a function, or has a conversion to a string that is not the language's.
func (in *Inspector) printsAsString(object *goja.Object) bool {
	if _, ok := goja.AssertFunction(object); ok {
		return true
	}
	for _, key := range []goja.Value{goja.SymToPrimitive, in.key("toString")} {
		if method, ok := in.DataProperty(object, key).(*goja.Object); ok && !in.builtins.conversions[method] {
			return true
		}
	}
	return false
}

func (in *Inspector) json(arg goja.Value) string {
	text, err := in.builtins.stringify(nil, arg)
	if thrown, ok := err.(*goja.Exception); ok && strings.Contains(thrown.Value().String(), "circular") {
		return "[Circular]"
	} else if err != nil {
		panic(err)
	}
	return text.String()
}
