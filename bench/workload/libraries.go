package workload

import (
	"example.com/goja-accessors/bench/npm"
	"example.com/goja-accessors/bench/protocol"
)

// libraries have no Want: the engines must agree on their whole output, which finish returns.
func libraries() []Workload {
	library := func(name, entry string, files ...string) Workload {
		return Workload{
			Name: name, Mode: protocol.Call, Ops: 1, MinCalls: 5, Plain: script(files...),
			Prelude: func(p npm.Packages) (string, error) { return p.Bundle(entry) },
		}
	}
	mobx := library("MobX", `module.exports = require("mobx");`, "mobx.plain", "mobx.run")
	mobx.Proposal, mobx.Lowerable = script("mobx.proposal", "mobx.run"), true
	return []Workload{
		library("TypeScript", `module.exports = require("typescript");`, "service", "typescript"),
		// react-dom/server also loads the streaming renderer, which needs a browser's globals.
		library("React", `module.exports = {
			...require("react"),
			...require("./node_modules/react-dom/cjs/react-dom-server-legacy.browser.production.js"),
		};`, "request", "react"),
		library("Lodash", `module.exports = require("lodash");`, "request", "lodash"),
		library("Highlight", `module.exports = require("highlight.js/lib/core");
			module.exports.registerLanguage("typescript", require("highlight.js/lib/languages/typescript"));`, "service", "highlight"),
		mobx,
		{Name: "JSONRoundTrip", Mode: protocol.Call, Ops: 1, Plain: script("request", "json-round-trip")},
	}
}
