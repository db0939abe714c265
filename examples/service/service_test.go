package main

import (
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"
)

// serve returns a function that posts a body over loopback, and returns the status and the reply.
func serve(t *testing.T, scripts fs.FS, limit time.Duration) func(body string) string {
	rules, err := loadRules(scripts, limit)
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(newHandler(rules))
	t.Cleanup(server.Close)
	return func(body string) string {
		response, err := http.Post(server.URL+"/quote", "application/json", strings.NewReader(body))
		if err != nil {
			return err.Error()
		}
		defer response.Body.Close()
		reply, _ := io.ReadAll(response.Body)
		return fmt.Sprintf("%d %s", response.StatusCode, strings.TrimSpace(string(reply)))
	}
}

func TestQuotes(t *testing.T) {
	post := serve(t, os.DirFS("rules"), time.Minute)
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			for body, want := range map[string]string{
				`{"quantity": 2, "unitCents": 250}`:    `200 {"totalCents":500,"steps":[]}`,
				`{"quantity": 20, "unitCents": 10000}`: `200 {"totalCents":170000,"steps":["discountPercent: 0 -> 5","discountPercent: 5 -> 15"]}`,
				`{"quantity": 0.5, "unitCents": 1}`:    `422 quantity must be a whole number from 1 to 1000`,
				`[1`:                                   `400 the body must be a JSON object of at most 1 MB`,
			} {
				if got := post(body); got != want {
					t.Errorf("%s: got %s, want %s", body, got, want)
				}
			}
		})
	}
	wg.Wait()
}

func TestRunawayRulesAreStopped(t *testing.T) {
	post := serve(t, fstest.MapFS{"main.js": {Data: []byte(`
		class Rule {
			accessor spin { get() { for (;;); } }
			accessor recurse { get() { return this.recurse; } }
			accessor fail { get() { throw { get stack() { return "on purpose"; } }; } }
			accessor answer = 42;
		}
		export function quote({ use }) { return new Rule()[use]; }`)}}, time.Second)
	for _, c := range [][2]string{
		{"spin", "503 the rules took too long"},
		{"recurse", "500 the rules failed"},
		{"fail", "500 the rules failed"},
		{"answer", "200 42"},
	} {
		if got := post(`{"use": "` + c[0] + `"}`); got != c[1] {
			t.Errorf("%s: got %s, want %s", c[0], got, c[1])
		}
	}
}

func TestOthersAreAnsweredMeanwhile(t *testing.T) {
	scripts := fstest.MapFS{"main.js": {Data: []byte(`
		const rules = {
			hoard() { for (const kept = [];;) kept.push("x".repeat(1000)); },
			backtrack: () => /(a|a+)+(?=b)\1/.test("a".repeat(80) + "cb"),
			answer: () => 42,
		};
		export function quote({ use }) { return rules[use](); }`)}}
	for _, c := range []struct {
		use   string
		limit time.Duration
		want  string
	}{
		{"hoard", 5 * time.Minute, "503 the rules took too much memory"},
		{"backtrack", 3 * time.Second, "503 the rules took too long"},
	} {
		post, use, want := serve(t, scripts, c.limit), c.use, c.want
		runaway := make(chan string, 1)
		go func() { runaway <- post(`{"use": "` + use + `"}`) }()
		answered := 0
		for ; len(runaway) == 0; answered++ {
			if got := post(`{"use": "answer"}`); got != "200 42" {
				t.Fatalf("beside %s: %s", use, got)
			}
		}
		if got := <-runaway; got != want || answered < 2 {
			t.Errorf("%s: got %s after %d other answers, want %s", use, got, answered, want)
		}
	}
}

func TestBrokenRulesDoNotStart(t *testing.T) {
	for source, want := range map[string]string{
		"class A { accessor a { get; get; } }": "'{ get; #set; }' at main.js:1:29",
		"import '../outside.js'":               "leads outside",
		"":                                     "must export a function quote",
	} {
		if _, err := loadRules(fstest.MapFS{"main.js": {Data: []byte(source)}}, time.Minute); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", source, err, want)
		}
	}
}
