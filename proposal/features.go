package proposal

import (
	"fmt"
	"strings"
)

// Features is a set of language features. A *Features is a [flag.Value].
type Features uint

const (
	// AutoAccessors turns on "accessor x" and "accessor x = 1".
	AutoAccessors Features = 1 << iota
	// GroupedAccessors turns on groups, stubs and #set, in classes and object literals.
	// It implies AutoAccessors.
	GroupedAccessors
	// Decorators turns on decorators and their metadata. It implies AutoAccessors.
	Decorators

	// All is every feature.
	All = AutoAccessors | GroupedAccessors | Decorators
	// None is the language of stock goja.
	None Features = 0
)

// names has All before the single features, so that String prefers it.
var names = []struct {
	name     string
	features Features
}{
	{"All", All},
	{"AutoAccessors", AutoAccessors},
	{"GroupedAccessors", GroupedAccessors},
	{"Decorators", Decorators},
	{"None", None},
}

// String returns "None", "All", or the features' names with commas between them.
func (f Features) String() string {
	if f == None {
		return "None"
	}
	var parts []string
	for _, n := range names {
		if n.features != None && f&n.features == n.features {
			parts = append(parts, n.name)
			f &^= n.features
		}
	}
	if f != None {
		parts = append(parts, fmt.Sprintf("%#x", uint(f)))
	}
	return strings.Join(parts, ",")
}

// Set replaces f by a comma-separated list of names. Case, hyphens and underscores do not matter, so
// "auto-accessors" is AutoAccessors. An empty list is None. On an error f is unchanged.
func (f *Features) Set(list string) error {
	set := None
	for name := range strings.SplitSeq(list, ",") {
		features, err := lookUp(strings.TrimSpace(name))
		if err != nil {
			return err
		}
		set |= features
	}
	*f = set
	return nil
}

func lookUp(name string) (Features, error) {
	if name == "" {
		return None, nil
	}
	plain := strings.NewReplacer("-", "", "_", "").Replace(name)
	for _, n := range names {
		if strings.EqualFold(plain, n.name) {
			return n.features, nil
		}
	}
	return None, fmt.Errorf("unknown feature %q: use AutoAccessors, GroupedAccessors, Decorators, All or None", name)
}

// MarshalText writes what String returns. It fails if f has bits that are no feature.
func (f Features) MarshalText() ([]byte, error) {
	if f&^All != 0 {
		return nil, fmt.Errorf("unknown features %#x", uint(f&^All))
	}
	return []byte(f.String()), nil
}

// UnmarshalText reads what Set accepts.
func (f *Features) UnmarshalText(text []byte) error {
	return f.Set(string(text))
}
