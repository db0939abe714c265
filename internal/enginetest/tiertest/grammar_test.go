package tiertest

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// A grammar is the rules for each symbol. In its files a symbol stands on a line of its own, above its rules:
//
//	3 loop !strict | text    a rule of weight 3, for where the first condition holds and the second does not
//	= a ; b ; c              three rules of weight 1
//
// In a text, \n is a line break, $name is a symbol, $name{1,3} is that symbol on one to three lines, and
// $name@scope is that symbol in one of the scopes. Failures shrink towards the first rule.
type grammar map[string][]rule

type rule struct {
	weight          int
	needs, excludes conditions
	parts           []part
}

// A part is text, and then a symbol unless the rule ends.
type part struct {
	text, symbol string
	least, most  int // both 0 if the symbol is not repeated
	scopes       []scope
}

var (
	weightedRule = regexp.MustCompile(`^(\d+)([ !\w]*) \| ?(.*)$`)
	symbolUse    = regexp.MustCompile(`\$([a-zA-Z]+)(?:\{(\d),(\d)\})?((?:@\w+)*)`)
)

var programGrammar = sync.OnceValue(func() grammar {
	g, err := loadGrammar("testdata/grammar")
	if err != nil {
		panic(err)
	}
	return g
})

func loadGrammar(dir string) (grammar, error) {
	files, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	g := grammar{}
	for _, file := range files {
		text, err := os.ReadFile(filepath.Join(dir, file.Name()))
		if err != nil {
			return nil, err
		}
		if err := g.add(string(text)); err != nil {
			return nil, fmt.Errorf("%s: %w", file.Name(), err)
		}
	}
	return g, nil
}

func (g grammar) add(text string) error {
	var symbol string
	for line := range strings.Lines(text) {
		content := strings.TrimSpace(line)
		var rules []string
		switch {
		case content == "" || content[0] == '#':
		case line[0] != ' ':
			if symbol = content; g[symbol] != nil {
				return fmt.Errorf("%s is defined twice", symbol)
			}
		case content[0] == '=':
			for choice := range strings.SplitSeq(content[2:], " ; ") {
				rules = append(rules, "1 | "+choice)
			}
		default:
			rules = []string{content}
		}
		for _, text := range rules {
			r, err := parseRule(text)
			if err != nil {
				return fmt.Errorf("%s: %w", text, err)
			}
			g[symbol] = append(g[symbol], r)
		}
	}
	return nil
}

func parseRule(text string) (r rule, err error) {
	match := weightedRule.FindStringSubmatch(text)
	if match == nil {
		return r, fmt.Errorf("no weight")
	}
	r.weight, _ = strconv.Atoi(match[1])
	for word := range strings.FieldsSeq(match[2]) {
		name, negated := strings.CutPrefix(word, "!")
		switch condition := conditionsByName[name]; {
		case condition == 0:
			return r, fmt.Errorf("unknown condition %s", name)
		case negated:
			r.excludes |= condition
		default:
			r.needs |= condition
		}
	}
	r.parts, err = parseParts(strings.ReplaceAll(match[3], `\n`, "\n"))
	return r, err
}

func parseParts(text string) ([]part, error) {
	var parts []part
	for _, use := range symbolUse.FindAllStringSubmatch(text, -1) {
		p := part{symbol: use[1]}
		p.text, text, _ = strings.Cut(text, use[0])
		p.least, _ = strconv.Atoi(use[2])
		p.most, _ = strconv.Atoi(use[3])
		for _, name := range strings.Split(use[4], "@")[1:] {
			if scopes[name] == nil {
				return nil, fmt.Errorf("unknown scope %s", name)
			}
			p.scopes = append(p.scopes, scopes[name])
		}
		parts = append(parts, p)
	}
	return append(parts, part{text: text}), nil
}
