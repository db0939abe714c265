package tiertest

import (
	"math/bits"
	"strings"

	"pgregory.net/rapid"
)

// programs draws programs that are forForkAlone, or else forStock, forNode or both.
func programs(audience conditions) *rapid.Generator[string] {
	return programGrammar().texts("program", audience)
}

func (g grammar) texts(symbol string, c conditions) *rapid.Generator[string] {
	return rapid.Custom(func(t *rapid.T) string {
		var text strings.Builder
		coin.Draw(t, "") // rapid rejects a generator that draws nothing
		g.expand(t, &text, symbol, c)
		return text.String()
	})
}

func (g grammar) expand(t *rapid.T, text *strings.Builder, symbol string, c conditions) {
	for _, p := range g.choose(t, symbol, c).parts {
		text.WriteString(p.text)
		inner := p.within(c)
		if p.most > 0 {
			// As a slice, so that shrinking can drop a line.
			text.WriteString(strings.Join(rapid.SliceOfN(g.texts(p.symbol, inner), p.least, p.most).Draw(t, p.symbol), "\n"))
		} else if p.symbol != "" {
			g.expand(t, text, p.symbol, inner)
		}
	}
}

func (g grammar) choose(t *rapid.T, symbol string, c conditions) rule {
	rules, total := g[symbol], 0
	for _, r := range rules {
		total += r.weightUnder(c)
	}
	if total == 0 {
		panic("no rule applies for $" + symbol)
	}
	chosen := 0
	for rest := drawBelow(t, total); rest >= rules[chosen].weightUnder(c); chosen++ {
		rest -= rules[chosen].weightUnder(c)
	}
	return rules[chosen]
}

func (p part) within(c conditions) conditions {
	for _, enter := range p.scopes {
		c = enter(c)
	}
	return c
}

func (r rule) weightUnder(c conditions) int {
	if c&r.needs != r.needs || c&r.excludes != 0 {
		return 0
	}
	return r.weight
}

var coin = rapid.Bool()

// drawBelow tosses coins, because rapid's integers favour small values so much that weights would mean little.
func drawBelow(t *rapid.T, limit int) int {
	tosses := bits.Len(uint(limit - 1))
	drawn := 0
	for range tosses {
		if drawn <<= 1; coin.Draw(t, "") {
			drawn++
		}
	}
	return drawn * limit >> tosses
}
