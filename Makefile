# The series tool has to run before there is a fork to build against.
SERIES := GOWORK=off go run ./internal/cmd/series
# Set here so that a GOWORK in the environment cannot swap the fork for stock goja.
export GOWORK := $(CURDIR)/go.work

FUZZTIME ?= 15m
CHECKS ?= 20000

.DEFAULT_GOAL := help
.NOTPARALLEL:
.PHONY: help goja patches build run test test-race test-platforms test262 test-nodejs test-oracles test-tier test-mutants test-stock \
	test-sobek sobek-overlay example-modules \
	fuzz fuzz-tier fuzz-builtins lint apidiff verify-series verify-series-long mobx bench bench-docs bench-instructions pr rebase

help: ## list the targets
	@awk -F':.*## ' '/^[a-z0-9-]+:.*## / { printf "  %-20s %s\n", $$1, $$2 }' Makefile

goja: ## make goja/ from the pinned module and patches/
	@$(SERIES) sync

patches: ## write the commits in goja/ back to patches/
	@$(SERIES) export

build: goja ## build bin/goja-run and bin/goja-fork
	go build -o bin/ ./cmd/...

run: goja ## run an example, or FILE=script.js
	@go run ./cmd/goja-run "$(or $(FILE),examples/customer.js)"

test: goja ## our tests and upstream's, on the fork
	GOWORK=off go test -C goja ./...
	GOWORK=off go test -C goja -short -tags goja_always_hot .
	go test -tags goja_always_hot ./conformance
	go test -timeout 30m ./...
	GOWORK=off go test -C bench ./...

test-race: goja ## the tests that share programs between goroutines, with the race detector
	GOWORK=off go test -C goja -race -run 'Shared|Feature|Interrupt|WeakMap|Hot|IsHeld' . ./parser
	go test -race ./proposal ./examples/service ./conformance
	go test -race -run 'Shared|Interrupt' ./internal/robustness

test-platforms: goja ## the engine's tests on 32 bits, and its build for WebAssembly
	@scripts/test-platforms

test262: goja ## test262 with the features off and on, and always hot; TEST262=dir names a checkout
	@scripts/test262

test-stock: goja ## compare what the fork and stock goja accept, over all of test262
	@scripts/test-stock

test-nodejs: goja ## goja_nodejs's own tests on the fork, with the features off and on
	@scripts/test-nodejs

test-sobek: goja ## sobek's tests, our suite and test262 on the fork of sobek
	@scripts/test-sobek

sobek-overlay: ## fit overlay/ to the series; EDIT=part/topic opens one patch, UPSTREAM=version moves sobek's pin
	@$(SERIES) overlay $(if $(EDIT),-edit $(EDIT)) $(if $(UPSTREAM),-upstream $(UPSTREAM))

example-modules: ## install the fork of sobek into a copy of examples/modules, and run its ES modules
	GOWORK=off go build -o bin/ ./cmd/goja-fork
	mkdir -p out/modules
	cp examples/modules/main.go examples/modules/*.js out/modules/
	test -f out/modules/go.mod || cp examples/modules/go.mod out/modules/
	cd out/modules && export GOWORK=off && ../../bin/goja-fork install -engine sobek && go run . main.js

test-oracles: goja out/npm/node_modules ## long differential tests against Node.js and Babel; CHECKS=n
	go test ./internal/differential -count=1 -timeout 0 -v -run Node -npm $(CURDIR)/out/npm -rapid.checks $(CHECKS) -rapid.nofailfile
	go test ./cmd/goja-run -count=1 -timeout 0 -v -run Node -values $(CHECKS)

test-tier: goja ## compare the register tier with the stack machine, stock goja and Node.js; CHECKS=n
	go test ./internal/tiertest -count=1 -timeout 0 -v -run Oracles -oracles -rapid.checks $(CHECKS) -rapid.nofailfile

test-mutants: goja ## break the engine in several ways, and see the differential tests notice
	go test -p 1 ./internal/differential ./internal/tiertest -count=1 -timeout 0 -v -run Mutants -mutants

fuzz: goja fuzz-tier fuzz-builtins ## fuzz the register tier, the built-ins, the parser, the compiler and the VM; FUZZTIME=15m each
	for target in FuzzParse FuzzCompile FuzzRun; do \
		go test ./internal/robustness -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) || exit; \
	done

fuzz-tier: goja ## fuzz only the register tier, against the stack machine
	go test ./internal/tiertest -tags goja_always_hot -run '^$$' -fuzz '^FuzzTier$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 20x

fuzz-builtins: goja ## fuzz only the built-in functions
	go test ./internal/runaway -run '^$$' -fuzz '^FuzzBuiltIns$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 20x

lint: goja ## gofmt, go vet and staticcheck
	@scripts/lint

apidiff: goja ## show that the fork only adds to goja's API
	@scripts/apidiff

verify-series: ## git am on the pinned goja, with the build and the short tests after each part
	@$(SERIES) verify

verify-series-long: ## the same after each patch, and for each fix by itself
	@$(SERIES) verify-long

mobx: build out/npm/node_modules ## run examples/mobx on MobX from npm
	@scripts/mobx

bench: goja ## compare with stock goja, esbuild, QuickJS and Node.js; BENCHFLAGS='-run Auto -count 5'
	GOWORK=off go run -C bench . $(BENCHFLAGS)

bench-docs: goja ## bench, and rewrite the tables and the chart of docs/performance.md
	GOWORK=off go run -C bench . -docs ../docs $(BENCHFLAGS)

bench-instructions: goja ## compare CPU instructions on code with no new syntax; needs valgrind
	GOWORK=off go run -C bench . -instructions -run '^(Field.*|Calls|Objects|Arrays|Strings|Regexps|CompilePlain|NewRuntime)$$' $(BENCHFLAGS)

pr: ## write a pull request for each part into out/pr
	@$(SERIES) pr out/pr
	@echo "Wrote out/pr, with a directory for each part. The text of the proposal's pull request is out/pr/pull-request.md."

rebase: ## move the pin and replay the series: UPSTREAM=version
	@test -n "$(UPSTREAM)" || { echo "usage: make rebase UPSTREAM=version" >&2; exit 2; }
	@$(SERIES) rebase $(UPSTREAM)

out/npm/node_modules: scripts/package.json
	mkdir -p out/npm
	cp scripts/package.json out/npm/
	cd out/npm && npm install --no-audit --no-fund
	touch $@
