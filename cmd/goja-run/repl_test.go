//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

const (
	ctrlA, ctrlC, ctrlD = "\x01", "\x03", "\x04"
	up, left, backspace = "\x1b[A", "\x1b[D", "\x7f"
)

// terminal is goja-run in a pseudo-terminal.
type terminal struct {
	t       *testing.T
	command *exec.Cmd
	device  *os.File
	output  chan string
	unread  string
}

var controls = regexp.MustCompile("\x1b\\[[?0-9]*[a-zA-Z]|\r")

func startREPL(t *testing.T, history string, args ...string) *terminal {
	t.Helper()
	command := selfAsCommand(t, args...)
	command.Env = append(command.Env, "GOJA_RUN_HISTORY="+history)
	device, err := pty.StartWithSize(command, &pty.Winsize{Rows: 50, Cols: 200})
	if err != nil {
		t.Fatal(err)
	}
	term := &terminal{t: t, command: command, device: device, output: make(chan string, 1<<16)}
	t.Cleanup(func() {
		_ = command.Wait() // it is killed, by the end of the test's context
		device.Close()
	})
	go func() {
		defer close(term.output)
		chunk := make([]byte, 4096)
		for {
			n, err := device.Read(chunk)
			if term.output <- string(chunk[:n]); err != nil {
				return
			}
		}
	}()
	term.await("for the keys.\n> ")
	return term
}

// await returns what was shown before text.
func (term *terminal) await(text string) string {
	term.t.Helper()
	deadline := time.After(patience)
	for {
		term.unread = controls.ReplaceAllString(term.unread, "")
		if before, after, found := strings.Cut(term.unread, text); found {
			term.unread = after
			return before
		}
		select {
		case chunk, open := <-term.output:
			if !open {
				term.t.Fatalf("ended without %q, after %q", text, term.unread)
			}
			term.unread += chunk
		case <-deadline:
			term.t.Fatalf("no %q after %q", text, term.unread)
		}
	}
}

func (term *terminal) press(keys, want string) string {
	term.t.Helper()
	if _, err := term.device.WriteString(keys); err != nil {
		term.t.Fatal(err)
	}
	return term.await(want)
}

// enter types a line, and waits for what it prints and for the next prompt.
func (term *terminal) enter(keys, printed string) {
	term.t.Helper()
	term.press(keys+"\r", "\n"+printed+"\n> ")
}

func (term *terminal) exitsWith(keys string, want int) {
	term.t.Helper()
	term.press(keys, "")
	if _ = term.command.Wait(); term.command.ProcessState.ExitCode() != want {
		term.t.Errorf("%q: %s, want %d", keys, term.command.ProcessState, want)
	}
}

