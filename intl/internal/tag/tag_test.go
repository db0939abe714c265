package tag

import "testing"

func FuzzCanonicalFormIsStable(f *testing.F) {
	for _, seed := range []string{"en", "SH-su-heploc-hepburn", "art-lojban-t-IW-dd-m0-names-u-attr-tz-eire-kn-yes-rg-no23-a-bc-x-1", "sgn-DD", "und-aaland", "en-u"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, err := Parse(text)
		if err != nil || len(first.String()) > MaxLength {
			return
		}
		if second, err := Parse(first.String()); err != nil || second.String() != first.String() {
			t.Errorf("%q is %q, and then %q, %v", text, first, second, err)
		}
	})
}
