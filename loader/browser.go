package loader

import (
	"bytes"
	"io/fs"
	"path"
	"regexp"
	"slices"

	"github.com/dop251/goja"
)

// Older packages name their builds for browsers in the field "browser". It is either another main file, or a table that
// replaces files and packages by others, or by false for an empty module.

var emptyModule = goja.NewHostModule("loader:empty", []string{"default", wholeExport}, func(rt *goja.Runtime, exports *goja.ModuleExports) error {
	empty := rt.NewObject()
	if err := exports.Set("default", empty); err != nil {
		return err
	}
	return exports.Set(wholeExport, empty)
})

func (l *Loader) wantsBrowser() bool {
	return slices.Contains(l.conditions, "browser")
}

// isForBundlers reports whether a file may be of a build that Node.js never loads, and so need not keep its rules.
func (l *Loader) isForBundlers(file string) bool {
	return l.wantsBrowser() && packageNameAt(file) != ""
}

func (l *Loader) browserMain(p *packageFile) string {
	if !l.wantsBrowser() {
		return ""
	}
	if main, found := l.browserField(p).member("."); found {
		return main.text()
	}
	return l.browserField(p).text()
}

// browserField is nil if the build for browsers uses the DOM, and the one that it replaces needs no module of Node.js.
func (l *Loader) browserField(p *packageFile) *node {
	if p.browser == nil {
		return nil
	}
	keepsNodeBuild, _ := p.keepsNodeBuild.get(struct{}{}, func() (bool, error) {
		// Without "browser" among its conditions, this resolver does not come back here.
		asNode := resolver{&Loader{tree: tree{fsys: l.tree.fsys, root: l.tree.root}, modules: l.modules}, byRequire, true}
		files := func(references ...string) (found []string) {
			for _, reference := range references {
				if file, err := asNode.resolvePath("./"+reference, p.dir); err == nil && reference != "" {
					found = append(found, file.path)
				}
			}
			return found
		}
		replacements := []string{p.browser.text()}
		for _, value := range p.browser.values {
			replacements = append(replacements, value.text())
		}
		return slices.ContainsFunc(files(replacements...), asNode.usesDOM) && asNode.runsAnywhere(files(append([]string{"."}, p.browser.keys...)...)), nil
	})
	if keepsNodeBuild {
		return nil
	}
	return p.browser
}

func (r resolver) usesDOM(file string) bool {
	source, _ := fs.ReadFile(r.tree.fsys, file)
	return bytes.Contains(source, []byte("document."))
}

var (
	// These go by the text, and a false match only keeps the build for browsers.
	specifierInText = regexp.MustCompile(`(?:\brequire\(|\bfrom|\bimport)\s*['"]([\w@.#][^'"\s]*)['"]`)
	globalOfNode    = regexp.MustCompile(`\b(?:Buffer\.(?:from|alloc)|process\.(?:argv|binding|hrtime|platform|std|version)|__dirname)`)
)

// maxFilesToExamine bounds the work of runsAnywhere.
const maxFilesToExamine = 200

// runsAnywhere reports whether the files, and all that they load, use nothing of Node.js.
func (r resolver) runsAnywhere(files []string) bool {
	for i := 0; i < len(files); i++ {
		source, err := fs.ReadFile(r.tree.fsys, files[i])
		if err != nil || len(files) > maxFilesToExamine || globalOfNode.Match(source) {
			return false
		}
		for _, match := range specifierInText.FindAllSubmatch(source, -1) {
			next, err := r.resolveFrom(string(match[1]), path.Dir(files[i]))
			if err != nil && isNodeModule(string(match[1])) {
				return false
			} else if next.path != "" && !slices.Contains(files, next.path) {
				files = append(files, next.path)
			}
		}
	}
	return len(files) > 0
}

func (r resolver) resolveForBrowser(specifier, dir string) (location, error) {
	if !r.wantsBrowser() {
		return r.resolveFrom(specifier, dir)
	}
	if p := r.browserTableFor(dir); p != nil && !isRelative(specifier) {
		if replacement, found := p.browser.member(specifier); found {
			return r.replace(p, replacement)
		}
	}
	found, err := r.resolveFrom(specifier, dir)
	if err != nil || found.host != nil {
		return found, err
	}
	if p := r.browserTableFor(path.Dir(found.path)); p != nil {
		for i, key := range p.browser.keys {
			// A key such as "util" names a package, even if there is a util.js.
			if file, err := within(p.dir, key); err == nil && (path.Base(key) != key || path.Ext(key) != "") {
				if r.firstFile(file, append(r.endings(), "/index.js")) == found.path {
					return r.replace(p, p.browser.values[i])
				}
			}
		}
	}
	return found, nil
}

// browserTableFor leaves a broken package.json to the steps of Node.js's that read it.
func (r resolver) browserTableFor(dir string) *packageFile {
	p, _ := r.nearestPackage(dir, func(p *packageFile) bool { return r.browserField(p).isObject() })
	return p
}

func (r resolver) replace(p *packageFile, replacement *node) (location, error) {
	target := replacement.text()
	if target == "" {
		return location{host: emptyModule}, nil
	}
	r.guesses = true
	found, err := r.resolveFrom(target, p.dir)
	if err != nil && !isRelative(target) {
		if file, fileErr := r.resolvePath("./"+target, p.dir); fileErr == nil {
			return file, nil
		}
	}
	return found, err
}
