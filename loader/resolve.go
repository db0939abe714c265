package loader

import (
	"cmp"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/dop251/goja"
)

// method is how a module is asked for. Each has an algorithm of its own in Node.js's documentation, and is also a condition.
type method string

const (
	byImport  method = "import"
	byRequire method = "require"
)

// location is a file, or a module that has none.
type location struct {
	path string
	host *goja.Module
}

type question struct {
	specifier, referrer string
	method              method
}

// maxSpecifierLength is the longest path of common file systems.
const maxSpecifierLength = 4096

// maxCachedSpecifier keeps the cache small when a script makes up long specifiers.
const maxCachedSpecifier = 200

func (l *Loader) resolve(specifier, referrer string, by method) (location, error) {
	if len(specifier) > maxSpecifierLength {
		return location{}, newError(codeBadSpecifier, "a specifier may have at most %d bytes", maxSpecifierLength)
	}
	compute := func() (location, error) {
		from := l.tree.pathOfReferrer(referrer)
		dir := path.Dir(from)
		if real, err := l.tree.find(dir); err == nil {
			dir = real.path
		}
		r := resolver{l, by, by == byRequire || l.isForBundlers(from) || l.transform != nil && isTypeScript(from)}
		found, err := r.resolveForBrowser(specifier, dir)
		if referrer == "" && hasCode(err, r.notFoundCode()) && !isRelative(specifier) {
			// A host may well leave out the "./" of its entry file.
			if file, fileErr := r.resolveForBrowser("./"+specifier, dir); fileErr == nil {
				return file, nil
			}
		}
		return found, err
	}
	if len(specifier) > maxCachedSpecifier {
		return compute()
	}
	return l.resolutions.get(question{strings.Clone(specifier), referrer, by}, compute)
}

// resolveURL is import.meta.resolve(), for which a file that is named by its path need not exist.
func (l *Loader) resolveURL(specifier, referrer string) (string, error) {
	found, err := l.resolve(specifier, referrer, byImport)
	switch {
	case found.host != nil:
		return found.host.Name(), nil
	case err == nil:
		return l.tree.url(found.path), nil
	case isRelative(specifier):
		base, _ := url.Parse(l.tree.url(l.tree.pathOfReferrer(referrer)))
		if resolved, urlErr := base.Parse(specifier); urlErr == nil {
			return resolved.String(), nil
		}
	}
	return "", err
}

// resolver answers one question.
type resolver struct {
	*Loader
	method  method
	guesses bool // whether it adds extensions, and takes a directory for its main file
}

func (r resolver) notFoundCode() string {
	if r.method == byRequire {
		return codeNotFoundByRequire
	}
	return codeNotFound
}

func isRelative(specifier string) bool {
	first, _, _ := strings.Cut(specifier, "/")
	return first == "." || first == ".."
}

