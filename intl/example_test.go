package intl_test

import (
	"fmt"
	"log"
	"time"

	"github.com/dop251/goja"
	"golang.org/x/text/language"

	"example.com/goja-accessors/intl"
)

func Example() {
	rt := goja.New()
	intl.Enable(rt)
	result, err := rt.RunString(`new Date(0).toLocaleString("en-US", { timeZone: "America/New_York" })`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result) // 12/31/1969, 7:00:00 PM
	// Output: 12/31/1969, 7:00:00 PM
}

func ExampleWithLocale() {
	rt := goja.New()
	berlin, err := time.LoadLocation("Europe/Berlin")
	if err != nil {
		log.Fatal(err)
	}
	intl.Enable(rt, intl.WithLocale(language.German), intl.WithTimeZone(berlin))
	fmt.Println(rt.RunString(`[new Date(0).toLocaleString(), new Date(0).getHours(), (1234.5).toLocaleString()].join(" | ")`))
	// Output: 1.1.1970, 01:00:00 | 1 | 1.234,5 <nil>
}

func ExampleLocales() {
	rt, acceptLanguage := goja.New(), "gsw-CH, fr;q=0.3"
	locales := intl.Locales()
	_, index := language.MatchStrings(language.NewMatcher(locales), acceptLanguage)
	intl.Enable(rt, intl.WithLocale(locales[index]))
	fmt.Println(rt.RunString(`new Intl.ListFormat().format(["a", "b"])`))
	// Output: a et b <nil>
}
