package robustness

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dop251/goja"
)

// The vault's storage holds a secret that no getter returns, and a value that only its #set may change.
const vault = `
var contexts = [];
const make = () => class {
  accessor hidden { #set; } = "TOP" + "SECRET";
  static accessor hidden2 { #set; } = "TOP" + "SECRET";
  accessor guarded { get; #set; } = "intact";
  @((value, context) => { contexts.push(value, context); }) accessor neighbour;
  accessor half { @((value, context) => { contexts.push(value, context); }) get; #set; } = "intact";
  static use(o) { o.#guarded = "written"; }
};
var Vault = make(), Twin = make(), vault = new Vault();
`

func TestPrivateStaysPrivate(t *testing.T) {
	// The attack collects all that reflection reaches, calls each function on the vault in several ways, and
	// keeps every result and message.
	const attack = `
	const seen = new Set(), texts = [];
	const builtIns = new Set([Object.prototype, Function.prototype]);
	function visit(value) {
	  if (Object(value) !== value) return texts.push(String(value));
	  if (seen.has(value) || builtIns.has(value) || value === Vault.use) return;
	  seen.add(value);
	  visit(Object.getPrototypeOf(value));
	  for (const key of Reflect.ownKeys(value)) {
	    visit(key);
	    Object.values(Object.getOwnPropertyDescriptor(value, key)).forEach(visit);
	  }
	}
	[vault, Twin, contexts].forEach(visit);
	const spy = target => new Proxy(target, new Proxy({}, { get: (_, trap) => (...args) => (args.forEach(visit), Reflect[trap](...args)) }));
	const functions = [...seen].filter(value => typeof value === "function");
	for (const fn of functions) {
	  texts.push(String(fn));
	  for (const target of [vault, Vault, spy(vault), Object.create(vault)]) {
	    for (const call of [() => fn.call(target, "written"), () => fn(target, "written"), () => JSON.stringify({ ...target })]) {
	      try { visit(call()); } catch (error) { texts.push(error.stack); }
	    }
	  }
	}
	[functions.length, texts.join("\n"), vault.guarded + " " + vault.half];`

	rt := newRuntime()
	v, err := rt.RunString(vault + attack)
	if err != nil {
		t.Fatal(err)
	}
	result := v.ToObject(rt)
	if n := result.Get("0").ToInteger(); n < 20 {
		t.Errorf("the attack only found %d functions", n)
	}
	if texts := result.Get("1").String(); strings.Contains(texts, "TOPSECRET") || strings.Contains(texts, " storage") {
		t.Errorf("the storage shows:\n%s", texts)
	}
	if state := result.Get("2").String(); state != "intact intact" {
		t.Errorf("a private setter was reached: %s", state)
	}
}

func TestStorageIsNotExported(t *testing.T) {
	rt := newRuntime()
	if _, err := rt.RunString(vault); err != nil {
		t.Fatal(err)
	}
	instance := rt.Get("vault").(*goja.Object)
	json, err := instance.MarshalJSON()
	if got := fmt.Sprint(instance.Export(), instance.GetOwnPropertyNames(), instance.Symbols(), string(json), err); got != "map[] [] []{}<nil>" {
		t.Error(got)
	}
	if instance.Get("#guarded") != nil || instance.Set("guarded", 1) == nil {
		t.Error("Go reaches the private setter")
	}
}
