package workload

import (
	"regexp"
	"strings"

	"example.com/goja-accessors/bench/protocol"
)

var habitMethod = regexp.MustCompile(`(?m)^  (\w+)\(\) \{( return later)?`)

// habits are the methods in scripts/habits.js.
func habits() (workloads []Workload) {
	for _, match := range habitMethod.FindAllStringSubmatch(script("habits"), -1) {
		name := match[1]
		workloads = append(workloads, Workload{
			Name: "Habit" + strings.ToUpper(name[:1]) + name[1:], Mode: protocol.Call, Ops: 1, HasJobs: match[2] != "",
			Plain: script("habits") + "function run() { return String(habits." + name + "()); }",
		})
	}
	return workloads
}
