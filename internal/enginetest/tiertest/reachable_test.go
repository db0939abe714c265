package tiertest

import "testing"

// A rule that programs never reach tests nothing, and would go unnoticed.
func TestEveryRuleIsReachable(t *testing.T) {
	type place struct {
		symbol string
		c      conditions
	}
	g, visited, reached := programGrammar(), map[place]bool{}, map[*rule]bool{}
	var visit func(place)
	visit = func(at place) {
		if visited[at] {
			return
		}
		visited[at] = true
		applies := false
		for i, r := range g[at.symbol] {
			if r.weightUnder(at.c) == 0 {
				continue
			}
			applies, reached[&g[at.symbol][i]] = true, true
			for _, p := range r.parts[:len(r.parts)-1] {
				visit(place{p.symbol, p.within(at.c)})
			}
		}
		if !applies {
			t.Fatalf("no rule for $%s applies under the conditions %b", at.symbol, at.c)
		}
	}
	for _, audience := range []conditions{forForkAlone, forStock, forNode, forStock | forNode} {
		visit(place{"program", audience})
	}
	for symbol, rules := range g {
		for i := range rules {
			if !reached[&rules[i]] {
				t.Errorf("rule %d for $%s cannot be reached", i+1, symbol)
			}
		}
	}
}
