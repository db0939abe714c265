package moduletest

import (
	"fmt"
	"io/fs"
	"path"
	"strings"
	"testing"
	"testing/fstest"
)

// selfReport starts a file that throws its path and its format, which no cache of modules can hide.
const selfReport = `throw { code: (typeof module === "object" ? "CommonJS " : "module ") + `

const treeMain = `const log = [];
for (const [dir, specifiers] of [%s]) {
	for (const probe of ["import.mjs", "require.cjs"]) {
		const { default: load } = await import("./" + dir + "/" + probe);
		for (const specifier of specifiers) {
			log.push([dir, probe, specifier, await (async () => load(specifier))().then(() => "loaded", e => e.code)].join(" "));
		}
	}
}
export default log;`

var (
	packageNames = []string{"a", "b", "@s/c"}
	packageFiles = []string{"index.js", "x.js", "y.mjs", "z.cjs", "lib.js", "lib/index.js", "lib/x.js", "lib/deep/x.js"}
)

// drawTarget draws a value of "exports" or "imports".
func drawTarget(d drawing, isPattern, isImports bool, depth int) string {
	switch choice := d.IntN(12); {
	case choice < 3 && depth < 3:
		conditions := []string{"import", "require", "node", "default", "browser", "types", "module-sync"}
		var entries []string
		for _, i := range d.Perm(len(conditions))[:d.IntN(4)] {
			entries = append(entries, fmt.Sprintf("%q: %s", conditions[i], drawTarget(d, isPattern, isImports, depth+1)))
		}
		return "{" + strings.Join(entries, ", ") + "}"
	case choice == 3 && depth < 3:
		var entries []string
		for range d.IntN(3) {
			entries = append(entries, drawTarget(d, isPattern, isImports, depth+1))
		}
		return "[" + strings.Join(entries, ", ") + "]"
	case choice == 4:
		return d.pick("null", "null", `"../x.js"`, `"x.js"`, `"./lib/../x.js"`, `"./node_modules/a/x.js"`, "1", `"./lib"`, `"./x"`)
	case choice == 5 && isImports:
		return fmt.Sprintf("%q", d.pick(packageNames...)+d.pick("", "/x.js", "/*"))
	case isPattern:
		return d.pick(`"./*"`, `"./*.js"`, `"./lib/*"`, `"./lib/*.js"`, `"./*/x.js"`)
	}
	return fmt.Sprintf("%q", "./"+d.pick(packageFiles...))
}

func drawTable(d drawing, isImports bool, keys ...string) string {
	var entries []string
	for _, i := range d.Perm(len(keys))[:1+d.IntN(len(keys))] {
		entries = append(entries, fmt.Sprintf("%q: %s", keys[i], drawTarget(d, strings.Contains(keys[i], "*"), isImports, 0)))
	}
	return "{" + strings.Join(entries, ", ") + "}"
}

func drawPackage(d drawing, dir, name string) {
	for _, file := range packageFiles {
		if !d.oneIn(5) {
			d.write(path.Join(dir, file), "%s%q };", selfReport, path.Join(dir, file))
		}
	}
	for _, sub := range []string{".", "lib"} {
		d.write(path.Join(dir, sub, "import.mjs"), "export default specifier => import(specifier);")
		d.write(path.Join(dir, sub, "require.cjs"), "module.exports = specifier => require(specifier);")
	}
	fields := []string{fmt.Sprintf(`"name": %q`, name)}
	add := func(oneIn int, field, value string) {
		if d.oneIn(oneIn) {
			fields = append(fields, fmt.Sprintf("%q: %s", field, value))
		}
	}
	add(2, "type", d.pick(`"module"`, `"commonjs"`))
	add(2, "main", d.pick(`"x"`, `"./x.js"`, `"lib"`, `"lib/"`, `"lib/deep"`, `"gone"`, `"y.mjs"`, `"."`, `""`))
	add(2, "exports", d.pick(drawTarget(d, false, false, 0), drawTable(d, false, ".", "./x", "./x.js", "./*", "./lib/*", "./*.js", "./lib/*.js")))
	add(2, "imports", drawTable(d, true, "#x", "#lib/*", "#*", "#*.js"))
	if !d.oneIn(8) {
		d.write(path.Join(dir, "package.json"), "{%s}", strings.Join(fields, ", "))
	}
	if d.oneIn(5) {
		d.write(path.Join(dir, "lib/package.json"), "%s", d.pick(`{}`, `{"type": "module"}`, `{"main": "x"}`))
	}
}

// drawTree installs packages at the top, inside one another, and behind links.
func drawTree(d drawing) {
	dirs := []string{"app"}
	drawPackage(d, "app", d.pick("app", "a"))
	for i := range 2 + d.IntN(4) {
		name := d.pick(packageNames...)
		dir := path.Join(d.pick(append([]string{".", "."}, dirs...)...), "node_modules", name)
		if _, err := fs.Lstat(d.files, dir); err == nil {
			continue
		}
		if d.oneIn(3) {
			real := fmt.Sprintf("node_modules/.store/%d/node_modules/%s", i, name)
			d.files[dir] = &fstest.MapFile{Data: []byte(strings.Repeat("../", strings.Count(dir, "/")) + real), Mode: fs.ModeSymlink}
			dir = real
		}
		drawPackage(d, dir, name)
		dirs = append(dirs, dir)
	}
	var probes []string
	for _, dir := range dirs {
		var specifiers []string
		for range 12 {
			rest := d.pick("", "", "", "/x", "/x.js", "/y.mjs", "/z.cjs", "/lib", "/lib/", "/lib/x", "/lib/x.js", "/lib/deep/x.js", "/lib/../x.js")
			specifier := d.pick("a", "b", "@s/c", "a", "b", "app", ".") + rest
			if d.oneIn(5) {
				specifier = d.pick("#x", "#lib/x", "#x.js", "#lib/x.js", "#lib", "#")
			}
			specifiers = append(specifiers, fmt.Sprintf("%q", specifier))
		}
		probes = append(probes, fmt.Sprintf("[%q, [%s]]", path.Join(dir, d.pick(".", "lib")), strings.Join(specifiers, ", ")))
	}
	d.write("main.mjs", treeMain, strings.Join(probes, ", "))
}

func TestTreesResolveAsOnNode(t *testing.T) {
	compareWithNode(t, *draws/4, drawTree)
}
