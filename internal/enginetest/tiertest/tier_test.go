package tiertest

import (
	"flag"
	"log"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

var withOracles = flag.Bool("oracles", false, "compare with stock goja and Node.js too")

// The number of programs, with -short and without, unless -rapid.checks gives another.
const shortChecks, usualChecks = 600, 4000

func TestMain(m *testing.M) {
	flag.Parse()
	checks := usualChecks
	if testing.Short() {
		checks = shortChecks
	}
	if err := flag.Set("rapid.checks", strconv.Itoa(checks)); err != nil {
		log.Fatal(err)
	}
	flag.Parse() // again, so that the command line wins
	m.Run()
}

func checkProgram(t *rapid.T, audience conditions, reference *engine, others ...*engine) {
	source := programs(audience).Draw(t, "program")
	if err := compareEngines(source, reference, others...); err != nil {
		t.Fatalf("%v\n\n%s", err, source)
	}
}

func TestTierEqualsStackMachine(t *testing.T) {
	stackMachine, tiers := buildStackMachine(t), buildTiers(t)
	rapid.Check(t, func(t *rapid.T) { checkProgram(t, forForkAlone, stackMachine, tiers...) })
}

func TestTierEqualsOracles(t *testing.T) {
	if !*withOracles {
		t.Skip("needs Node.js: run 'make test-tier'")
	}
	stackMachine, tiers, stock, node := buildStackMachine(t), buildTiers(t), buildStock(t), findNode(t)
	rapid.Check(t, func(t *rapid.T) {
		checkProgram(t, forStock|forNode, stackMachine, append(tiers, stock, node)...)
		// Now and then a second program, with what one oracle or both cannot run.
		switch drawBelow(t, 16) {
		case 13:
			checkProgram(t, forStock, stackMachine, append(tiers, stock)...)
		case 14:
			checkProgram(t, forNode, stackMachine, append(tiers, node)...)
		case 15:
			checkProgram(t, forForkAlone, stackMachine, tiers...)
		}
	})
}
