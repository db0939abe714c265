package main

import (
	"strings"
	"testing"
)

const intlProgram = `package main

import (
	"fmt"

	"example.com/goja-accessors/intl"
	"github.com/dop251/goja"
)

func main() {
	rt := goja.New()
	intl.Enable(rt)
	fmt.Println(rt.RunString("[(1234.5).toLocaleString('de'), [...new Intl.Segmenter().segment('e\u0301a')].length]"))
}
`

func TestIntlBringsItsModuleOnlyWhenImported(t *testing.T) {
	slow(t)
	const dependency = "github.com/clipperhouse/uax29"
	m := newEmptyModule(t)
	m.write("go.mod", "module example\n\ngo 1.26.0\n")
	m.succeeds("install")
	m.goCommand("mod", "tidy", "-diff")
	if files := m.read("go.mod") + m.read("go.sum"); strings.Contains(files, dependency) {
		t.Errorf("nothing imports intl, but go.mod and go.sum have:\n%s", files)
	}

	m.write("main.go", intlProgram)
	m.goCommand("mod", "tidy")
	if got, want := m.goCommand("run", "."), "1.234,5,2 <nil>\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	m.succeeds("status")
	m.refuses("install -through modules", "/intl, which these files import", "main.go", "-through standard")
}
