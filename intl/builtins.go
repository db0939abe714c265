package intl

import (
	"unicode/utf16"

	"github.com/dop251/goja"
	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"example.com/goja-accessors/intl/internal/datetime"
)

// callLocaleMethod is toLocaleString and its kin. It reads the options each time, as it must, but builds a formatter only
// for settings that it has not met lately.
func callLocaleMethod(rt *goja.Runtime, call goja.LocaleCall) goja.Value {
	r := &realm{rt: rt}
	switch call.Method {
	case goja.NumberToLocaleString:
		f := numberFormats.builtFor(r.readNumberFormat(call.Locales, call.Options))
		return rt.ToValue(f.formatter.Parts(r.toDecimal(call.Subject)).String())
	case goja.StringLocaleCompare:
		return r.compare(collators.builtFor(r.readCollator(call.Locales, call.Options)), call.Subject, call.Other)
	case goja.StringToLocaleLowerCase:
		return r.changeCase(r.toString(call.Subject), cases.Lower(r.caseLanguage(call.Locales)))
	case goja.StringToLocaleUpperCase:
		return r.changeCase(r.toString(call.Subject), cases.Upper(r.caseLanguage(call.Locales)))
	}
	f := dateFormats.builtFor(r.readDateTimeFormat(byDateMethod[call.Method], call.Locales, call.Options))
	return rt.ToValue(datetime.Text(r.formatDate(f, call.Subject)))
}

// ownCaseRules has the languages whose capitals differ from Unicode's usual ones.
var ownCaseRules = map[string]language.Tag{"az": language.Azerbaijani, "el": language.Greek, "lt": language.Lithuanian, "tr": language.Turkish}

func (r *realm) caseLanguage(locales goja.Value) language.Tag {
	if requested := r.localeList(locales); len(requested) > 0 {
		return ownCaseRules[languageOf(requested[0].id)]
	}
	return ownCaseRules[languageOf(r.defaultLocale())]
}

// changeCase goes round lone surrogates, which a Go string cannot hold.
func (r *realm) changeCase(text goja.String, caser cases.Caser) goja.Value {
	const bytesPerUnit = 16 // a letter can become three, and is held in several forms
	r.rt.CheckLimits(bytesPerUnit * int64(text.Length()))
	var result goja.StringBuilder
	start := 0
	for i := 0; i < text.Length(); i++ {
		unit := rune(text.CharAt(i))
		if !utf16.IsSurrogate(unit) {
			continue
		}
		if i+1 < text.Length() && utf16.DecodeRune(unit, rune(text.CharAt(i+1))) > 0xFFFF {
			i++
			continue
		}
		r.rt.CheckLimits(0)
		result.WriteUTF8String(caser.String(text.Substring(start, i).String()))
		result.WriteSubstring(text, i, i+1)
		start = i + 1
	}
	result.WriteUTF8String(caser.String(text.Substring(start, text.Length()).String()))
	return result.String()
}
