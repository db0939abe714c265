package lower_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/dop251/goja"
	"github.com/evanw/esbuild/pkg/api"
)

func TestBundleWithEsbuild(t *testing.T) {
	dir := t.TempDir()
	for name, source := range map[string]string{
		"main.js":    "import Counter from './counter.js'; const twice = get => function () { return 2 * get.call(this); }; class A extends Counter { accessor m { @twice get; } = 4; } globalThis.result = new A().n + new A().m;",
		"counter.js": "const next = () => ({ init: n => n + 1 }); export default class { @next accessor n { get; #set; } = 1; }",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(source), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	bundle := api.Build(api.BuildOptions{EntryPoints: []string{filepath.Join(dir, "main.js")}, Bundle: true, Plugins: []api.Plugin{plugin}})
	if len(bundle.Errors) > 0 {
		t.Fatal(bundle.Errors)
	}
	if result, err := goja.New().RunString(string(bundle.OutputFiles[0].Contents) + "result"); err != nil || result.ToInteger() != 10 {
		t.Errorf("got %v, %v", result, err)
	}
}
