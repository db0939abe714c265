package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/filetree"
)

func TestRequire(t *testing.T) {
	const flag = "🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"
	files := map[string]string{
		"flag.json":   `{"` + flag + `": "` + flag + ` \\ ' <\u2028"}`,
		"UPPER.JSON":  `{"a": "` + flag + `"}`,
		"broken.json": "{\n  \"é\": 1,\n}",
		"entry.js":    "console.log('entry'); exports.early = 1; require('./cycle'); module.exports = { late: 2 };",
		"cycle.js":    "console.log(require('./entry')); setTimeout(() => console.log(require('./entry.js')));",
		"outer.js":    "\nrequire('./gone');",
		"syntax.js":   "a b",

		"lib.js":            "module.exports = 'sibling';",
		"lib/index.js":      "module.exports = 'directory';",
		"lib/deep/up.js":    "module.exports = [require('..'), module.id === __filename, require.resolve('./use') === __dirname + '/use.js'];",
		"lib/deep/use.js":   "module.exports = load => load('./lib');",
		"lost/package.json": `{"main": "gone.js"}`,
		"lost/index.js":     "module.exports = 'index';",
		"torn/package.json": "{\n\"main\": }",
		"torn/index.js":     "",

		// A package that is laid out as MobX is.
		"node_modules/store/package.json":        `{"main": "dist/index.js", "description": "` + flag + `"}`,
		"node_modules/store/dist/index.js":       "module.exports = require(process.env.NODE_ENV === 'production' ? './min.js' : './development.js');",
		"node_modules/store/dist/development.js": "exports.build = 'development';\n//# sourceMappingURL=development.js.map",
	}
	t.Setenv("NODE_ENV", "")
	check(t, files, []runCase{
		{[]string{"-p", "Object.entries(require('./flag.json')).join()"}, "0|" + flag + "," + flag + " \\ ' <\u2028\n|"},
		{[]string{"-p", "require('./UPPER.JSON').a"}, "0|" + flag + "\n|"},
		{code("require('./broken')"), "1||broken.json:3:1: SyntaxError: Invalid JSON: …"},
		{[]string{"entry.js"}, "0|entry\n{ early: 1 }\n{ late: 2 }\n|"},
		{[]string{"-p", "require('store').build"}, "0|development\n|"},
		{[]string{"-p", "[require('./lib/'), ...require('./lib/deep/up'), require('./lib/deep/use')(require), require('./lost/')].join()"},
			"0|directory,directory,true,true,sibling,index\n|"},
		{code("require('./torn')"), "1||<command line>:1:8: Error: Cannot require './torn': torn/package.json:2 is not valid JSON…"},
		{[]string{"outer.js"}, "1||outer.js:2:8: Error: Cannot find module './gone': …code: 'MODULE_NOT_FOUND'\n}\n"},
		{code("require('./outer')"), "1||outer.js:2:8: Error: Cannot find module './gone': …"},
		{code("for (const name of ['fs', 'node:fs', './outer.js/a', 1]) try { require(name); } catch (e) { console.log(e.name, e.code); }"),
			"0|Error MODULE_NOT_FOUND\nError ERR_UNKNOWN_BUILTIN_MODULE\nError MODULE_NOT_FOUND\nTypeError ERR_INVALID_ARG_TYPE\n|"},
		{code("require('fs')"), "1||…is not there in this engine. The built-in modules are buffer, console, module, process, url, util\n…"},
		{code("try { require('./syntax'); } catch (e) { console.log(e instanceof SyntaxError, e.message); }"), "0|true Unexpected identifier at …syntax.js:1:3\n|"},
	})
}

func TestRequireFromAnyNameOfAScript(t *testing.T) {
	root := t.TempDir()
	const script = "console.log(require('library'), require('./once') === require('./alias'))"
	if err := (filetree.Tree{
		"project/node_modules/library/index.js": []byte("module.exports = 'found';"),
		"project/src/deep/main.js":              []byte(script),
		"project/src/deep/once.js":              nil,
		"elsewhere/keep":                        nil,
	}).Write(root); err != nil {
		t.Fatal(err)
	}
	for link, target := range map[string]string{
		"elsewhere/link.js": "project/src/deep/main.js", "elsewhere/dir": "project/src/deep", "project/src/deep/alias.js": "project/src/deep/once.js",
	} {
		if err := os.Symlink(filepath.Join(root, target), filepath.Join(root, link)); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct {
		dir  string
		args []string
	}{
		{"project/src/deep", []string{"main.js"}},
		{"project/src/deep", code(script)},
		{"project/src", []string{"deep/main.js"}},
		{"elsewhere", []string{"link.js"}},
		{"elsewhere", []string{"dir/../deep/main.js"}},
		{"elsewhere/dir", []string{"./main.js"}},
	} {
		t.Chdir(filepath.Join(root, c.dir))
		var output strings.Builder
		if run(c.args, nil, &output, &output); output.String() != "found true\n" {
			t.Errorf("%q in %s: %s", c.args, c.dir, &output)
		}
	}
}
