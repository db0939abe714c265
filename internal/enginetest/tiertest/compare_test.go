package tiertest

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"
)

// hangTimeout is a thousand times what a program takes.
const hangTimeout = 10 * time.Second

// errBadProgram is a fault of the grammar or of the reference, and says nothing about the other engines.
var errBadProgram = errors.New("the program fails")

// compareEngines runs a generated program everywhere at once, and reports the first engine that goes wrong.
func compareEngines(source string, reference *engine, others ...*engine) error {
	request := Request{Source: source, Timeout: hangTimeout}
	results := make([]Result, len(others))
	var running sync.WaitGroup
	for i, e := range others {
		running.Go(func() { results[i] = e.run(request) })
	}
	want := reference.run(request)
	running.Wait()

	if err := checkEnded(want); err != nil {
		return fmt.Errorf("%w on %s: %w", errBadProgram, reference.name, err)
	}
	if want.Uncaught != "" {
		return fmt.Errorf("%w on %s: it should catch %s", errBadProgram, reference.name, want.Uncaught)
	}
	for i, e := range others {
		if !e.isFork {
			results[i].Details = want.Details
		}
		if err := compareResults(results[i], want); err != nil {
			return fmt.Errorf("%s against %s: %w", e.name, reference.name, err)
		}
	}
	return nil
}

func checkEnded(result Result) error {
	if result.TimedOut {
		return errors.New("the program does not end")
	}
	if result.Panic != "" {
		return fmt.Errorf("panic: %s", result.Panic)
	}
	return nil
}

func compareResults(got, want Result) error {
	if err := checkEnded(got); err != nil {
		return err
	}
	return errors.Join(
		compareLines("uncaught errors", got.Uncaught, want.Uncaught),
		compareLines("traces", got.Trace, want.Trace),
		compareLines("details", got.Details, want.Details))
}

func compareLines(what, got, want string) error {
	if got == want {
		return nil
	}
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	same := 0
	for same < min(len(gotLines), len(wantLines)) && gotLines[same] == wantLines[same] {
		same++
	}
	const shown = 4
	from := func(lines []string) []string { return lines[same:min(same+shown, len(lines))] }
	return fmt.Errorf("the %s differ in line %d:\nafter %q\n  got %q\n want %q", what, same+1, wantLines[max(0, same-shown):same], from(gotLines), from(wantLines))
}
