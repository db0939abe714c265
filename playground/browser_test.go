//go:build browser

package playground

import (
	"context"
	"encoding/base64"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var (
	siteDir     = flag.String("site", "../out/playground", "directory that has the built site")
	screenshots = flag.String("screenshots", "", "directory for pictures of the page")
)

// page is a tab of a browser, with a server of its own for the site.
type page struct {
	*testing.T
	ctx context.Context
	url string

	engineMayLoad chan struct{}
	mutex         sync.Mutex
	requests      []string
}

func openBrowser(t *testing.T) *page {
	p := &page{T: t, engineMayLoad: make(chan struct{})}
	// The site lies under a path, as it does on many hosts.
	files := http.StripPrefix("/site", http.FileServer(http.Dir(*siteDir)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".gz") {
			select {
			case <-p.engineMayLoad:
			case <-r.Context().Done():
			}
		}
		files.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	p.url = server.URL + "/site/"

	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(cancel)
	// Chromium's sandbox refuses to start as root, which CI is.
	ctx, cancel = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:], chromedp.NoSandbox, chromedp.WSURLReadTimeout(time.Minute))...)
	t.Cleanup(cancel)
	p.ctx, cancel = chromedp.NewContext(ctx, chromedp.WithListener(func(event any) {
		if sent, ok := event.(*network.EventRequestWillBeSent); ok {
			p.mutex.Lock()
			defer p.mutex.Unlock()
			p.requests = append(p.requests, sent.Request.URL)
		}
	}))
	t.Cleanup(cancel)
	p.do(chromedp.EmulateViewport(1200, 720), chromedp.Navigate(p.url))
	return p
}

func (p *page) do(actions ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	p.must(chromedp.Do(p.ctx, actions...))
}

func (p *page) must(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *page) evaluate(expression string) string {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("{ const $ = s => document.querySelector(s); String("+expression+") }"))
	p.must(err)
	return value
}

func (p *page) waitUntil(condition string) {
	p.Helper()
	for deadline := time.Now().Add(time.Minute); p.evaluate("!!("+condition+")") != "true"; time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.Fatalf("it never came true that %s. The page has:\n%.2000s", condition, p.evaluate("document.body.innerText"))
		}
	}
}

func (p *page) check(condition string) {
	p.Helper()
	if p.evaluate("!!("+condition+")") != "true" {
		p.Errorf("it is not true that %s", condition)
	}
}

