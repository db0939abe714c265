package main

import "testing"

func TestLocaleOfTheEnvironment(t *testing.T) {
	for _, c := range []struct{ all, lang, want string }{
		{"", "de_AT.UTF-8", "de-AT 0,5"},
		{"fr_FR@euro", "de_AT", "fr-FR 0,5"},
		{"C.UTF-8", "de_AT", "en-US 0.5"},
		{"", "", "en-US 0.5"},
	} {
		t.Setenv("LC_ALL", c.all)
		t.Setenv("LC_MESSAGES", "")
		t.Setenv("LANG", c.lang)
		got := outcome(t, nil, "", "-e", "console.log(Intl.NumberFormat().resolvedOptions().locale, 0.5.toLocaleString())")
		if want := "0|" + c.want + "\n|"; got != want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