// urlScheme leaves out the single letter of a drive.
var urlScheme = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9+.-]+:`)

func (r resolver) resolveFrom(specifier, dir string) (location, error) {
	if module := r.modules[specifier]; module != nil {
		return location{host: module}, nil
	}
	switch scheme := urlScheme.FindString(specifier); {
	case isRelative(specifier), isAbsolute(specifier):
		return r.resolvePath(specifier, dir)
	case scheme == "file:" && r.method == byImport:
		return r.resolvePath("/"+strings.TrimLeft(specifier[len(scheme):], "/"), dir)
	case scheme == "node:":
		return location{}, r.missingPackage(specifier, dir)
	case scheme != "" && r.method == byImport:
		return location{}, newError(codeBadScheme, "only files can be imported, and not URLs that start with %s", scheme)
	case strings.HasPrefix(specifier, "#"):
		return r.resolveImports(specifier, dir)
	}
	return r.resolvePackage(specifier, dir)
}

// resolvePath is for a relative or an absolute specifier. That of an import is a URL.
func (r resolver) resolvePath(specifier, dir string) (_ location, err error) {
	if r.method == byImport {
		if specifier, err = pathOfURL(specifier); err != nil {
			return location{}, err
		}
	}
	file, err := within(dir, specifier)
	if isAbsolute(specifier) {
		file, err = r.tree.pathOfAbsolute(specifier)
	}
	if err != nil {
		return location{}, err
	}
	if !r.guesses {
		return r.exactFile(file, namesDirectory(specifier))
	}
	found, err := r.guessFile(file, namesDirectory(specifier))
	if err != nil || found != "" {
		return location{path: found}, err
	}
	if _, err := r.tree.find(file); err == errOutside {
		return location{}, err
	}
	return location{}, newError(r.notFoundCode(), "there is no such file, and no such directory with an index.js")
}

var encodedSeparator = regexp.MustCompile(`(?i)%2f|%5c`)

func pathOfURL(reference string) (string, error) {
	if end := strings.IndexAny(reference, "?#"); end >= 0 {
		reference = reference[:end]
	}
	decoded, err := url.PathUnescape(reference)
	if err != nil || encodedSeparator.MatchString(reference) {
		return "", newError(codeBadSpecifier, "a specifier is a URL: a '%%' in a file's name is written %%25, and a separator may not be encoded")
	}
	return decoded, nil
}

func namesDirectory(specifier string) bool {
	last := specifier[strings.LastIndexByte(specifier, '/')+1:]
	return last == "" || last == "." || last == ".."
}

// exactFile adds nothing to the path, but its errors say what should have been added.
func (r resolver) exactFile(file string, asDirectory bool) (location, error) {
	found, err := r.tree.find(file)
	if err == errOutside {
		return location{}, err
	}
	if !asDirectory {
		if file := r.firstFile(file, []string{""}); file != "" {
			return location{path: file}, nil
		}
	}
	code, reason := r.notFoundCode(), "there is no file "+r.tree.name(file)
	if (found.isDir || asDirectory) && r.method == byImport {
		code, reason = codeDirectory, r.tree.name(file)+" is a directory"
	}
	if guess, _ := r.guessFile(file, asDirectory); guess != "" {
		reason += ". An import needs the whole name of a file, which here is " + r.tree.name(guess)
	}
	return location{}, newError(code, "%s", reason)
}

func (r resolver) endings() []string {
	if r.transform != nil {
		return []string{"", ".js", ".json", ".ts"}
	}
	return []string{"", ".js", ".json"}
}

// typeScriptOf has the extension of the TypeScript from which tsc makes a file.
var typeScriptOf = map[string]string{".js": ".ts", ".mjs": ".mts", ".cjs": ".cts"}

func isTypeScript(file string) bool {
	return slices.Contains([]string{".ts", ".mts", ".cts"}, strings.ToLower(path.Ext(file)))
}

// firstFile returns the real path of the first file that is stem with one of the endings, or "".
func (r resolver) firstFile(stem string, endings []string) string {
	for _, ending := range endings {
		if found, err := r.tree.find(stem + ending); err == nil && !found.isDir {
			return found.path
		}
	}
	if extension := path.Ext(stem); r.transform != nil && typeScriptOf[extension] != "" {
		return r.firstFile(strings.TrimSuffix(stem, extension)+typeScriptOf[extension], []string{""})
	}
	return ""
}

// guessFile is LOAD_AS_FILE, and then LOAD_AS_DIRECTORY. It returns "" if neither finds anything.
func (r resolver) guessFile(file string, asDirectory bool) (string, error) {
	if !asDirectory {
		if found := r.firstFile(file, r.endings()); found != "" {
			return found, nil
		}
	}
	return r.mainFile(file)
}

func (r resolver) mainFile(dir string) (string, error) {
	index := func(dir string) string { return r.firstFile(path.Join(dir, "index"), r.endings()[1:]) }
	described, err := r.packageIn(dir)
	if err != nil || described == nil {
		return index(dir), err
	}
	for _, main := range []string{r.browserMain(described), described.main} {
		if file, err := within(dir, main); err == nil && main != "" {
			found := index(file)
			if r.method == byRequire && r.guesses || !namesDirectory(main) { // Node.js's two algorithms differ here
				found = cmp.Or(r.firstFile(file, r.endings()), found)
			}
			if found != "" {
				return found, nil
			}
		}
	}
	if found := index(dir); found != "" || described.main == "" {
		return found, nil
	}
	return "", newError(r.notFoundCode(), "%s names %q as its main file, but there is neither that nor an index.js", described.displayName, described.main)
}

// resolvePackage is for a bare specifier.
func (r resolver) resolvePackage(specifier, from string) (location, error) {
	name, subpath := splitPackageName(specifier)
	if r.method == byImport && (name == "" || name[0] == '.' || name[0] == '@' && !strings.Contains(name, "/") || strings.ContainsAny(name, `\%`)) {
		return location{}, newError(codeBadSpecifier, "that is neither the name of a package nor a path that starts with './'")
	}
	if own, err := r.scopeOf(from); err != nil {
		return location{}, err
	} else if own != nil && own.name == name && own.exports != nil {
		return r.resolveExports(own, subpath)
	}
	for dir := from; ; dir = path.Dir(dir) {
		if path.Base(dir) != packagesDir {
			if found, err := r.installedIn(path.Join(dir, packagesDir), name, subpath); err != nil || found != (location{}) {
				return found, err
			}
		}
		if dir == "." {
			return location{}, r.missingPackage(specifier, from)
		}
	}
}

// installedIn returns nothing if the search is to go on in the next node_modules.
func (r resolver) installedIn(packages, name, subpath string) (location, error) {
	dir := path.Join(packages, name)
	installed, err := r.tree.find(dir)
	if err == errOutside {
		return location{}, err
	}
	if installed.isDir {
		if described, err := r.packageIn(installed.path); err != nil {
			return location{}, err
		} else if described != nil && described.exports != nil {
			return r.resolveExports(described, subpath)
		}
	}
	switch {
	case r.method == byRequire && r.guesses:
		file, err := within(dir, subpath)
		if err == nil {
			file, err = r.guessFile(file, subpath != "." && namesDirectory(subpath))
		}
		return location{path: file}, err
	case !installed.isDir:
		return location{}, nil
	case subpath != ".":
		return r.resolvePath(subpath, dir)
	}
	main, err := r.mainFile(installed.path)
	if err == nil && main == "" {
		err = newError(r.notFoundCode(), "the package in %s has no main file and no index.js", r.tree.name(dir))
	}
	return location{path: main}, err
}
