# The series tool has to run before there is a fork to build against.
SERIES := GOWORK=off go run ./internal/fork/cmd/series
# Set here so that a GOWORK in the environment cannot swap the fork for stock goja.
export GOWORK := $(CURDIR)/go.work

FUZZTIME ?= 15m
CHECKS ?= 20000
ADDRESS ?= localhost:8000
CHECKED := goja_always_hot,goja_checked
LONG_TESTS := ./cmd/goja-fork ./internal/fork/worktree ./internal/enginetest/runaway ./internal/enginetest/tiertest

.DEFAULT_GOAL := help
.NOTPARALLEL:
.PHONY: help run build playground playground-site test lint
.PHONY: goja fold patches listing unicode-tables cldr-data sobek-overlay rebase pr
.PHONY: test-long test-checked test-race test-platforms test262 test-stock test-nodejs test-sobek test-lower test-playground apidiff verify-series
.PHONY: test-packages test-oracles test-tier test-mutants fuzz fuzz-tier fuzz-builtins fuzz-regexps verify-series-long
.PHONY: bench bench-docs bench-instructions
.PHONY: mobx example-modules example-sobek

##@ Every day

help: ## list the targets
	@awk -F':.*## ' '/^##@ / { printf "%s%s\n", groups++ ? "\n" : "", substr($$0, 5) } \
		/^[a-z0-9-]+:.*## / { printf "  %-20s %s\n", $$1, $$2 }' Makefile

run: goja ## run an example, or FILE=script.js
	@go run ./cmd/goja-run "$(or $(FILE),examples/customer.js)"

build: goja ## build bin/goja-run, bin/goja-fork and bin/goja-lower
	go build -o bin/ ./cmd/...

playground: goja out/playground-npm/node_modules ## build the playground into out/playground, and serve it; needs npm; ADDRESS=localhost:8000
	go run ./playground/site -serve $(ADDRESS)

playground-site: goja out/playground-npm/node_modules ## only build it
	go run ./playground/site

test: goja ## our tests and upstream's, on the fork, in about five minutes
	GOWORK=off go test -C goja ./...
	GOWORK=off go test -C goja -short -tags goja_always_hot .
	go test -tags goja_always_hot ./conformance
	go test -short ./...
	GOWORK=off go test -C bench ./...

lint: goja ## gofmt, go vet and staticcheck
	@scripts/lint

##@ Changing the engine

goja: ## make goja/ from the pinned module and patches/
	@$(SERIES) sync

fold: ## put the edits in goja/ into the patches that own those lines; PATCH=topic takes new and upstream lines
	@$(SERIES) fold "$(PATCH)"

patches: ## write the commits in goja/ back to patches/
	@$(SERIES) export

listing: goja ## print a function's stack code and register code: FILE=script.js FUNCTION=name
	@go run ./internal/enginetest/cmd/listing "$(FILE)" "$(FUNCTION)"

