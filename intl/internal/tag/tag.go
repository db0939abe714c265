// Package tag reads Unicode locale identifiers, and puts them into canonical form. golang.org/x/text/language cannot serve:
// it takes tags that ECMA-402 forbids, refuses well-formed ones that it does not know, and has the aliases of CLDR 32.
package tag

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// MaxLength bounds the work that one tag can cause.
const MaxLength = 1000

// ID is a language identifier, which is a tag without extensions.
type ID struct {
	Language, Script, Region string
	Variants                 []string
}

// Tag is a locale identifier. All but its script and its region is in lower case.
type Tag struct {
	ID
	Attributes []string          // of the extension u
	Keywords   map[string]string // of the extension u
	Source     ID                // of the extension t
	Fields     map[string]string // of the extension t
	Others     []string          // the other extensions, each with its letter
	Private    string            // from "x-" on
}

const (
	letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	digits  = "0123456789"
)

func consists(s, alphabet string, least, most int) bool {
	return len(s) >= least && len(s) <= most && strings.Trim(s, alphabet) == ""
}

// IsLanguage reports whether s has the form of a language subtag.
func IsLanguage(s string) bool { return consists(s, letters, 2, 8) && len(s) != 4 }

// IsScript reports whether s has the form of a script subtag.
func IsScript(s string) bool { return consists(s, letters, 4, 4) }

// IsRegion reports whether s has the form of a region subtag.
func IsRegion(s string) bool { return consists(s, letters, 2, 2) || consists(s, digits, 3, 3) }

// IsCurrency reports whether s has the form of a currency's code.
func IsCurrency(s string) bool { return consists(s, letters, 3, 3) }

// IsVariants reports whether s is one or more variant subtags, all different.
func IsVariants(s string) bool {
	r := reader(strings.Split(strings.ToLower(s), "-"))
	return consists(s, letters+digits+"-", 1, MaxLength) && !repeats(r.all(isVariant)) && len(r) == 0
}

// IsType reports whether s has the form of a keyword's value.
func IsType(s string) bool {
	return len(s) <= MaxLength && !slices.ContainsFunc(strings.Split(s, "-"), func(part string) bool { return !isWord(part) })
}

func isWord(s string) bool { return consists(s, letters+digits, 3, 8) }
func isKey(s string) bool  { return len(s) == 2 && consists(s[1:], letters, 1, 1) }
func isField(s string) bool {
	return len(s) == 2 && consists(s[:1], letters, 1, 1) && consists(s[1:], digits, 1, 1)
}
func isVariant(s string) bool {
	return isWord(s) && (len(s) >= 5 || len(s) == 4 && consists(s[:1], digits, 1, 1))
}

func repeats(subtags []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(subtags)))) < len(subtags)
}

// reader holds the subtags that are still to be read.
type reader []string

func (r *reader) one(accept func(string) bool) string {
	if len(*r) == 0 || !accept((*r)[0]) {
		return ""
	}
	subtag := (*r)[0]
	*r = (*r)[1:]
	return subtag
}

func (r *reader) all(accept func(string) bool) (subtags []string) {
	for subtag := r.one(accept); subtag != ""; subtag = r.one(accept) {
		subtags = append(subtags, subtag)
	}
	return subtags
}

func (r *reader) id() (id ID) {
	if id.Language = r.one(IsLanguage); id.Language != "" {
		id.Script, id.Region, id.Variants = r.one(IsScript), r.one(IsRegion), r.all(isVariant)
	}
	if id.Region = strings.ToUpper(id.Region); id.Script != "" {
		id.Script = strings.ToUpper(id.Script[:1]) + id.Script[1:]
	}
	return id
}

// pairs reads keys with their values. Of a repeated key the first counts.
func (r *reader) pairs(isName func(string) bool) map[string]string {
	pairs := map[string]string{}
	for key := r.one(isName); key != ""; key = r.one(isName) {
		value := strings.Join(r.all(isWord), "-")
		if _, seen := pairs[key]; !seen {
			pairs[key] = value
		}
	}
	return pairs
}

func parseID(text string) ID {
	r := reader(strings.Split(text, "-"))
	return r.id()
}

// Parse reads a tag, and returns it in canonical form.
func Parse(text string) (Tag, error) {
	if len(text) > MaxLength {
		return Tag{}, fmt.Errorf("it has more than %d characters", MaxLength)
	}
	if !consists(text, letters+digits+"-", 0, MaxLength) {
		return Tag{}, errors.New("it may hold only ASCII letters, digits and hyphens")
	}
	r := reader(strings.Split(strings.ToLower(text), "-"))
	t := Tag{ID: r.id()}
	if t.Language == "" {
		return Tag{}, errors.New("it must start with a language, such as en")
	}
	var singletons []string
	for len(r) > 0 {
		singleton := r.one(func(s string) bool { return len(s) == 1 })
		if singleton == "" {
			return Tag{}, fmt.Errorf("the subtag %q is out of place", r[0])
		}
		if singletons = append(singletons, singleton); !t.readExtension(singleton, &r) {
			return Tag{}, fmt.Errorf("the extension %s is incomplete", singleton)
		}
	}
	if repeats(singletons) || repeats(t.Variants) || repeats(t.Source.Variants) {
		return Tag{}, errors.New("it repeats a variant or an extension")
	}
	t.canonicalize()
	return t, nil
}

func (t *Tag) readExtension(singleton string, r *reader) (complete bool) {
	before := len(*r)
	switch singleton {
	case "u":
		t.Attributes, t.Keywords = r.all(isWord), r.pairs(isKey)
	case "t":
		t.Source, t.Fields = r.id(), r.pairs(isField)
		if slices.Contains(slices.Collect(maps.Values(t.Fields)), "") {
			return false
		}
	case "x":
		t.Private = "x-" + strings.Join(r.all(func(s string) bool { return len(s) >= 1 && len(s) <= 8 }), "-")
	default:
		t.Others = append(t.Others, singleton+"-"+strings.Join(r.all(func(s string) bool { return len(s) >= 2 && len(s) <= 8 }), "-"))
	}
	return len(*r) < before
}

func join(subtags ...string) string {
	return strings.Join(slices.DeleteFunc(subtags, func(s string) bool { return s == "" }), "-")
}

func joinPairs(pairs map[string]string) string {
	var subtags []string
	for _, key := range slices.Sorted(maps.Keys(pairs)) {
		subtags = append(subtags, key, pairs[key])
	}
	return join(subtags...)
}

func (id ID) String() string {
	return join(append([]string{id.Language, id.Script, id.Region}, id.Variants...)...)
}

func (t Tag) String() string {
	extensions := slices.Clone(t.Others)
	if u := join(strings.Join(t.Attributes, "-"), joinPairs(t.Keywords)); u != "" {
		extensions = append(extensions, "u-"+u)
	}
	if transform := join(strings.ToLower(t.Source.String()), joinPairs(t.Fields)); transform != "" {
		extensions = append(extensions, "t-"+transform)
	}
	slices.Sort(extensions)
	return join(t.ID.String(), strings.Join(extensions, "-"), t.Private)
}
