package intl

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/dop251/goja"
	"golang.org/x/text/language"

	"example.com/goja-accessors/intl/internal/cldr"
)

func newRuntime(options ...Option) *goja.Runtime {
	rt := goja.New()
	Enable(rt, append([]Option{WithTimeZone(time.UTC)}, options...)...)
	return rt
}

// outcome is the result of a script, or what it has thrown.
func outcome(rt *goja.Runtime, source string) string {
	value, err := rt.RunString(source)
	if thrown, ok := err.(*goja.Exception); ok {
		return thrown.Value().String()
	} else if err != nil {
		return err.Error()
	}
	return value.String()
}

func expect(t *testing.T, rt *goja.Runtime, source, want string) {
	t.Helper()
	if got := outcome(rt, source); got != want {
		t.Errorf("%s\n got %q\nwant %q", source, got, want)
	}
}

// In testdata/calls.txt, each script is followed by a line with its outcome, in which "_" is a no-break space.
func TestCalls(t *testing.T) {
	text, err := os.ReadFile("testdata/calls.txt")
	if err != nil {
		t.Fatal(err)
	}
	var source string
	for line := range strings.Lines(string(text)) {
		if want, ok := strings.CutPrefix(strings.TrimSuffix(line, "\n"), "\t"); ok {
			expect(t, newRuntime(), source, strings.ReplaceAll(want, "_", "\u00a0"))
		}
		source = line
	}
}

func TestEveryLocaleHasAllItsData(t *testing.T) {
	rt := newRuntime()
	value, err := rt.RunString(`locale => {
		const texts = [
			(-1234567.5).toLocaleString(locale, { style: "currency", currency: "EUR", currencySign: "accounting", notation: "compact" }),
			(3).toLocaleString(locale, { style: "unit", unit: "gram-per-liter", unitDisplay: "long" }),
			new Date(0).toLocaleString(locale, { dateStyle: "full", timeStyle: "full", timeZone: "Asia/Kathmandu" }),
			new Intl.DateTimeFormat(locale, { era: "long", month: "long", day: "numeric", hour: "numeric", dayPeriod: "long" }).formatRange(0, 5e7),
			new Intl.RelativeTimeFormat(locale).format(-5, "week"),
			new Intl.ListFormat(locale).format(["1", "2", "3", "4"]),
		];
		return texts.find(text => !/\p{Nd}/u.test(text) || /[{}¤∅]/.test(text)) ?? new Intl.NumberFormat(locale).resolvedOptions().locale;
	}`)
	if err != nil {
		t.Fatal(err)
	}
	check, _ := goja.AssertFunction(value)
	for _, locale := range cldr.Tags() {
		if got, err := check(nil, rt.ToValue(locale)); err != nil || got.String() != locale {
			t.Errorf("%s: %v, %v", locale, got, err)
		}
	}
}

func TestEveryZoneLoads(t *testing.T) {
	rt := newRuntime()
	for _, zone := range cldr.TimeZones().Zones {
		for _, name := range zone.Names {
			expect(t, rt, fmt.Sprintf("new Intl.DateTimeFormat('en', { timeZone: %q }).resolvedOptions().timeZone", strings.ToUpper(name)), name)
		}
	}
}

func TestDataStaysSmall(t *testing.T) {
	if info, err := os.Stat("internal/cldr/cldr.bin"); err != nil || info.Size() >= 1_500_000 {
		t.Errorf("cldr.bin: %+v, %v", info, err)
	}
}

func TestDefaultsAreTheRuntimesOwn(t *testing.T) {
	tokyo, err := time.LoadLocation("Asia/Tokyo")
	if err != nil {
		t.Fatal(err)
	}
	const probe = `{
		const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions(), date = new Date(0);
		[locale, timeZone, date.getHours(), date.toLocaleTimeString(), date.toLocaleTimeString("tlh"), "i".toLocaleUpperCase()].join(" ");
	}`
	turkish := newRuntime(WithLocale(language.MustParse("tr-TR-u-nu-thai")), WithTimeZone(tokyo))
	unknown := newRuntime(WithLocale(language.Zulu), WithTimeZone(time.FixedZone("Home", -9000)))
	expect(t, turkish, probe, "tr-TR Asia/Tokyo 9 09:00:00 09:00:00 İ")
	expect(t, unknown, probe, "en-US -02:30 21 9:30:00 PM 9:30:00 PM I")
	Enable(turkish, WithLocale(language.BritishEnglish))
	expect(t, turkish, probe, "en-GB Asia/Tokyo 9 09:00:00 09:00:00 I")
}