unicode-tables: goja ## write the regexp matcher's Unicode tables into goja/ anew; needs npm
	mkdir -p out/unicode
	cp scripts/unicode/* out/unicode/
	cd out/unicode && npm install --no-audit --no-fund && node tables.js >unicode.txt
	cp out/unicode/unicode.txt goja/internal/jsregexp/

cldr-data: ## write the locale data of package intl anew; needs npm
	mkdir -p out/cldr
	cp scripts/cldr/* out/cldr/
	cd out/cldr && npm install --no-audit --no-fund && node generate.js $(CURDIR)/intl/internal/cldr

sobek-overlay: ## fit overlay/ to the series; EDIT=part/topic opens one patch, UPSTREAM=version moves sobek's pin
	@$(SERIES) overlay $(if $(EDIT),-edit $(EDIT)) $(if $(UPSTREAM),-upstream $(UPSTREAM))

rebase: ## move the pin and replay the series: UPSTREAM=version
	@test -n "$(UPSTREAM)" || { echo "usage: make rebase UPSTREAM=version" >&2; exit 2; }
	@$(SERIES) rebase $(UPSTREAM)

pr: ## write a pull request for each part into out/pr
	@$(SERIES) pr out/pr
	@echo "Wrote out/pr, with a directory for each part. The text of the proposal's pull request is out/pr/pull-request.md."

##@ More tests that CI runs

test-long: goja ## the slow tests of the installer, the series tools and the limits, which 'make test' leaves out
	go test -timeout 30m $(LONG_TESTS)

test-checked: goja ## the engine's tests and the language's with every unsafe cast checked, always hot
	GOWORK=off go test -C goja -tags $(CHECKED) .
	go test -tags $(CHECKED) ./conformance ./internal/enginetest/moduletest

test-race: goja ## the tests that share programs between goroutines, with the race detector
	GOWORK=off go test -C goja -race -run 'Shared|Feature|Interrupt|WeakMap|Hot|IsHeld' . ./parser
	go test -race ./proposal ./loader ./web ./examples/service ./conformance
	go test -race -run 'Shared|Interrupt' ./internal/enginetest/robustness ./intl

test-platforms: goja ## the engine's tests on 32 bits, and those of the limits on WebAssembly
	@scripts/test-platforms

test262: goja ## test262 with the features off and on, and always hot; TEST262=dir names a checkout
	@scripts/test262

test-stock: goja ## compare what the fork and stock goja accept, over all of test262
	@scripts/test-stock

test-nodejs: goja ## goja_nodejs's own tests on the fork, with the features off and on
	@scripts/test-nodejs

test-sobek: goja ## sobek's tests, our suite and test262 on the fork of sobek
	@scripts/test-sobek

test-lower: goja ## goja-lower on all of test262, and evanw/decorator-tests lowered on Node.js
	@scripts/test-lower

test-playground: playground-site ## drive the playground in Chromium
	go test -tags browser ./playground -count=1

apidiff: goja ## show that the fork only adds to goja's API
	@scripts/apidiff

verify-series: ## git am on the pinned goja, with the build and the short tests after each part
	@$(SERIES) verify

##@ Tests that take long or need npm

test-packages: goja out/packages/node_modules ## import popular packages from npm as they are installed, and compare with Node.js
	go test ./internal/enginetest/packages -count=1 -v -installed $(CURDIR)/out/packages

test-oracles: goja out/npm/node_modules ## long differential tests against Node.js and Babel; CHECKS=n
	go test ./internal/enginetest/differential -count=1 -timeout 0 -v -run Node -npm $(CURDIR)/out/npm -rapid.checks $(CHECKS) -rapid.nofailfile
	go test ./cmd/goja-run -count=1 -timeout 0 -v -run Node -values $(CHECKS)
	go test ./internal/enginetest/regexptest -count=1 -timeout 0 -v -pairs $$((50 * $(CHECKS)))
	go test ./internal/enginetest/moduletest -count=1 -timeout 0 -v -draws $(CHECKS)
	go test ./internal/enginetest/intltest -count=1 -timeout 0 -v -run Node -calls $$((5 * $(CHECKS) / 2))
	go test ./internal/enginetest/lowertest -count=1 -timeout 0 -v -run Drawn -rapid.checks $(CHECKS) -rapid.nofailfile

test-tier: goja ## compare the register tier with the stack machine, stock goja and Node.js; CHECKS=n
	go test ./internal/enginetest/tiertest -count=1 -timeout 0 -v -run Oracles -oracles -rapid.checks $(CHECKS) -rapid.nofailfile

test-mutants: goja ## break the engine in several ways, and see the differential tests notice
	go test -p 1 ./internal/enginetest/differential ./internal/enginetest/tiertest -count=1 -timeout 0 -v -run Mutants -mutants

fuzz: goja fuzz-tier fuzz-builtins fuzz-regexps ## fuzz the register tier, the built-ins, regexps, the parser, the compiler and the VM; FUZZTIME=15m each
	for target in FuzzParse FuzzCompile FuzzRun; do \
		go test ./internal/enginetest/robustness -tags goja_checked -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) || exit; \
	done

fuzz-tier: goja ## fuzz only the register tier, against the stack machine
	go test ./internal/enginetest/tiertest -tags $(CHECKED) -run '^$$' -fuzz '^FuzzTier$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 20x

fuzz-builtins: goja ## fuzz only the built-in functions
	go test ./internal/enginetest/runaway -tags goja_checked -run '^$$' -fuzz '^FuzzBuiltIns$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 20x

fuzz-regexps: goja ## fuzz only the parser and the matcher of regular expressions
	GOWORK=off go test -C goja ./internal/jsregexp -run '^$$' -fuzz '^FuzzShortcuts$$' -fuzztime $(FUZZTIME)

verify-series-long: ## the same after each patch, and for each fix by itself
	@$(SERIES) verify-long

##@ Benchmarks

bench: goja ## compare with stock goja, esbuild, QuickJS and Node.js; BENCHFLAGS='-run Auto -count 5'
	GOWORK=off go run -C bench . $(BENCHFLAGS)

bench-docs: goja ## bench, and rewrite the tables and the chart in docs/
	GOWORK=off go run -C bench . -docs ../docs $(BENCHFLAGS)

bench-instructions: goja ## compare CPU instructions on code with no new syntax; needs valgrind
	GOWORK=off go run -C bench . -instructions -run '^(Field.*|Calls|Objects|Arrays|Strings|Regexps|CompilePlain|NewRuntime)$$' $(BENCHFLAGS)

##@ Examples

mobx: build out/npm/node_modules ## run examples/mobx on MobX from npm
	@scripts/mobx

example-modules: ## install the fork into a copy of examples/modules, and run its ES modules
	@scripts/example modules

example-sobek: ## the same on the fork of sobek
	@scripts/example sobek -engine sobek

out/packages/node_modules: internal/enginetest/packages/testdata/package.json
	mkdir -p out/packages
	cp $< out/packages/
	cd out/packages && npm install --no-audit --no-fund --ignore-scripts
	touch $@

out/npm/node_modules: scripts/package.json
	mkdir -p out/npm
	cp scripts/package.json out/npm/
	cd out/npm && npm install --no-audit --no-fund
	touch $@

out/playground-npm/node_modules: playground/package.json
	mkdir -p out/playground-npm
	cp $< out/playground-npm/
	cd out/playground-npm && npm install --no-audit --no-fund --ignore-scripts
	touch $@
