package loader

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/dop251/goja"

	"example.com/goja-accessors/proposal"
)

// sources are files by their paths. A text that starts with "-> " is a symbolic link.
type sources map[string]string

func (s sources) fs() fstest.MapFS {
	files := fstest.MapFS{}
	for name, text := range s {
		files[name] = &fstest.MapFile{Data: []byte(text)}
		if target, isLink := strings.CutPrefix(text, "-> "); isLink {
			files[name] = &fstest.MapFile{Data: []byte(target), Mode: fs.ModeSymlink}
		}
	}
	return files
}

// outcome is the default export of main.js in a new runtime, or the error.
func outcome(l *Loader) string {
	rt := goja.New()
	rt.SetModuleLoader(l)
	exports, err := rt.Import("./main.js")
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(exports.Get("default"))
}

type loadCase struct {
	name    string
	files   sources
	options []Option
	want    string // "…" at its end stands for any rest
}

func check(t *testing.T, cases []loadCase) {
	for _, c := range cases {
		l := New(c.files.fs(), c.options...)
		for range 2 { // the second runtime gets everything from the caches
			got := outcome(l)
			if start, isOpen := strings.CutSuffix(c.want, "…"); got != c.want && !(isOpen && strings.HasPrefix(got, start)) {
				t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
			}
		}
	}
}

func TestBuildsForBrowsers(t *testing.T) {
	conditional := sources{
		"main.js":                     `export { default } from "p"`,
		"node_modules/p/package.json": `{"exports": {"node": "./node.js", "worker": "./worker.js", "browser": "./dom.js"}}`,
		"node_modules/p/node.js":      `module.exports = "node"`,
		"node_modules/p/worker.js":    `export { default } from "./lib"`,
		"node_modules/p/lib/index.js": `export default "worker"`,
	}
	table := sources{
		"main.js":                     `export { default } from "p"`,
		"node_modules/p/package.json": `{"main": "lib/node", "browser": {"lib/node.js": "lib/web.js", "fs": false, "./lib/extra": false, "util": "q"}}`,
		"node_modules/p/lib/node.js":  `module.exports = "node"`,
		"node_modules/p/lib/web.js":   `module.exports = JSON.stringify([require("fs"), require("./extra.js"), require("util"), require("../util")])`,
		"node_modules/p/lib/extra.js": `throw "extra"`,
		"node_modules/p/util.js":      `module.exports = "own"`,
		"node_modules/q/package.json": `{"main": "node.js", "browser": "web.js"}`,
		"node_modules/q/web.js":       `module.exports = "q"`,
	}
	withDOM := func(nodeBuild string) sources {
		return sources{
			"main.js":                     `export { default } from "p"`,
			"node_modules/p/package.json": `{"browser": {"./index.js": "./dom.js", "q": false}}`,
			"node_modules/p/index.js":     `module.exports = require("q")`,
			"node_modules/p/dom.js":       `module.exports = typeof document === "object" ? document.title : "browser"`,
			"node_modules/q/index.js":     nodeBuild,
		}
	}
	check(t, []loadCase{
		{"a build that runs anywhere wins over a DOM", withDOM(`module.exports = "anywhere"`), nil, "anywhere"},
		{"one that needs Node.js does not", withDOM(`require("fs")`), nil, "browser"},
		{"conditions by default", conditional, nil, "worker"},
		{"chosen conditions", conditional, []Option{WithConditions("node")}, "node"},
		{"no condition holds", conditional, []Option{WithConditions()},
			`Cannot import 'p' at main.js:1:25: the "exports" of node_modules/p/package.json have no '.' for the conditions import, default`},
		{"the field browser", table, nil, `[{},{},"q","own"]`},
		{"the field without its condition", table, []Option{WithConditions()}, "node"},
		{"process and global", sources{
			"main.js":                 `export { default } from "p"`,
			"node_modules/p/index.js": `module.exports = [process.env.NODE_ENV, process.versions.node, global.Math === Math]`,
		}, []Option{WithEnv(map[string]string{"NODE_ENV": "production"})}, "production,,true"},
		{"no process unless a package needs it", sources{"main.js": `export default [typeof process, typeof global, "process.env"]`}, nil, "undefined,undefined,process.env"},
	})
}