func bracketed(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

func TestREPLAwaitsAndImports(t *testing.T) {
	term := startREPL(t, "")
	term.enter("const [late] = await new Promise(done => setTimeout(done, 5, [41])); function next() { return late + 1; }", "undefined")
	term.enter("await (next())", "42")
	term.enter("class A { static a = 1; }; await 0; Promise.resolve(A.a)", "Promise { 1 }")
	term.enter("import util, { format } from 'node:util'", "undefined")
	term.enter("(await import('util')).format === format && util.format('%d', A.a)", "'1'")
	term.press("const failed = await null.x\r", "<input 6>:1:27: TypeError")
	term.enter("const failed = await [\r2]", "undefined")
	term.enter("failed", "[ 2 ]")
	term.press("await new Promise(() => {})\r", "a top-level await never ends")
	term.press("export const b = 1\r", "Only a file can export")
	term.press("await using c = null\r", "put braces around the scope of 'await using'")
	term.exitsWith(ctrlD, 0)
}

func TestREPLPrintsValuesAndSurvivesErrors(t *testing.T) {
	term := startREPL(t, "")
	term.enter("const a = 'text'", "undefined")
	term.enter("a", "'text'")
	term.enter("{ b: _, c: new Map() }", "{ b: 'text', c: Map(0) {} }")
	term.enter("process.stdout.write('partial\\n') && 1", "partial\n1")
	term.press("null.x\r", "<input 5>:1:6: TypeError")
	term.press("a b\r", "SyntaxError: Unexpected identifier")
	term.enter("await a", "'text'")
	term.press("Promise.reject(7)\r", "Unhandled rejection: 7")
	term.press("(function f() { f(); })()\r", "Maximum call stack size exceeded")
	term.enter("'"+strings.Repeat("x", 5000)+"'.length", "5000")
	term.press(".help\r", "complete a name")
	term.exitsWith(ctrlD, 0)
}

func TestREPLContinuesOpenInput(t *testing.T) {
	term := startREPL(t, "")
	for input, printed := range map[string]string{
		"@(c => c)\nclass A {\n\taccessor x {\nget;\n\n} = 1;\n}; new A().x": "1",
		"`a\nb`":                           `'a\nb'`,
		"'a\\\nb'":                         "'ab'",
		"/* a\n*/ 2":                       "2",
		"{ a: 1,\nb: 2\n}":                 "{ a: 1, b: 2 }",
		"switch (1) {\ncase 1:\n3\n}":      "3",
		"try { null.x }\ncatch { 4 }":      "4",
		"function f() {\nswitch (1) {}\n}": "undefined",
	} {
		lines := strings.Split(input, "\n")
		for _, line := range lines[:len(lines)-1] {
			term.press(line+"\r", "\n... ")
		}
		term.enter(lines[len(lines)-1], printed)
	}
	term.press(bracketed("[1, 2]\r  .map(n => n * 2)\r"), "\n[ 2, 4 ]\n> ")
	term.press("class B {\r", "\n... ")
	term.press(ctrlC, "\n> ")
	term.enter("typeof B", "'undefined'")
	term.exitsWith(".exit\r", 0)
}

func TestREPLEditsAndRemembers(t *testing.T) {
	history := filepath.Join(t.TempDir(), "history")
	term := startREPL(t, history)
	term.enter("2 + 44"+backspace+left+"1"+ctrlA+"3", "46")
	term.press("dropped"+ctrlC, "\n> ")
	term.enter(up+" + 1", "47")
	term.exitsWith("process.exit(3)\r", 3)

	term = startREPL(t, history)
	term.enter(up+up, "47")
	term.press(ctrlC, "press Ctrl-C again")
	term.exitsWith(ctrlC, 0)
}

func TestREPLCompletes(t *testing.T) {
	term := startREPL(t, "")
	term.enter("let calls = 0; class Account { accessor balance = 5; get bank() { calls++; return Math; } }; const { savings } = { savings: new Account() }", "undefined")
	term.enter("sav\t.bal\t", "5")
	term.enter("[Acc\t.na\t, Math.fl\t(1.5)]", "[ 'Account', 1 ]")
	term.press("savings.ba\t", "balance  bank")
	term.enter("nk.PI\t && calls", "1")
	term.enter("savings.bank.fl\t", "undefined")
	term.enter("calls", "2")
}

func TestREPLCtrlCStopsCodeAndKeepsTheSession(t *testing.T) {
	term := startREPL(t, "")
	term.enter("let kept = 42", "undefined")
	for _, loop := range []string{"%s", "setInterval(() => { %s })", "(async () => { await 1; %s })()"} {
		term.press(strings.Replace(loop, "%s", "console.log('spin' + 'ning'); for (;;);", 1)+"\r", "spinning")
		term.press(ctrlC, "stopped by Ctrl-C")
		term.enter("kept", "42")
	}
	term.press("for (;;);\r"+ctrlC, "stopped by Ctrl-C")
	term.enter("kept", "42")
}

func TestREPLRunsTimersAndPromisesBetweenLines(t *testing.T) {
	term := startREPL(t, "")
	term.enter("let state = 'waiting'; void Promise.resolve().then(() => state = 'resolved')", "undefined")
	term.enter("state", "'resolved'")
	term.press("setTimeout(() => console.log('ri' + 'ng'), 300)\r1 + ", "ring\n")
	term.enter("2", "3")
	term.press("setTimeout(() => null.x)\r", "TypeError")
	term.enter("state", "'resolved'")
}

func TestREPLLimitsEachInput(t *testing.T) {
	term := startREPL(t, "", "-timeout", "300ms")
	term.press("for (;;);\r", "the time limit of 300ms was reached")
	term.enter("1 + 1", "2")
}

func TestExamplesRunWhenPasted(t *testing.T) {
	examples := map[string]string{}
	for _, pattern := range []string{"../../examples/*.js", "../../README.md", "../../docs/*.md"} {
		names, err := filepath.Glob(pattern)
		if err != nil || len(names) == 0 {
			t.Fatalf("nothing matches %s: %v", pattern, err)
		}
		for _, name := range names {
			data, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			if filepath.Ext(name) == ".js" {
				examples[string(data)] = name
			}
			for _, block := range regexp.MustCompile("(?s)```js\n(.*?)```").FindAllStringSubmatch(string(data), -1) {
				examples[block[1]] = name
			}
		}
	}

	for source, name := range examples {
		_, comment, _ := strings.Cut(source, "// Output:\n")
		keys := strings.ReplaceAll(source, "\n", "\r")
		for style, paste := range map[string]string{"bracketed": bracketed(keys), "plain": keys} {
			t.Run(filepath.Base(name)+"/"+style, func(t *testing.T) {
				term := startREPL(t, "")
				shown := term.press(paste+"'the ' + 'end'\r", "\n'the end'\n")
				if strings.Contains(shown, "<input ") {
					t.Fatalf("an error:\n%s", shown)
				}
				// Echoed lines start with a prompt, and so cannot match.
				rest := shown + "\n"
				for line := range strings.Lines(comment) {
					var found bool
					if _, rest, found = strings.Cut(rest, "\n"+strings.TrimPrefix(line[len("//"):], " ")); !found {
						t.Fatalf("%q is not printed:\n%s", line, shown)
					}
					rest = "\n" + rest
				}
			})
		}
	}
}
