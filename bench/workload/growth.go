package workload

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"example.com/goja-accessors/bench/protocol"
)

// GrowthCase is a method in scripts/growth.js, and its two workloads: Large does ten times the work of Small.
type GrowthCase struct {
	Name, Small, Large string
}

const smallGrowth, largeGrowth = 3000, 30_000

var growthMethod = regexp.MustCompile(`(?m)^  (\w+)\(n\) \{`)

// GrowthCases returns them in the order of the script.
func GrowthCases() (cases []GrowthCase) {
	for _, match := range growthMethod.FindAllStringSubmatch(script("growth"), -1) {
		name := match[1]
		prefix := "Growth" + strings.ToUpper(name[:1]) + name[1:]
		cases = append(cases, GrowthCase{name, fmt.Sprint(prefix, smallGrowth), fmt.Sprint(prefix, largeGrowth)})
	}
	return cases
}

func growth() (workloads []Workload) {
	for _, c := range GrowthCases() {
		small := Workload{
			Name: c.Small, Mode: protocol.Call, Ops: 1, Size: smallGrowth, Timeout: 2 * time.Second,
			Plain: script("growth") + "function run() { return String(cases." + c.Name + "(size)); }",
		}
		large := small
		large.Name, large.Size = c.Large, largeGrowth
		workloads = append(workloads, small, large)
	}
	return workloads
}
