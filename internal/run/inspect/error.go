package inspect

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/dop251/goja"
	"github.com/dop251/goja/file"
)

// MaxFrames is how much of a stack is shown.
const MaxFrames = 10

const framePrefix = "\n    at "

// gojaFrame matches "name (file:line:column(pc))" and "file:line:column(pc)".
var gojaFrame = regexp.MustCompile(`^(?:(.*?) \((.*):(\d+):(\d+)\(\d+\)\)|()(.*):(\d+):(\d+)\(\d+\))$`)

// Thrown describes an uncaught value for a report that has a stack trace of its own. The summary goes before
// that, and details such as the cause go after it.
func (in *Inspector) Thrown(value goja.Value) (summary, details string, isError bool) {
	p := &printer{Inspector: in, Options: Defaults()}
	object, ok := value.(*goja.Object)
	if !ok || in.KindOf(object) != Error {
		return p.value(value, 0), "", false
	}
	object = unwrap(object)
	summary, _ = p.stack(object, p.identify(object, 0))
	f := form{base: "\n", open: "{", close: "}", properties: p.errorProperties(object, p.properties(object, Error), summary)}
	if len(f.properties) > 0 {
		_, details, _ = strings.Cut(p.contents(object, f, 0), f.base)
	}
	return summary, details, true
}

func (p *printer) errorForm(f *form, thrown *goja.Object, id identity) {
	summary, frames := p.stack(thrown, id)
	f.properties = p.errorProperties(thrown, f.properties, summary+frames)
	if frames == "" {
		summary = "[" + summary + "]"
	}
	f.base = p.indented(summary + frames)
}

// errorProperties drops what the stack already says, and adds the causes, which are not enumerable.
func (p *printer) errorProperties(thrown *goja.Object, shown []property, stack string) []property {
	shown = slices.DeleteFunc(shown, func(own property) bool {
		if p.ShowHidden || !goja.IsString(own.key) || !goja.IsString(own.value) {
			return false
		}
		name := own.key.String()
		return name == "stack" || (name == "name" || name == "message") && strings.Contains(stack, own.value.String())
	})
	for _, name := range []string{"cause", "errors"} {
		if own, ok := p.own(thrown, p.key(name)); ok && !own.enumerable && !p.ShowHidden {
			shown = append(shown, own)
		}
	}
	return shown
}

// stack splits an error's stack into "Name: message" and the frames, which it rewrites from goja's form.
func (p *printer) stack(thrown *goja.Object, id identity) (summary, frames string) {
	var stack string
	// goja makes the stack when it is first read, and calls the getters of name and message for that.
	_ = p.attempt(func() { stack = p.text(thrown, p.key("stack")) })
	name := p.text(thrown, p.key("name"))
	if stack == "" {
		stack = name
		if message := p.text(thrown, p.key("message")); message != "" {
			stack = strings.TrimPrefix(name+": "+message, ": ")
		}
	}

	lines := strings.Split(strings.TrimSuffix(stack, "\n"), "\n")
	first := len(lines)
	for first > 1 && strings.HasPrefix(strings.TrimLeft(lines[first-1], " \t"), "at ") {
		first--
	}
	for _, line := range lines[first:min(len(lines), first+MaxFrames)] {
		frames += framePrefix + p.frame(strings.TrimPrefix(strings.TrimSpace(line), "at "))
	}
	return withClassName(strings.Join(lines[:first], "\n"), name, id.constructor), frames
}

// withClassName names a subclass that has not set a name of its own.
func withClassName(summary, name, class string) string {
	rest, found := strings.CutPrefix(summary, name)
	switch {
	case summary == "":
		return class
	case !found || !strings.HasSuffix(name, "Error") && name != "" || strings.Contains(name, class):
		return summary
	case strings.Contains(class, name) && name != "":
		return class + rest
	case name == "":
		return class + ": " + rest
	}
	return class + " [" + name + "]" + rest
}

func (p *printer) frame(text string) string {
	match := gojaFrame.FindStringSubmatch(text)
	if match == nil {
		return text
	}
	parts := match[1:5]
	if match[3] == "" {
		parts = match[5:]
	}
	line, _ := strconv.Atoi(parts[2])
	column, _ := strconv.Atoi(parts[3])
	place := p.locate(file.Position{Filename: parts[1], Line: line, Column: column})
	if parts[0] == "" {
		return place
	}
	return parts[0] + " (" + place + ")"
}
