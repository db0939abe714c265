package main

import (
	"regexp"
	"strings"
	"testing"
)

// runCase is a command line and its outcome, in which "…" stands for any text.
type runCase struct {
	args []string
	want string
}

func code(source string) []string { return []string{"-e", source} }

func matches(got, want string) bool {
	return regexp.MustCompile("(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(want), "…", ".*") + "$").MatchString(got)
}

func check(t *testing.T, files map[string]string, cases []runCase) {
	t.Helper()
	for _, c := range cases {
		if got := outcome(t, files, "", c.args...); !matches(got, c.want) {
			t.Errorf("%q:\n got %q\nwant %q", c.args, got, c.want)
		}
	}
}

func TestPrintsTheProposal(t *testing.T) {
	check(t, nil, []runCase{
		{code("class A { @((_, context) => console.log(context)) accessor x; }"), "0|{\n  kind: 'accessor',\n…name: 'x',…metadata: [Object: null prototype] {}…}\n|"},
		{code("const note = (_, c) => { c.metadata[c.name] = 1; }; @note class A {} @note class B extends A {} console.log(A[Symbol.metadata], B[Symbol.metadata], B)"),
			"0|[Object: null prototype] { A: 1 } Object <[Object: null prototype]> { B: 1 } [class B extends A]\n|"},
		{code("class A { accessor a = 'secret'; accessor b { get; #set; } = 'secret'; #c = 'secret'; static accessor #d = 'secret'; e = 1; } console.log('%o', new A(), A)"),
			"0|A { e: 1 } [class A]\n|"},
		{code("console.log({ accessor x { get() { console.log('called'); } set(v) {} } })"), "0|{ x: [Getter/Setter] }\n|"},
		{code("console.table([{ get x() { console.log('called'); } }])"), "0|┌…│ 0       │ [Getter] │\n…|"},
	})
}

func TestPrintingNeverThrows(t *testing.T) {
	check(t, nil, []runCase{
		{code("const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); console.log([proxy], Object.create(proxy))"), "0|[ <Revoked Proxy> ] …\n|"},
		{code("console.log(new Proxy({ a: 1 }, new Proxy({}, { get() { throw 1; } })))"), "0|{ a: 1 }\n|"},
		{code("class A { get [Symbol.toStringTag]() { return this[Symbol.toStringTag]; } } console.log(new A())"), "0|A {}\n|"},
		{code("class Bad extends Error { get message() { throw 1; } } console.log(new Bad())"), "0|[Bad [Error]]\n|"},
		{code("class Bad extends Error { get message() { throw 1; } } throw new Bad()"), "1||<command line>:1:62: Bad [Error]\n…"},
		{code("console.log({ a: 1, [Symbol.for('nodejs.util.inspect.custom')]() { throw 1; } })"), "0|{\n  a: 1,…}\n|"},
		{code("console.log('%s %d %j', { toString() { throw 1; } }, Object.create(null), 1n)"), "0|{ toString: [Function: toString] } [Object: null prototype] {} 1n\n|"},
		{code("Object.prototype.get = Object.prototype.value = () => 1; Reflect.ownKeys = Map.prototype.forEach = null; console.log(new Map([[1, { set a(v) {} }]]))"),
			"0|Map(1) { 1 => { a: [Setter] } }\n|"},
		{code("let a = []; for (let i = 0; i < 1e4; i++) a = [a]; console.dir(a, { depth: null })"), "0|[\n…[Array]…]\n|"},
		{code("const a = {}; Object.setPrototypeOf(a, new Proxy(a, {})); console.log(a)"), "0|Object <…> {}\n|"},
		{code("console.log(Object.create(Map.prototype), Object.create(Date.prototype), Object.create(Buffer.prototype), Object.create(URL.prototype))"), "0|Map {} Date {} Buffer {} URL {}\n|"},
		{code("console.log(new Uint8Array(1e8))"), "0|Uint8Array(100000000) [\n…... 99999900 more items\n]\n|"},
		{code("console.log(globalThis, process, Buffer, URL, console)"), "0|…|"},
	})
}

func TestErrorsPrintWithStackAndCause(t *testing.T) {
	files := map[string]string{"m.js": "exports.é = () => new Error('inner');"}
	check(t, files, []runCase{
		{code("console.log(require('./m').é())"), "0|Error: inner\n    at m.js:1:19\n    at <command line>:1:29\n|"},
		{code("throw Object.assign(new Error('outer', { cause: require('./m').é() }), { code: 7 })"),
			"1||<command line>:1:21: Error: outer\n…^\n    at <anonymous> (<command line>:1:21) {\n  code: 7,\n  [cause]: Error: inner\n      at m.js:1:19\n…\n}\n"},
		{code("throw { a: [1n] }"), "1||<command line>:1:1: Uncaught { a: [ 1n ] }\n…"},
		{code("throw Symbol('s')"), "1||<command line>:1:1: Uncaught Symbol(s)\n…"},
		{code("Promise.reject(Object.create(null))"), "1||Unhandled rejection: [Object: null prototype] {}\n"},
	})
}

type panickingWriter struct{}

func (panickingWriter) Write([]byte) (int, error) { panic("broken") }

func TestPanicInGoIsReported(t *testing.T) {
	var stderr strings.Builder
	if got := run(code("console.log(1)"), nil, panickingWriter{}, &stderr); got != exitFailure || stderr.String() != "a built-in function failed: broken\n" {
		t.Errorf("exit code %d: %q", got, &stderr)
	}
}

func TestStopwatches(t *testing.T) {
	got := outcome(t, nil, "", "-e", "console.time(); console.time('b'); console.timeLog('b', 'note', [1]); console.timeEnd(); console.timeEnd()")
	if !regexp.MustCompile(`^0\|b: [\d.]+m?s note \[ 1 \]\ndefault: [\d.]+m?s\n\|Warning: console.time\('default'\) is not running\n$`).MatchString(got) {
		t.Errorf("got %q", got)
	}
}

func TestWhatScriptsExpect(t *testing.T) {
	t.Setenv("GREETING", "hello")
	files := map[string]string{
		"argv.js": "console.log(process.argv[1] === __filename, process.argv.slice(2), require.main === module);",
		"umd.js":  "if (typeof module === 'object') module.exports = 1; else globalThis.library = 1;",
		"user.js": "const module = 2; console.log(library, module);",
	}
	check(t, files, []runCase{
		{[]string{"-p", "({ a: 1 })", "-e", "2", "-p", "'text'"}, "0|{ a: 1 }\ntext\n|"},
		{[]string{"-version"}, "0|goja-run …\ngoja v0.0.0-20…, patched\nfeatures: AutoAccessors, GroupedAccessors, Decorators\n|"},
		{[]string{"-features", "decorators", "-version"}, "0|…\nfeatures: AutoAccessors, Decorators\n|"},
		{[]string{"argv.js", "--", "-strict", "--", "b c"}, "0|true [ '-strict', '--', 'b c' ] true\n|"},
		{[]string{"-p", "process.argv.slice(1)", "--", "a"}, "0|[ 'a' ]\n|"},
		{[]string{"-strict", "--", "argv.js"}, "0|true [] true\n|"},
		{[]string{"argv.js", "-strict"}, "1||goja-run: -strict: …: flags come before files, and a script's arguments after --\n"},
		{[]string{"umd.js", "user.js"}, "0|1 2\n|"},
		{[]string{"-p", "[process.env.GREETING, process.env.NOT_SET_ANYWHERE, require('node:process') === process]"}, "0|[ 'hello', undefined, true ]\n|"},
		{code("process.stdout.write('a'); process.stdout.write(Buffer.from('b'), () => process.stdout.write('63', 'hex')); process.stderr.write('d')"), "0|abc|d"},
		{code("process.stdout.write(1)"), "1||<command line>:1:21: TypeError: write needs a string…"},
		{code("setTimeout(console.log, 0, 'late'); try { process.exit(3); } finally { console.log('finally'); }"), "3||"},
		{code("Promise.resolve(4).then(process.exit).finally(console.log); Promise.reject(1)"), "4||"},
		{code("console.log(new (class { get [Symbol.toStringTag]() { process.exit(); } })())"), "0||"},
		{code("process.exitCode = 5; setTimeout(console.log, 0, 'ran')"), "5|ran\n|"},
		{[]string{"-p", "[Buffer.alloc(2, ''), Buffer.alloc(2, 'a')]"}, "0|[ <Buffer 00 00>, <Buffer 61 61> ]\n|"},
		{code("process.exit('soon')"), "1||…TypeError: An exit code must be an integer, not 'soon'\n…"},
		{code("setTimeout(console.log, 0, 4); Promise.resolve(2).then(console.log); queueMicrotask(() => console.log(3)); console.log(1)"), "0|1\n2\n3\n4\n|"},
		{code("queueMicrotask(() => null.x); queueMicrotask(() => console.log('ran'))"), "1||<command line>:1:27: TypeError…^\n    at <anonymous> (<command line>:1:27)\n"},
		{code("const t = performance.now(); setTimeout(() => console.log(performance.now() - t >= 20), 20)"), "0|true\n|"},
		{[]string{"-p", "const u = new URL('/b?c=1', 'http://example.com:81'); [u.origin, u.searchParams.get('c'), u instanceof URL]"}, "0|[ 'http://example.com:81', '1', true ]\n|"},
		{[]string{"-p", "[new Buffer.from('é', 'latin1'), Buffer.of(233).toString('binary'), Buffer.allocUnsafe(1), Buffer.from('é').slice(1).toString('hex')]"},
			"0|[ <Buffer e9>, 'é', <Buffer 00>, 'a9' ]\n|"},
		{[]string{"-p", "[URL.canParse('http://a:99999'), URL.canParse('/b', 'http://a'), new URL(' http://a/b\\n ').href]"}, "0|[ false, true, 'http://a/b' ]\n|"},
		{[]string{"-p", "const b = Buffer.from('é'); [b.toString('base64'), Buffer.isBuffer(b), Buffer.byteLength('é'), require('buffer').Buffer === Buffer]"}, "0|[ 'w6k=', true, 2, true ]\n|"},
	})
}

func TestStackTracesHaveNoGoNames(t *testing.T) {
	for source, name := range map[string]string{
		"require('./none')": "require", "setTimeout()": "setTimeout", "Buffer.from()": "from", "queueMicrotask()": "queueMicrotask",
		"Buffer.alloc(1).readInt32BE()": "readInt32BE", "new URLSearchParams().get()": "get",
	} {
		for _, script := range []string{source, "try { " + source + " } catch (error) { console.log(error.stack); }"} {
			if got := outcome(t, nil, "", "-e", script); !strings.Contains(got, "at "+name+" (native)") || strings.Contains(got, "goja") {
				t.Errorf("%s: %q", script, got)
			}
		}
	}
}

func TestMemoryLimit(t *testing.T) {
	limited := func(source string) []string { return []string{"-memory", "8MiB", "-e", source} }
	const reached = "the memory limit of 8MiB was reached"
	check(t, nil, []runCase{
		{limited("const kept = [];\ntry { for (;;) kept.push({}); } finally { console.log('finally'); }"), "1||<command line>:2:…: " + reached + "…"},
		{limited("setTimeout(() => 'x'.repeat(1e8))"), "1||<command line>:1:…: " + reached + "…"},
		{limited("Buffer.alloc(1e9)"), "1||…" + reached + "…"},
		{limited("for (let i = 0; i < 100; i++) 'x'.repeat(1e6); console.log('done')"), "0|done\n|"},
		{[]string{"-memory", "1.5kb", "-e", "'x'.repeat(1e6)"}, "1||…the memory limit of 1500B was reached…"},
		{[]string{"-memory", "64"}, "2||invalid value \"64\" for flag -memory: want a size with a unit…"},
		{[]string{"-memory", "-1MB"}, "2||invalid value…"},
	})
}

func TestTimeLimit(t *testing.T) {
	limited := func(source string) []string { return []string{"-timeout", "200ms", "-e", source} }
	const reached = "the time limit of 200ms was reached"
	check(t, nil, []runCase{
		{limited("function spin() {\n  try { for (let i = Date.now(); ; i++); } finally { console.log('finally'); }\n}\nspin()"), "1||<command line>:2:…: " + reached + "\n…at spin (<command line>:2:…"},
		{limited("\nsetTimeout(() => {}, 1e6)"), "1||<command line>:2:11: " + reached + " while waiting for this timer\n…"},
		{limited("setInterval(() => {}, 1)"), "1||<command line>…: " + reached + "…"},
		{limited("(function again() { setImmediate(again); })()"), "1||<command line>…: " + reached + "…"},
		{limited("(async () => { for (;;) await 1; })()"), "1||<command line>…: " + reached + "…"},
		{limited("throw new (class { get [Symbol.toStringTag]() { for (;;); } })()"), "1||<command line>:1:…: " + reached + "…"},
		{[]string{"-timeout", "1h", "-e", "setTimeout(console.log, 1, 'done')"}, "0|done\n|"},
		{[]string{"-timeout", "2"}, "2||invalid value \"2\" for flag -timeout: want a duration with a unit…"},
		{[]string{"-timeout", "-1s"}, "2||invalid value…"},
	})
}

// blockedWriter is a pipe that nobody reads.
type blockedWriter struct {
	until <-chan struct{}
}

func (w blockedWriter) Write(data []byte) (int, error) {
	<-w.until
	return len(data), nil
}

func TestTimeLimitInAFunctionThatDoesNotStop(t *testing.T) {
	var stderr strings.Builder
	got := run([]string{"-timeout", "200ms", "-e", "console.log(1)"}, nil, blockedWriter{t.Context().Done()}, &stderr)
	if got != exitFailure || stderr.String() != "<command line>: the time limit of 200ms was reached, in a built-in function that cannot be stopped\n" {
		t.Errorf("exit code %d: %q", got, &stderr)
	}
}
