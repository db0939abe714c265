package main

import "testing"

func TestModules(t *testing.T) {
	files := map[string]string{
		"plain.mjs":               "console.log(this, typeof module, require('./common.cjs').a);",
		"typed/package.json":      `{"type": "module"}`,
		"typed/plain.js":          "console.log(this, import.meta.filename === process.argv[1]);",
		"typed/script.cjs":        "var shared = 1; console.log(this === globalThis);",
		"detected.js":             "import * as all from './common.cjs'; import { a } from './common.cjs'; console.log(all, a);",
		"common.cjs":              "exports.a = 1;",
		"misnamed.cjs":            "export default 1;",
		"esm.js":                  "export default 1; export const parse = 2;",
		"slow.mjs":                "await new Promise(done => setTimeout(done, 5)); console.log('slow');",
		"cycle.mjs":               "import './cycle.mjs'; console.log('once');",
		"late.mjs":                "await new Promise(done => setTimeout(done));\nnull.x;",
		"broken.js":               "import './esm.js';\nlet é = ;",
		"node_modules/f/index.js": "\nimport 'node:fs';",
	}
	check(t, files, []runCase{
		{[]string{"plain.mjs"}, "0|undefined undefined 1\n|"},
		{[]string{"typed/plain.js"}, "0|undefined true\n|"},
		{[]string{"typed/script.cjs"}, "0|true\n|"},
		{[]string{"detected.js"}, "0|[Module: null prototype] { a: 1, default: { a: 1 } } 1\n|"},
		{[]string{"slow.mjs", "cycle.mjs"}, "0|slow\nonce\n|"},
		{code("import one from './esm.js'; console.log(await one, structuredClone(btoa('a')))"), "0|1 YQ==\n|"},
		{code("const kept = []; @(c => { kept.push(c.name) }) export class A {}; console.log(kept)"), "0|[ 'A' ]\n|"},
		{code("import('./esm.js').then(m => console.log(m.parse, require('./esm').default, require('./esm').__esModule))"), "0|2 1 true\n|"},
		{code("import { createRequire } from 'node:module'; console.log(createRequire(import.meta.url)('./common.cjs'))"), "0|{ a: 1 }\n|"},
		{[]string{"-p", "(await import('./esm.js')).parse"}, "0|2\n|"},

		{code("import { prase } from './esm.js'"),
			"1||<command line>:1:10: SyntaxError: The module 'esm.js' does not provide an export named 'prase'. Did you mean 'parse'?\n…"},
		{code("import './esm'"), "1||<command line>:1:8: Error: Cannot import './esm': there is no file esm. An import needs the whole name of a file, which here is esm.js\n…"},
		{code("await import('./gone.js')"), "1||<command line>:1:7: Error: Cannot import './gone.js': there is no file gone.js\n…"},
		{code("import 'f'"), "1||node_modules/f/index.js:2:8: Error: Cannot import 'node:fs': the package f wants this module of Node.js, which is not there…"},
		{code("import './broken.js'"), "1||broken.js:2:9: SyntaxError: Unexpected token ;\nlet é = ;\n        ^\n"},
		{[]string{"broken.js"}, "1||broken.js:2:9: SyntaxError: Unexpected token ;\n…"},
		{[]string{"misnamed.cjs"}, "1||misnamed.cjs:1:1: SyntaxError: Cannot use an export declaration outside a module: name the file .mjs…"},
		{[]string{"late.mjs", "cycle.mjs"}, "1||late.mjs:2:6: TypeError…"},
		{code("await new Promise(() => {})"), "1||<command line>: a top-level await never ends…"},
		{code("require('./slow.mjs')"), "1||<command line>:1:8: Error: 'slow.mjs' cannot be required, as 'slow.mjs' has a top-level await: use import() instead…"},
		{code("await (1)"), "1||<command line>:1:7: ReferenceError: await is not defined: outside an async function, await works only in a module…"},
		{code("Temporal.Now"), "1||<command line>:1:1: ReferenceError: Temporal is not defined: install the npm package temporal-polyfill…"},
		{code("a.await b"), "1||<command line>:1:9: SyntaxError: Unexpected identifier\n…"},
		{[]string{"-timeout", "50ms", "-e", "await new Promise(done => setTimeout(done, 1e6))"}, "1||…the time limit of 50ms was reached…"},
	})
}

func TestTypeScript(t *testing.T) {
	files := map[string]string{
		"main.ts": "import { Box, type Size } from './a box/box.js';\nimport { Kind } from './kind';\n" +
			"const size: Size = 2;\nconsole.log(new Box(size).size, Box[Symbol.metadata].kind, Kind.Large);",
		"a box/box.ts": "export type Size = number;\nconst tag = (_: unknown, c: DecoratorContext) => { c.metadata.kind = c.kind; };\n" +
			"export class Box {\n  @tag accessor size: Size;\n  constructor(size: Size) { this.size = size; }\n" +
			"  fail(é: string = '😀'): never { throw new Error(é); }\n}",
		"kind.ts":   "export enum Kind { Small, Large }",
		"script.ts": "let a: number = 1; console.log(a, this === globalThis);",
		"waits.mts": "const a: number = await 1; console.log(a);",
		"group.ts":  "class A {\n  accessor id: number { get; #set; }\n}",
		"wrong.ts":  "let é: = 1;",
	}
	check(t, files, []runCase{
		{[]string{"main.ts"}, "0|2 accessor 1\n|"},
		{[]string{"script.ts", "waits.mts"}, "0|1 true\n1\n|"},
		{[]string{"-p", "require('./kind').Kind[0]"}, "0|Small\n|"},
		{code("import { Box } from './a box/box.ts'; new Box().fail()"), "1||a box/box.ts:6:40: Error: 😀\n  fail(é: string…"},
		{[]string{"group.ts"}, "1||group.ts:2:23: SyntaxError: No TypeScript tool can parse an accessor group yet: move this class into a .js file…"},
		{code("import './wrong.ts'"), "1||wrong.ts:1:8: SyntaxError: Unexpected \"=\"\nlet é: = 1;\n…"},
	})
}