func TestCommonJSAndModules(t *testing.T) {
	check(t, []loadCase{
		{"names that the source shows", sources{
			"main.js": `import * as all from "./a.cjs"; export default Object.keys(all)`,
			"a.cjs": `exports.dot = exports["in brackets"] = 1; Object.defineProperty(exports, "defined", { get() { throw 1; } });
				const __exportStar = () => {}; __exportStar(require("./star"), exports); // exports.comment = 1
				var babel = require("./babel"); Object.keys(babel).forEach(() => {});`,
			"star.js":  `module.exports = require("./end")`,
			"end.js":   `const short = 1; module.exports = { short, long: short, ...require("./a.cjs") }`,
			"babel.js": `0 && (module.exports = { hinted })`,
		}, nil, "default,defined,dot,hinted,in brackets,long,short"},
		{"names that only running shows", sources{
			"main.js":  `import whole, { hidden } from "./umd.js"; import again from "./again.js"; export default [hidden, whole === again]`,
			"again.js": `export { default } from "./umd.js"`,
			"umd.js":   `(e => { e.hidden = 1; })(exports)`,
		}, nil, "1,true"},
		{"a name that is missing", sources{"main.js": "\nimport { b } from './a.js'", "a.js": "exports.a = 1"}, nil,
			"SyntaxError: The CommonJS module 'a.js' does not provide an export named 'b', which is imported at main.js:2:19…"},
		{"order", sources{
			"main.js":  `import "./first.js"; import "./second.cjs"; export default order`,
			"first.js": `export {}; globalThis.order = ["module"]`, "second.cjs": `order.push("common")`,
		}, nil, "module,common"},
		{"require", sources{
			"main.js": `import json from "./a.json" with { type: "json" }; import list from "./dir/list.cjs"; export default [list.shift() === json, list]`,
			"dir/list.cjs": `#!shebang
				const { named, __esModule, default: first } = require("../esm.mjs"), code = name => { try { require(name); } catch (e) { return e.code ?? e; } };
				module.exports = [require("../a"), named, __esModule, first, require("./cycle"), __filename, this === exports,
					code("../waits.mjs"), code("../main.js"), code("./fails"), code("./fails")];
				return;`,
			"a.json": "\uFEFF{}", "esm.mjs": `export const named = 1; export default 2`, "waits.mjs": "await 0",
			"dir/cycle.js": `module.exports = require("./list.cjs") === module.parent.exports`, "dir/fails.js": `throw globalThis.tries = (globalThis.tries ?? 0) + 1`,
		}, nil, "true,1,true,2,true,/dir/list.cjs,true,ERR_REQUIRE_ASYNC_MODULE,ERR_REQUIRE_CYCLE_MODULE,1,2"},
		{"import.meta", sources{
			"main.js":  `export { default } from "./a%20b/c.js?query"`,
			"a b/c.js": `const { url, filename, dirname, resolve } = import.meta; export default [url, filename, dirname, resolve("../none.js")]`,
		}, nil, "file:///a%20b/c.js,/a b/c.js,/a b,file:///none.js"},
	})
}

