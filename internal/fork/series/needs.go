package series

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var needsLine = regexp.MustCompile(`(?m)^Needs: (.+)$`)

// WithNeeds returns, in the order of s, the patch and those whose topics a line "Needs: a, b" in its message names,
// with what they need in turn.
func (s Series) WithNeeds(patch Patch) (Series, error) {
	wanted := map[string]string{patch.Topic: ""} // by which patch
	var found Series
	for _, p := range slices.Backward(s) {
		if _, ok := wanted[p.Topic]; !ok {
			continue
		}
		delete(wanted, p.Topic)
		found = append(found, p)
		if line := needsLine.FindSubmatch(p.Text); line != nil {
			for topic := range strings.SplitSeq(string(line[1]), ",") {
				wanted[strings.TrimSpace(topic)] = p.Path
			}
		}
	}
	for topic, by := range wanted {
		return nil, fmt.Errorf("%s needs %q, which is no earlier patch of its part", by, topic)
	}
	slices.Reverse(found)
	return found, nil
}
