package loader

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"path"
	"strings"
)

const packagesDir = "node_modules"

// packageFile is what resolution needs of a package.json.
type packageFile struct {
	dir, displayName          string
	name, typ, main           string
	exports, imports, browser *node // nil if they are missing or null

	keepsNodeBuild cache[struct{}, bool] // see browserField
}

// node is a JSON value. Unlike a map it keeps the order of keys, which decides between conditions.
type node struct {
	token  json.Token // a json.Delim for an array or an object
	keys   []string
	values []*node // nil stands for null
}

func (n *node) isObject() bool { return n != nil && n.token == json.Delim('{') }
func (n *node) isArray() bool  { return n != nil && n.token == json.Delim('[') }

// text is empty for anything but a string.
func (n *node) text() string {
	if n == nil {
		return ""
	}
	text, _ := n.token.(string)
	return text
}

func (n *node) member(key string) (value *node, found bool) {
	if n != nil {
		for i := len(n.keys) - 1; i >= 0; i-- {
			if n.keys[i] == key {
				return n.values[i], true
			}
		}
	}
	return nil, false
}

// readNode is for text that is known to be valid.
func readNode(decoder *json.Decoder) *node {
	token, _ := decoder.Token()
	if token == nil {
		return nil
	}
	n := &node{token: token}
	if n.isObject() || n.isArray() {
		for decoder.More() {
			if n.isObject() {
				n.keys = append(n.keys, readNode(decoder).text())
			}
			n.values = append(n.values, readNode(decoder))
		}
		_, _ = decoder.Token()
	}
	return n
}

// packageIn returns nil if dir has no package.json.
func (l *Loader) packageIn(dir string) (*packageFile, error) {
	file, err := l.tree.find(path.Join(dir, "package.json"))
	if err != nil || file.isDir {
		return nil, nil
	}
	return l.packages.get(dir, func() (*packageFile, error) {
		data, err := fs.ReadFile(l.tree.fsys, file.path)
		if err != nil {
			return nil, err
		}
		return parsePackage(dir, l.tree.name(file.path), bytes.TrimPrefix(data, []byte(byteOrderMark)))
	})
}

func parsePackage(dir, name string, data []byte) (*packageFile, error) {
	if fault, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, new(json.RawMessage))); ok {
		line := bytes.Count(data[:max(fault.Offset-1, 0)], []byte("\n")) + 1
		return nil, newError(codeBadPackage, "%s:%d is not valid JSON: %v", name, line, fault)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	root := readNode(decoder)
	field := func(key string) *node {
		value, _ := root.member(key)
		return value
	}
	return &packageFile{
		dir: dir, displayName: name, name: field("name").text(), typ: field("type").text(), main: field("main").text(),
		exports: field("exports"), imports: field("imports"), browser: field("browser"),
	}, nil
}

// nearestPackage returns the first package.json at or above dir that is wanted. It does not leave an installed package.
func (l *Loader) nearestPackage(dir string, wanted func(*packageFile) bool) (*packageFile, error) {
	for ; path.Base(dir) != packagesDir; dir = path.Dir(dir) {
		if found, err := l.packageIn(dir); err != nil || found != nil && wanted(found) {
			return found, err
		}
		if dir == "." {
			break
		}
	}
	return nil, nil
}

// scopeOf returns the package that the files in dir belong to, or nil.
func (l *Loader) scopeOf(dir string) (*packageFile, error) {
	return l.nearestPackage(dir, func(*packageFile) bool { return true })
}

// splitPackageName splits "@scope/name/sub" into "@scope/name" and "./sub". The subpath of a bare name is ".".
func splitPackageName(specifier string) (name, subpath string) {
	count := 1
	if strings.HasPrefix(specifier, "@") {
		count = 2
	}
	parts := strings.SplitN(specifier, "/", count+1)
	name = strings.Join(parts[:min(count, len(parts))], "/")
	return name, "." + specifier[len(name):]
}