func (p *page) press(selector string) {
	p.Helper()
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

// enter replaces the script, as pasting would.
func (p *page) enter(code string) {
	p.Helper()
	p.do(chromedp.Focus(chromedp.CSS("#editor .cm-content")), chromedp.KeyEvent("a", chromedp.KeyModifiers(kb.ModifierCtrl)))
	_, err := chromedp.Call(p.ctx, input.InsertText, input.InsertTextParams{Text: code})
	p.must(err)
}

// output waits for the end of the run.
func (p *page) output() string {
	p.Helper()
	p.waitUntil(`!$("#run").disabled`)
	return p.evaluate(`$("#output").textContent`)
}

func (p *page) run(code string) string {
	p.Helper()
	p.enter(code)
	p.press("#run")
	return p.output()
}

func (p *page) screenshot(name string) {
	p.Helper()
	if *screenshots == "" {
		return
	}
	picture, err := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
	p.must(err)
	p.must(os.WriteFile(filepath.Join(*screenshots, name+".png"), picture, 0o644))
}

// TestPage takes one page through all steps, because loading the engine is what takes time.
func TestPage(t *testing.T) {
	p := openBrowser(t)
	for _, step := range []struct {
		name string
		run  func(*page)
	}{
		{"loading", loading}, {"examples", examples}, {"lowered", lowered}, {"syntax errors", syntaxErrors}, {"limits", limits},
		{"only text", onlyText}, {"links", links}, {"keyboard", keyboard}, {"looks", looks}, {"requests", requests},
	} {
		if !t.Run(step.name, func(t *testing.T) { p.T = t; step.run(p) }) {
			return
		}
	}
}

func loading(p *page) {
	p.waitUntil(`$(".cm-content")?.textContent.includes("class Customer")`)
	p.check(`!$("#progress").hidden && $("#progress").value === 0 && $("#run").disabled`)
	close(p.engineMayLoad)
	p.waitUntil(`$("#status").textContent === "Ready."`)
	p.check(`$("#progress").hidden && $("#progress").value === 1 && !$("#output").textContent`)
}

func (p *page) choose(example int) {
	p.Helper()
	p.evaluate(fmt.Sprintf(`($("#examples").selectedIndex = %d, $("#examples").dispatchEvent(new Event("change")))`, example))
}

func examples(p *page) {
	files, _ := filepath.Glob("../examples/*.js")
	wanted := make(map[string]bool)
	for _, file := range files {
		source, err := os.ReadFile(file)
		p.must(err)
		_, output, _ := strings.Cut(string(source), "// Output:")
		wanted[strings.TrimPrefix(strings.ReplaceAll(output, "\n// ", "\n"), "\n")] = true
	}
	for i := range files {
		p.choose(i)
		p.press("#run")
		output := p.output()
		if !wanted[output] {
			p.Errorf("example %d printed what no other file in examples/ expects:\n%s", i, output)
		}
		delete(wanted, output)
	}
	if got := p.run(`await new Promise(done => setTimeout(done, 5)); console.log(new Map([[1, { a: [] }]]))`); got != "Map(1) { 1 => { a: [] } }\n" {
		p.Errorf("got %q", got)
	}
}

func lowered(p *page) {
	p.enter("class A { accessor id { get; #set; } }")
	p.press("#lowered-tab")
	p.waitUntil(`$("#lowered").innerText.includes("set #id(value)") && $("#output").hidden`)
}

func syntaxErrors(p *page) {
	p.enter("'😀é'; class A { accessor x { get; fetch; } }")
	p.waitUntil(`$(".cm-lintRange-error")?.textContent === "fetch" && $("#problem").textContent.startsWith("Line 1: Expected 'get'")`)
	p.screenshot("error")
	p.enter("class A {\n@dec m() {} }")
	p.waitUntil(`$("#problem").hidden && !$(".cm-lintRange-error")`)
	p.press("[value=decorators]")
	p.waitUntil(`/^Line 2: .*Decorators/.test($("#problem").textContent)`)
	p.press("[value=auto-accessors]")
	p.check(`!$("input:checked")`)
	if got := p.run("class A { accessor x; }"); !strings.Contains(got, "SyntaxError") {
		p.Errorf("with no feature: %s", got)
	}
	p.press("[value=grouped-accessors]")
	p.press("[value=decorators]")
	p.check(`!$("input:not(:checked)")`)
}

func limits(p *page) {
	stillWorks := func() {
		p.Helper()
		if got := p.run("console.log(6 * 7)"); got != "42\n" {
			p.Fatalf("the next run printed %q", got)
		}
	}
	for code, want := range map[string]string{
		"for (;;) console.log('again');":                          "time limit",
		"(function f() { f(); })()":                               "Maximum call stack",
		"(function f() { new Map([[1, 1]]).forEach(f); })()":      "Maximum call stack",
		"for (const all = [];;) all.push('x'.repeat(2e6) + 'y');": "memory limit",
	} {
		if got := p.run(code); !strings.Contains(got, want) {
			p.Errorf("%s: got %.300s", code, got[max(len(got)-300, 0):])
		}
		stillWorks()
	}
	p.enter("console.log('before'); for (;;);")
	p.press("#run")
	p.waitUntil(`$("#output").textContent === "before\n"`)
	p.press("#stop")
	if got := p.output(); got != "before\nThe script was stopped.\n" {
		p.Errorf("after Stop: %q", got)
	}
	stillWorks()
}

func onlyText(p *page) {
	const markup = `<img id="made" src="x"><b>`
	if got := p.run("console.log('" + markup + "', typeof fetch, typeof postMessage); throw '" + markup + "'"); !strings.HasPrefix(got, markup+" undefined undefined\n") {
		p.Errorf("got %q", got)
	}
	p.check(`!$("#made")`)
}

func links(p *page) {
	const code = "console.log('é😀 <b>?>')"
	p.enter(code)
	p.press("[value=decorators]")
	p.press("#share")
	link := p.evaluate("location.href")
	if want := p.url + "#features=auto-accessors,grouped-accessors&code=" + base64.RawURLEncoding.EncodeToString([]byte(code)); link != want {
		p.Errorf("got the link %s, want %s", link, want)
	}
	p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(link))
	p.waitUntil(`$("#status")?.textContent === "Ready."`)
	p.check(`!$("#output").textContent && !$("[value=decorators]").checked && $("[value=grouped-accessors]").checked`)
	p.press("#run")
	if got := p.output(); got != "é😀 <b>?>\n" {
		p.Errorf("got %q", got)
	}
	p.evaluate(`location.hash = "#code=%ff"`)
	p.waitUntil(`$("#output").textContent.includes("damaged")`)
}

func keyboard(p *page) {
	p.enter("console.log('by key')")
	p.do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(kb.ModifierCtrl)))
	p.waitUntil(`$("#output").textContent === "by key\n" && $("#problem").hidden`)
	p.do(chromedp.KeyEvent(kb.Tab))
	p.check(`document.activeElement === $("#output-tab")`)
	p.do(chromedp.KeyEvent(kb.ArrowRight))
	p.check(`document.activeElement === $("#lowered-tab") && !$("#lowered").hidden`)
}

func looks(p *page) {
	backgrounds := make(map[string]bool)
	for _, scheme := range []string{"dark", "light"} {
		media := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}}
		_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, media)
		p.must(err)
		backgrounds[p.evaluate("getComputedStyle(document.body).backgroundColor")] = true
		p.choose(1)
		p.press("#run")
		p.output()
		p.screenshot(scheme)
	}
	if len(backgrounds) != 2 {
		p.Errorf("light and dark have the backgrounds %v", backgrounds)
	}
	p.choose(0)
	p.do(chromedp.EmulateViewport(1280, 560))
	p.press("#lowered-tab")
	p.waitUntil(`$("#lowered").innerText.includes("class Customer")`)
	p.screenshot("lowered")
	p.do(chromedp.EmulateViewport(360, 740))
	p.press("#run")
	p.output()
	p.check("document.documentElement.scrollWidth === 360")
	p.screenshot("phone")
}

func requests(p *page) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if len(p.requests) == 0 {
		p.Error("no request was seen")
	}
	for _, url := range p.requests {
		name, isOwn := strings.CutPrefix(url, p.url)
		if _, err := os.Stat(filepath.Join(*siteDir, name)); (!isOwn || err != nil) && !strings.HasPrefix(url, "data:") {
			p.Errorf("the page asked for %s", url)
		}
	}
}