func TestNowIsTheRuntimes(t *testing.T) {
	rt := newRuntime()
	rt.SetTimeSource(func() time.Time { return time.Date(2001, 2, 3, 0, 0, 0, 0, time.UTC) })
	expect(t, rt, "new Intl.DateTimeFormat('sv').format()", "2001-02-03")
}

func TestLocalesAllHaveData(t *testing.T) {
	for _, locale := range Locales() {
		expect(t, newRuntime(WithLocale(locale)), "new Intl.Collator().resolvedOptions().locale", locale.String())
	}
}

func TestRepeatedCallsBuildOneFormatter(t *testing.T) {
	builds, build := 0, dateFormats.build
	defer func() { dateFormats.build = build }()
	dateFormats.build = func(s dateSettings) dateFormatter {
		builds++
		return build(s)
	}
	for range 2 {
		expect(t, newRuntime(), `for (let i = 0; i < 50; i++) new Date(i).toLocaleString("fi", { month: "long", timeZone: "+13:07" })`, "tammikuu")
	}
	if builds > 1 {
		t.Errorf("it was built %d times", builds)
	}
}

func TestFormatterOutlivesTheTables(t *testing.T) {
	expect(t, newRuntime(), `
		const { format } = new Intl.NumberFormat("de", { minimumFractionDigits: 4 });
		for (let i = 0; i < 2100; i++) new Intl.NumberFormat("fr", { minimumIntegerDigits: 1 + i % 21, maximumFractionDigits: i / 21 }).format(1);
		format(1.5)`, "1,5000")
}

func TestSharedBetweenGoroutines(t *testing.T) {
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			expect(t, newRuntime(), `
				const results = new Set;
				for (let i = 0; i < 100; i++) {
					results.add(["ö", "z"].sort(new Intl.Collator("sv").compare) + (0.5).toLocaleString("pl") +
						new Intl.DateTimeFormat("ja", { month: "long", timeZone: "Asia/Seoul" }).formatRange(0, 3e9));
				}
				[...results].join()`, "z,ö0,51月～2月")
		})
	}
	group.Wait()
}

// Segments are found in a window, which must not show in the result.
func TestSegmentsOfLongText(t *testing.T) {
	expect(t, newRuntime(), `
		const pieces = { grapheme: ["e" + "\u0301".repeat(70), "👩‍👩‍👧", "\ud800", "🇩🇪"], word: ["a".repeat(31) + "'s", " ", "1,000", "\n"],
			sentence: ["See e.g. " + "1 ".repeat(40) + "and so on. ", "Yes!\n"] };
		Object.entries(pieces).every(([granularity, some]) => {
			const want = Array(9).fill(some).flat(), segments = new Intl.Segmenter("en", { granularity }).segment(want.join(""));
			const found = [...segments];
			return found.length === want.length && found.every(({ segment, index }, i) =>
				segment === want[i] && segments.containing(index + segment.length - 1).index === index);
		})`, "true")
}

func TestOddValuesOnlyThrow(t *testing.T) {
	source, err := os.ReadFile("testdata/odd-values.js")
	if err != nil {
		t.Fatal(err)
	}
	if calls, err := newRuntime().RunString(string(source)); err != nil || calls.ToInteger() < 10_000 {
		t.Errorf("%v calls: %v", calls, err)
	}
}

func TestEnableAllocatesNothing(t *testing.T) {
	plain := testing.AllocsPerRun(100, func() { goja.New() })
	if enabled := testing.AllocsPerRun(100, func() { Enable(goja.New()) }); enabled > plain {
		t.Errorf("a runtime takes %v allocations, and %v with Enable", plain, enabled)
	}
}
