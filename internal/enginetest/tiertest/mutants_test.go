package tiertest

import (
	"errors"
	"strconv"
	"testing"

	"example.com/goja-accessors/internal/enginetest/mutant"
)

// Only the builds with the tier get a mutant, so it may also be in code that the stack machine shares.
var mutants = []mutant.Mutant{
	{Name: "an inherited read ignores the epoch", File: "tier_run.go", Right: "ip.site.epoch < vm.cacheEpoch {\n\t\t\t\tgoto slow\n\t\t\t}\n\t\t\tif checked", Wrong: "false {\ngoto slow\n}\nif checked"},
	{Name: "a cached write ignores the epoch", File: "tier_run.go", Right: "if e == nil || e.epoch < vm.cacheEpoch {\n\t\t\t\tgoto slow\n\t\t\t}\n\t\t\tif e.added", Wrong: "if e == nil {\ngoto slow\n}\nif e.added"},
	{Name: "an own read ignores the shape", File: "tier_run.go", Right: "case opGetOwn:\n\t\t\tif !b.isObject() || !ip.remembers(b.object().shape) {", Wrong: "case opGetOwn:\nif !b.isObject() || b.object().shape == nil || len(b.object().keys()) <= int(ip.site.slot) {"},
	{Name: "an own write ignores attributes", File: "tier_run.go", Right: "if own.tag == propertyTag {", Wrong: "if false {"},
	{Name: "a changed prototype starts no epoch", File: "object_dictionary.go", Right: "math.MaxUint8-1) + 1\n\t\to.runtime.vm.cacheEpoch++", Wrong: "math.MaxUint8-1) + 1"},
	{Name: "a changed dictionary keeps its shape", File: "object_dictionary.go", Right: "o.shape, d.order = unobservedShape, nil", Wrong: "if d.order = nil; !o.isDictionary() {\no.shape = unobservedShape\n}"},
	{Name: "a property is added to a sealed object", File: "tier_cache.go", Right: " && o.base().extensible\n", Wrong: "\n"},
	{Name: "a hole inherits nothing", File: "tier_element.go", Right: "arrays.base().hasIndexKeys() || objects.base().hasIndexKeys() ||", Wrong: ""},
	{Name: "a frozen element is written", File: "tier_run.go", Right: "*variable == nil || slotAt(variable).tag == propertyTag {", Wrong: "*variable == nil {"},
	{Name: "a sum wraps around", File: "tier_run.go", Right: " && fitsInt(int64(x.int())+int64(y.int()))", Wrong: ""},
	{Name: "zero times a negative is positive", File: "tier_run.go", Right: " && (x.int()|y.int() >= 0 || x.int() != 0 && y.int() != 0) {", Wrong: " {"},
	{Name: "a variable is read before it is initialised", File: "tier_run.go", Right: "case opCheckInit:\n\t\t\tif b.isNil() {\n\t\t\t\tgoto slow", Wrong: "case opCheckInit:\nif b.isNil() {\n*b = undefinedSlot"},
	{Name: "an accessor's field is moved whatever its attributes", File: "tier_field.go", Right: " || !o.slot(field).isField() {", Wrong: " {"},
	{Name: "an accessor's field is found whatever the shape", File: "tier_field.go", Right: " && o.shape == ip.site.shape && ", Wrong: " && o.shape != nil && len(o.keys()) > int(ip.k) && "},
	{Name: "a reused iterator goes on where it was", File: "array_iteration.go", Right: "it.state.obj, it.state.nextIdx = o, 0", Wrong: "it.state.obj = o"},
	{Name: "a lazy call has its caller's scope", File: "tier_run.go", Right: "(*op)(h), f.stash;", Wrong: "(*op)(h), scope;"},
	{Name: "a lazy call finds old values for missing arguments", File: "tier_run.go", Right: "r.fillMissing(args, f.warmth.header.params())", Wrong: ""},
	{Name: "a lazy call ignores the limit on calls", File: "tier_lazy.go", Right: "if len(vm.callStack)+lazyContexts > vm.maxCallStackSize {", Wrong: "if false {"},
	{Name: "a callback visits holes", File: "tier_each.go", Right: "if kind == intrinsicFind || kind == intrinsicFindIndex {", Wrong: "if true {"},
	{Name: "the table of reads ignores the epoch", File: "tier_reads.go", Right: " && l.epoch >= vm.cacheEpoch", Wrong: ""},
	{Name: "strings of one length are equal", File: "tier_run.go", Right: "if !sameText(text.ascii(), v.ascii()) {", Wrong: "if false {"},
	{Name: "a decrement is an increment", File: "tier_shorten.go", Right: "ip.k = -1", Wrong: ""},
	{Name: "a switch has no gaps", File: "tier_shorten.go", Right: "c.targets[i] = c.other", Wrong: "c.targets[i] = row[0].branch(true)"},
	{Name: "arguments part from the parameters", File: "tier_arguments.go", Right: "if ip.c != mapped {", Wrong: "if true {"},
	{Name: "a lazy call() is missing from stack traces", File: "tier_lazy.go", Right: "call.via != viaNothing {", Wrong: "call.via != viaNothing && call.via != viaCall {"},
	{Name: "a stash is reused although a closure has it", File: "tier_closure.go", Right: "lazy.scope.capture()", Wrong: ""},
	{Name: "a reused stash keeps its values", File: "tier_stash.go", Right: "clear(s.values)", Wrong: ""},
	{Name: "a regexp literal is reused although a script has seen it", File: "tier_regexp.go", Right: "if ip.sense && !ip.next().readsData(o, vm) {", Wrong: "if false {"},
	{Name: "for-in misses a key that Object.prototype gains", File: "tier_iterate.go", Right: "t.noInheritedKeysEpoch == vm.cacheEpoch+1 {", Wrong: "t.noInheritedKeysEpoch != 0 {"},
	{Name: "splice() never returns its elements", File: "tier_intrinsic.go", Right: "ip.outcome != outcomeUnused", Wrong: "false"},
	{Name: "a return leaves its try open", File: "tier_translate_instruction.go", Right: "t.emit(op{code: opLeaveTry})", Wrong: ""},
	{Name: "a rest parameter is passed on backwards", File: "tier_rest.go", Right: "r.under(count - int(i))", Wrong: "r.under(1 + int(i))"},
	{Name: "a raised frame loses its parameters", File: "tier_rest.go", Right: "r.copyHead(s.r, params)", Wrong: "r.copyHead(s.r, 0)"},
	{Name: "a wrapper misses a new apply()", File: "tier_wrapped.go", Right: " && s.fixed.read(f, s.name).ptr == s.constant.ptr", Wrong: ""},
	{Name: "lazy arguments stay after a change", File: "object_args_lazy.go", Right: "func (a *lazyArguments) setOwnStr(p unistring.String, v Value, throw bool) bool {", Wrong: "func (a *lazyArguments) setOwnStr(p unistring.String, v Value, throw bool) bool {\nif a != nil {\nreturn true\n}"},
	{Name: "a lazy try forgets the calls before it", File: "tier_try.go", Right: "tf.callStackLen += s.contexts()", Wrong: ""},
	{Name: "a string beyond ASCII is indexed from its mark", File: "tier_text.go", Right: "text[i+1]", Wrong: "text[i]"},
	{Name: "instanceof ignores Symbol.hasInstance", File: "tier_instance.go", Right: " || f.base().symValues != nil && f.base().symValues.has(SymHasInstance)", Wrong: ""},
	{Name: "a typed array is iterated from its second element", File: "tier_typed.go", Right: "element(int(it.nextIdx))", Wrong: "element(int(it.nextIdx) + 1)"},
	{Name: "any operand is harmless", File: "tier_harmless.go", Right: "s.first&first != 0 && ", Wrong: "first != 0 && "},
	{Name: "a reference is put off across a jump", File: "tier_translate.go", Right: "(t.isLabel(t.pc) || !t.needsNoRef(t.source[t.pc]))", Wrong: "false"},
	{Name: "a missing optional method leaves its receiver", File: "tier_call.go", Right: "*r.at(ip.top - reg(2*regSize)) = undefinedSlot", Wrong: ""},
	{Name: "a loop over an array skips an element", File: "tier_run.go", Right: "loop.state.nextIdx++", Wrong: "loop.state.nextIdx += 1 + i&1"},
	{Name: "a yield* loses its result", File: "tier_generator.go", Right: "vm.send(c.waiting, result)", Wrong: "vm.send(c.waiting, _undefined)"},
	{Name: "what a delegate throws passes its generator by", File: "tier_generator.go", Right: "vm.enterGenerator(c.waiting)", Wrong: ""},
	{Name: "a descriptor misses a field that Object.prototype gains", File: "object_descriptor.go", Right: "vm.tierState.noDescriptorFieldEpoch != vm.cacheEpoch+1 {", Wrong: "vm.tierState.noDescriptorFieldEpoch == 0 {"},
	{Name: "a computed key is added past a new setter", File: "tier_lookup.go", Right: "next.plainKeyEpoch == uint32(vm.cacheEpoch+1)", Wrong: "next.plainKeyEpoch != 0"},
	{Name: "a string inherits no elements", File: "tier_element.go", Right: " && vm.textsInheritNoElements()", Wrong: ""},
	{Name: "push() takes only its first argument", File: "tier_array.go", Right: "range args[1:] {", Wrong: "range args[:0] {"},
	{Name: "at() never counts from the end", File: "tier_array.go", Right: "i += length", Wrong: "i = 0"},
	{Name: "an array literal misplaces its leading constants", File: "tier_allocate.go", Right: "copy(values, leading)", Wrong: "copy(values, leading[1:])"},
	{Name: "a wrapped call is fused over a variable", File: "tier_wrapped.go", Right: " get.a == ip.a+reg(regSize) &&", Wrong: ""},
	{Name: "each private method is the first", File: "tier_resolve.go", Right: "slotAt(&typ.methods[name.idx])", Wrong: "slotAt(&typ.methods[0])"},
	{Name: "super misses a change to a prototype", File: "tier_resolve.go", Right: "epoch: vm.cacheEpoch, place: inSuperSlot", Wrong: "epoch: everyEpoch, place: inSuperSlot"},
	{Name: "the marker of a spread outlives its call", File: "tier_operand.go", Right: "t.markers.put(len(t.stack), false)", Wrong: ""},
}

func TestMutantsFitTheEngine(t *testing.T) {
	for _, m := range mutants {
		m.Overlay(t, "../../../goja")
	}
}

// TestMutantsAreCaught shows that as many programs as the short test draws find each mutant.
func TestMutantsAreCaught(t *testing.T) {
	mutant.SkipUnlessRequested(t)
	stackMachine, generator := buildStackMachine(t), programs(forForkAlone)
	for _, m := range mutants {
		t.Run(m.Name, func(t *testing.T) {
			// Building takes longer than running, and the first build mostly suffices.
			for _, tags := range []string{alwaysHot, ""} {
				broken := buildFork(t, "the build with the tags "+strconv.Quote(tags), tags, m.Overlay(t, "../../../goja"))
				for seed := range shortChecks {
					if err := compareEngines(generator.Example(seed), stackMachine, broken); errors.Is(err, errBadProgram) {
						t.Fatalf("%v\n\n%s", err, generator.Example(seed))
					} else if err != nil {
						t.Logf("caught by program %d: %.300v", seed+1, err)
						return
					}
				}
			}
			t.Errorf("not caught by %d programs", shortChecks)
		})
	}
}
