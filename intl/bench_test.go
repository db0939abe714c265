package intl

import (
	"testing"

	"github.com/dop251/goja"
)

func BenchmarkNewRuntime(b *testing.B) {
	for _, c := range []struct {
		name    string
		prepare func(*goja.Runtime)
	}{
		{"plain", func(*goja.Runtime) {}},
		{"enabled", func(rt *goja.Runtime) { Enable(rt) }},
		{"used", func(rt *goja.Runtime) { Enable(rt); rt.Get("Intl") }},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				c.prepare(goja.New())
			}
		})
	}
}

func BenchmarkCall(b *testing.B) {
	for _, c := range [][2]string{
		{"NumberToLocaleString", `() => (1234.5).toLocaleString("de", { style: "currency", currency: "EUR" })`},
		{"NumberFormat", `(format => () => format(1234.5))(new Intl.NumberFormat("de").format)`},
		{"DateToLocaleString", `(date => () => date.toLocaleString("en-US", { timeZone: "America/New_York" }))(new Date(1e12))`},
		{"DateTimeFormat", `(format => () => format(1e12))(new Intl.DateTimeFormat("en-US", { dateStyle: "long" }).format)`},
		{"LocaleCompare", `() => "apple".localeCompare("apricot")`},
	} {
		b.Run(c[0], func(b *testing.B) {
			value, err := newRuntime().RunString(c[1])
			call, _ := goja.AssertFunction(value)
			b.ReportAllocs()
			for err == nil && b.Loop() {
				_, err = call(nil)
			}
			if err != nil {
				b.Fatal(err)
			}
		})
	}
}
