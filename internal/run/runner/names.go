package runner

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/dop251/goja"
)

// Identifier is the pattern of a name without escapes.
const Identifier = `[\pL_$][\pL\pN_$]*`

var (
	word      = regexp.MustCompile(Identifier)
	wholeWord = regexp.MustCompile("^" + Identifier + "$")
)

// rememberWords collects candidates for the names of let, const and class, which the runtime does not list.
func (s *Session) rememberWords(source string) {
	if s.words == nil {
		s.words = map[string]bool{}
	}
	for _, name := range word.FindAllString(source, -1) {
		s.words[name] = true
	}
}

// Names returns, sorted, the properties of the value at path that start with prefix, or for an empty path the
// variables. It runs no getter and no trap.
func (s *Session) Names(path []string, prefix string) []string {
	var names []string
	// A path that leads nowhere, or to a variable that is not initialised, has no names.
	_ = s.runTask(context.Background(), func() error {
		return s.inScript(func() {
			if len(path) == 0 {
				names = s.variables(prefix)
			} else if value := s.valueAt(path); value != nil {
				names = s.inspector.Names(value)
			}
		})
	})
	names = slices.DeleteFunc(names, func(name string) bool { return !strings.HasPrefix(name, prefix) || !wholeWord.MatchString(name) })
	slices.Sort(names)
	return slices.Compact(names)
}

func (s *Session) variables(prefix string) []string {
	names := s.inspector.Names(s.rt.GlobalObject())
	for name := range s.words {
		if strings.HasPrefix(name, prefix) && s.variable(name) != nil {
			names = append(names, name)
		}
	}
	return names
}

// variable is nil if there is none, or if it has a getter.
func (s *Session) variable(name string) (value goja.Value) {
	global := s.rt.GlobalObject()
	if slices.Contains(s.inspector.Names(global), name) && s.inspector.DataProperty(global, s.rt.ToValue(name)) == nil {
		return nil
	}
	_ = s.rt.Try(func() { value = s.rt.Get(name) })
	return value
}

func (s *Session) valueAt(path []string) *goja.Object {
	value := s.variable(path[0])
	for i := 1; value != nil && !goja.IsUndefined(value) && !goja.IsNull(value); i++ {
		if i == len(path) {
			return value.ToObject(s.rt)
		}
		value = s.inspector.DataProperty(value.ToObject(s.rt), s.rt.ToValue(path[i]))
	}
	return nil
}
