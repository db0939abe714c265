package packages

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/runner"
	"example.com/goja-accessors/intl"
	"example.com/goja-accessors/loader"
	"example.com/goja-accessors/proposal"
	"example.com/goja-accessors/web"
)

var installed = flag.String("installed", "", "the directory in which npm has installed testdata/package.json")

const timeLimit = time.Minute

func TestPackages(t *testing.T) {
	if *installed == "" {
		t.Skip("'make test-packages' runs it")
	}
	cases, err := os.ReadFile("testdata/cases.txt")
	if err != nil {
		t.Fatal(err)
	}
	modules := loader.New(os.DirFS(*installed))
	for _, c := range strings.Split(string(cases), "\n-- ")[1:] {
		name, source, _ := strings.Cut(c, "\n")
		t.Run(name, func(t *testing.T) {
			source += "\nconsole.log(JSON.stringify(result));"
			file := filepath.Join(*installed, "case-"+name+".mjs")
			if err := os.WriteFile(file, []byte(source), 0o666); err != nil {
				t.Fatal(err)
			}
			want, err := exec.Command("node", file).CombinedOutput()
			if err != nil {
				t.Fatalf("Node.js: %v\n%s", err, want)
			}
			for host, run := range map[string]func(*strings.Builder) error{
				"a service": func(out *strings.Builder) error { return inService(modules, filepath.Base(file), out) },
				"goja-run": func(out *strings.Builder) error {
					options := runner.Options{Features: proposal.All, Limits: runner.Limits{Time: timeLimit}, Stdout: out, Stderr: t.Output()}
					return runner.Run([]runner.Script{{Name: file, Source: source}}, options)
				},
			} {
				var got strings.Builder
				if err := run(&got); err != nil || got.String() != string(want) {
					t.Errorf("in %s: %.600v\n got %s\nwant %s", host, err, &got, want)
				}
			}
		})
	}
}

// inService has nothing but the loader, the packages web and intl, and a small console, under all three limits.
func inService(modules *loader.Loader, name string, out *strings.Builder) error {
	rt := goja.New()
	rt.SetMaxCallStackSize(1000)
	rt.SetMemoryLimit(64 << 20)
	defer time.AfterFunc(timeLimit, func() { rt.Interrupt("too slow") }).Stop()
	web.Enable(rt)
	intl.Enable(rt)
	rt.SetModuleLoader(modules)
	rt.Set("console", map[string]any{"log": func(line string) { out.WriteString(line + "\n") }, "warn": func() {}})
	_, err := rt.Import("./" + name)
	return err
}