func TestErrorsSayWhatToDo(t *testing.T) {
	const at = "at main.js:1:8: "
	files := func(specifier string) sources {
		return sources{
			"main.js": "import '" + specifier + "'", "util.js": "", "near.js": "", "a.css": "", "a.ts": "", "dir/index.js": "", "sloppy.js": "with (a) {}\nb c",
			"node_modules/p/package.json": `{"exports": {".": "./index.js", "./x": "./x.js"}}`, "node_modules/p/index.js": `require("fs/promises")`,
		}
	}
	var cases []loadCase
	for specifier, want := range map[string]string{
		"./dir":      at + "dir is a directory. An import needs the whole name of a file, which here is dir/index.js",
		"near":       at + "no node_modules directory has it. For the file of that name, write './near'",
		"@a/b/c":     at + "no node_modules directory has it: install the package @a/b",
		"p/y":        at + `the "exports" of node_modules/p/package.json do not have './y'. They have ., ./x`,
		"util":       at + "it is one of Node.js's own modules, and is not there in this engine. The host can add one with loader.WithModule",
		"./a.css":    at + "a .css file is not JavaScript or JSON…",
		"./a.ts":     at + "a.ts is TypeScript…",
		"https://a":  at + "only files can be imported…",
		"../main.js": at + "it leads outside the files that the loader was given",
	} {
		cases = append(cases, loadCase{specifier, files(specifier), nil, "Cannot import '" + specifier + "' " + want})
	}
	check(t, append(cases,
		loadCase{"a package wants fs", files("p"), nil, "Error: Cannot find module 'fs/promises': the package p wants this module of Node.js, which is not there…"},
		loadCase{"the likelier syntax error", files("./sloppy.js"), nil, "SyntaxError: Unexpected identifier at sloppy.js:2:3"},
	))

	rt := goja.New()
	rt.SetModuleLoader(New(files("./gone.js").fs()))
	if _, err := rt.Import("main.js"); !errors.Is(err, fs.ErrNotExist) || !hasCode(err, "ERR_MODULE_NOT_FOUND") {
		t.Error(err)
	}
}

