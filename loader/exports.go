package loader

import (
	"encoding/json"
	"net/url"
	"slices"
	"strconv"
	"strings"
)

// resolveExports is PACKAGE_EXPORTS_RESOLVE.
func (r resolver) resolveExports(p *packageFile, subpath string) (location, error) {
	isSubpath := func(key string) bool { return strings.HasPrefix(key, ".") }
	exports := p.exports
	if _, isString := exports.token.(string); !isString && len(exports.values) == 0 {
		return location{}, newError(codeNotExported, `the "exports" of %s have no entry`, p.displayName)
	} else if !slices.ContainsFunc(exports.keys, isSubpath) {
		exports = &node{token: json.Delim('{'), keys: []string{"."}, values: []*node{exports}}
	} else if slices.ContainsFunc(exports.keys, func(key string) bool { return !isSubpath(key) }) {
		return location{}, newError(codeBadPackage, `the "exports" of %s have both subpaths and conditions as keys`, p.displayName)
	}
	target, star, listed := bestMatch(exports, subpath)
	if !listed {
		return location{}, newError(codeNotExported, `the "exports" of %s do not have '%s'. They have %s`, p.displayName, subpath, someOf(exports.keys))
	}
	found, outcome, err := targetResolver{r, p, star, false}.resolveTarget(target)
	if err == nil && outcome != targetFound {
		err = newError(codeNotExported, `the "exports" of %s have no '%s' for the conditions %s`, p.displayName, subpath, r.conditionList())
	}
	if err != nil {
		return location{}, err
	}
	return r.exactFile(found.path, strings.HasSuffix(found.path, "/"))
}

// resolveImports is PACKAGE_IMPORTS_RESOLVE.
func (r resolver) resolveImports(specifier, dir string) (location, error) {
	p, err := r.scopeOf(dir)
	switch {
	case err != nil:
		return location{}, err
	case (p == nil || p.imports == nil) && r.method == byRequire:
		return r.resolvePackage(specifier, dir)
	case specifier == "#" || strings.HasSuffix(specifier, "/"):
		return location{}, newError(codeBadSpecifier, `that cannot be the name of an entry in "imports"`)
	case p == nil:
		return location{}, newError(codeImportNotDefined, `there is no package.json whose "imports" could define it`)
	}
	target, star, _ := bestMatch(p.imports, specifier)
	found, outcome, err := targetResolver{r, p, star, true}.resolveTarget(target)
	if err == nil && outcome != targetFound {
		err = newError(codeImportNotDefined, `the "imports" of %s do not define it for the conditions %s`, p.displayName, r.conditionList())
	}
	if err != nil || found.host != nil {
		return found, err
	}
	return r.exactFile(found.path, strings.HasSuffix(found.path, "/"))
}

func (r resolver) conditionList() string {
	return strings.Join(append(slices.Clone(r.conditions), string(r.method), "default"), ", ")
}

func someOf(keys []string) string {
	const shown = 8
	if len(keys) > shown {
		return strings.Join(keys[:shown], ", ") + " and " + strconv.Itoa(len(keys)-shown) + " more"
	}
	return strings.Join(keys, ", ")
}

// bestMatch returns the entry for a key. star is what the "*" of a pattern stands for, and is empty for an exact match.
func bestMatch(entries *node, key string) (target *node, star string, found bool) {
	if exact, found := entries.member(key); found && !strings.Contains(key, "*") && !strings.HasSuffix(key, "/") {
		return exact, "", true
	}
	if entries == nil {
		return nil, "", false
	}
	bestPrefix, bestLength := -1, -1
	for i, pattern := range entries.keys {
		prefix, suffix, _ := strings.Cut(pattern, "*")
		matches := strings.Count(pattern, "*") == 1 && len(key) >= len(pattern) && strings.HasPrefix(key, prefix) && strings.HasSuffix(key, suffix)
		if matches && (len(prefix) > bestPrefix || len(prefix) == bestPrefix && len(pattern) > bestLength) {
			bestPrefix, bestLength = len(prefix), len(pattern)
			target, star, found = entries.values[i], key[len(prefix):len(key)-len(suffix)], true
		}
	}
	return target, star, found
}

type targetOutcome int

const (
	targetUnmatched targetOutcome = iota // no condition holds, so the search goes on
	targetHidden                         // by a null
	targetFound
)

// targetResolver is PACKAGE_TARGET_RESOLVE.
type targetResolver struct {
	resolver
	in        *packageFile
	star      string
	isImports bool
}

func (r targetResolver) resolveTarget(target *node) (location, targetOutcome, error) {
	switch {
	case target == nil, target.isArray() && len(target.values) == 0:
		return location{}, targetHidden, nil
	case target.isArray():
		return r.firstUsable(target.values)
	case target.isObject():
		return r.byCondition(target)
	}
	found, err := r.resolveString(target.text())
	return found, targetFound, err
}

func (r targetResolver) firstUsable(targets []*node) (_ location, lastOutcome targetOutcome, lastErr error) {
	for _, target := range targets {
		found, outcome, err := r.resolveTarget(target)
		if outcome == targetFound && err == nil || err != nil && !hasCode(err, codeBadTarget) {
			return found, outcome, err
		}
		if outcome != targetUnmatched || err != nil {
			lastOutcome, lastErr = outcome, err
		}
	}
	return location{}, lastOutcome, lastErr
}

func (r targetResolver) byCondition(target *node) (location, targetOutcome, error) {
	for _, key := range target.keys {
		if _, err := strconv.ParseUint(key, 10, 32); err == nil {
			return location{}, targetUnmatched, newError(codeBadPackage, "%s has the number %s as a condition", r.in.displayName, key)
		}
	}
	for i, key := range target.keys {
		if key == "default" || key == "module-sync" || key == string(r.method) || slices.Contains(r.conditions, key) {
			if found, outcome, err := r.resolveTarget(target.values[i]); outcome != targetUnmatched || err != nil {
				return found, outcome, err
			}
		}
	}
	return location{}, targetUnmatched, nil
}

func (r targetResolver) resolveString(target string) (location, error) {
	filled := target
	if r.star != "" {
		filled = strings.ReplaceAll(target, "*", r.star)
	}
	relative, isPath := strings.CutPrefix(target, "./")
	if isPackage := target != "" && !isRelative(target) && !isAbsolute(target); r.isImports && isPackage {
		if module := r.modules[filled]; module != nil {
			return location{host: module}, nil
		} else if !urlScheme.MatchString(target) {
			r.guesses = r.isForBundlers(r.in.dir) // also for require, the rest is done as for an import
			return r.resolvePackage(filled, r.in.dir)
		}
	}
	if !isPath || leavesItsPlace(relative) {
		return location{}, newError(codeBadTarget, "%s has the target %q, which is not a path inside the package that starts with './'", r.in.displayName, target)
	}
	if leavesItsPlace(r.star) {
		return location{}, newError(codeBadSpecifier, "the part '%s' may not have '.', '..' or node_modules in its path", r.star)
	}
	file, err := pathOfURL(filled)
	if err == nil {
		file, err = within(r.in.dir, file)
	}
	if strings.HasSuffix(filled, "/") {
		file += "/" // which no file matches
	}
	return location{path: file}, err
}

func leavesItsPlace(relative string) bool {
	for segment := range strings.FieldsFuncSeq(relative, func(r rune) bool { return r == '/' || r == '\\' }) {
		if decoded, _ := url.PathUnescape(segment); decoded == "." || decoded == ".." || strings.EqualFold(decoded, packagesDir) {
			return true
		}
	}
	return false
}