func TestNothingLeadsOutside(t *testing.T) {
	outer, err := filepath.EvalSymlinks(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	root, secret := filepath.Join(outer, "root"), filepath.Join(outer, "secret.js")
	specifiers := []string{
		"../secret.js", "./%2e%2e/secret.js", secret, "file://" + secret, "./relative.js", "./absolute.js", "./up/secret.js", "./loop.js",
		"linked/secret.js", "main", "exports", "pattern/../../../secret.js", "plain/../../../secret.js", "browser", "#out",
	}
	if err := os.CopyFS(outer, sources{
		"secret.js": "globalThis.leaked = true", "secret.map": `{"version": 3, "sources": ["leaked"], "mappings": "AACA;AACA"}`,
		"root/main.js": fmt.Sprintf(`import require from "./require.cjs"; import stack from "./mapped.js"; let refused = 0;
			for (const load of [name => import(name), require]) for (const name of %q.split(" ")) try { await load(name); } catch { refused++; }
			export default [refused, globalThis.leaked, stack.includes("leaked")]`, strings.Join(specifiers, " ")),
		"root/require.cjs": "module.exports = require", "root/mapped.js": "export default new Error().stack\n//# sourceMappingURL=../secret.map",
		"root/relative.js": "-> ../secret.js", "root/absolute.js": "-> " + secret, "root/up": "-> ..", "root/loop.js": "-> loop.js",
		"root/package.json":                      `{"imports": {"#out": "../secret.js"}}`,
		"root/node_modules/linked":               "-> ../..",
		"root/node_modules/main/package.json":    `{"main": "../../../secret.js"}`,
		"root/node_modules/exports/package.json": `{"exports": "./../../../secret.js"}`,
		"root/node_modules/pattern/package.json": `{"exports": {"./*": "./*"}}`,
		"root/node_modules/browser/package.json": `{"browser": {"./index.js": "../../../secret.js"}}`,
		"root/node_modules/browser/index.js":     "", "root/node_modules/plain/index.js": "",
	}.fs()); err != nil {
		t.Fatal(err)
	}
	for _, options := range [][]Option{nil, {WithRoot(root)}} {
		if got, want := outcome(New(os.DirFS(root), options...)), fmt.Sprint(2*len(specifiers), ",,false"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLinksAsPnpmMakesThem(t *testing.T) {
	check(t, []loadCase{{"links", sources{
		"main.js":        `import a from "a"; import b from "b"; export default [a === b, a.file, await import("c").catch(e => e.code)]`,
		"node_modules/a": "-> .pnpm/a@1/node_modules/a", "node_modules/b": "-> .pnpm/b@1/node_modules/b",
		"node_modules/.pnpm/a@1/node_modules/a/index.js": `export { default } from "c"`, "node_modules/.pnpm/a@1/node_modules/c": "-> ../../c@1/node_modules/c",
		"node_modules/.pnpm/b@1/node_modules/b/index.js": `module.exports = require("c")`, "node_modules/.pnpm/b@1/node_modules/c": "-> ../../c@1/node_modules/c",
		"node_modules/.pnpm/c@1/node_modules/c/index.js": `exports.file = __filename`,
	}, nil, "true,/node_modules/.pnpm/c@1/node_modules/c/index.js,ERR_MODULE_NOT_FOUND"}})
}

// graph has modules of the size of a package's, half of them CommonJS, which main.js imports.
func graph(count int) sources {
	files := sources{}
	for i := range count {
		name, source := fmt.Sprintf("lib/%d.mjs", i), "export const id = 1;"
		if i%2 == 1 {
			name, source = fmt.Sprintf("lib/%d.cjs", i), "exports.id = 1;"
		}
		for f := range 10 {
			source += fmt.Sprintf("\nfunction f%d(list, options) { const seen = new Map(); for (const item of list) { if (item.kind === options.kind) seen.set(item.id, [...item.tags, %[1]d]); } return seen; }", f)
		}
		files[name] = source
		files["main.js"] += fmt.Sprintf("import { id as id%d } from './%s'; sum += id%[1]d;\n", i, name)
	}
	files["main.js"] = "let sum = 0;\n" + files["main.js"] + "export default sum;"
	return files
}

func TestRuntimesShareOneCompilation(t *testing.T) {
	var read atomic.Int32
	l := New(graph(20).fs(), WithTransform(func(_ string, content []byte) (string, error) {
		read.Add(1)
		return string(content), nil
	}))
	var runtimes sync.WaitGroup
	for range 8 {
		runtimes.Go(func() {
			if got := outcome(l); got != "20" {
				t.Error(got)
			}
		})
	}
	if runtimes.Wait(); read.Load() != 21 {
		t.Errorf("%d files were read", read.Load())
	}
}

func TestEachRuntimeHasItsOwnFeatures(t *testing.T) {
	l := New(sources{"main.js": "export class A { accessor a; }"}.fs())
	for _, features := range []proposal.Features{proposal.All, proposal.None, proposal.All} {
		rt := goja.New()
		proposal.Enable(rt, features)
		rt.SetModuleLoader(l)
		if _, err := rt.Import("./main.js"); (err == nil) != (features == proposal.All) {
			t.Errorf("%v: %v", features, err)
		}
	}
}

func TestLimitsPassThroughRequire(t *testing.T) {
	files := sources{
		"hoard.cjs": `for (let i = 0; i < 100; i++) try { require("./big.cjs"); require.cache[i] = require.cache["/big.cjs"]; delete require.cache["/big.cjs"]; } catch {}`,
		"big.cjs":   `module.exports = new Uint8Array(1e6)`,
		"deep.cjs":  `delete require.cache[__filename]; try { require("./deep.cjs"); } catch {}`,
		"stop.cjs":  `try { require("./spin.mjs"); } catch {}`, "spin.mjs": `stop(); for (;;);`,
	}
	for name, want := range map[string]string{"hoard": "MemoryLimitError", "deep": "StackOverflowError", "stop": "InterruptedError"} {
		rt := goja.New()
		rt.SetMemoryLimit(8 << 20)
		rt.SetMaxCallStackSize(200)
		rt.Set("stop", func() { rt.Interrupt("stop") })
		rt.SetModuleLoader(New(files.fs()))
		if _, err := rt.Import("./" + name + ".cjs"); fmt.Sprintf("%T", err) != "*goja."+want {
			t.Errorf("%s: %T %[2]v", name, err)
		}
	}
}

// BenchmarkImport has a new runtime import 200 files, through a new Loader or through one that has loaded them.
func BenchmarkImport(b *testing.B) {
	files := graph(200).fs()
	shared := New(files)
	for name, loader := range map[string]func() *Loader{"First": func() *Loader { return New(files) }, "Second": func() *Loader { return shared }} {
		b.Run(name, func(b *testing.B) {
			for outcome(shared); b.Loop(); {
				if got := outcome(loader()); got != "200" {
					b.Fatal(got)
				}
			}
		})
	}
}
