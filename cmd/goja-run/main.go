// Command goja-run runs JavaScript files on the fork, with accessors and decorators turned on.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"example.com/goja-accessors/internal/runner"
	"example.com/goja-accessors/internal/sourcefile"
	"example.com/goja-accessors/proposal"
)

const usage = `usage: goja-run [-features list] [-strict] [-e code] [file...]

Runs the code, then the files, in order in one runtime. Reads standard input for the file "-",
or if there is nothing else to run. Exits with 1 on an uncaught error or unhandled rejection.

`

const (
	exitOK = iota
	exitFailure
	exitUsage
)

func main() {
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	options := runner.Options{Features: proposal.All, Stdout: stdout, Stderr: stderr}
	var scripts []runner.Script

	flags := flag.NewFlagSet("goja-run", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	flags.Var(&options.Features, "features", "comma-separated `list` of AutoAccessors, GroupedAccessors, Decorators, All or None")
	flags.BoolVar(&options.Strict, "strict", false, "run the code and the files in strict mode")
	flags.Func("e", "run `code`", func(code string) error {
		name := "<command line>"
		if len(scripts) > 0 {
			name = fmt.Sprintf("<command line %d>", len(scripts)+1)
		}
		scripts = append(scripts, runner.Script{Name: name, Source: code})
		return nil
	})
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return exitOK
	} else if err != nil {
		return exitUsage
	}

	files := flags.Args()
	if len(files) == 0 && len(scripts) == 0 {
		files = []string{"-"}
	}
	// All files are read first, so that a mistyped name stops the run before it has any effect.
	for _, name := range files {
		script, err := readScript(name, stdin)
		if err != nil {
			fmt.Fprintln(stderr, "goja-run:", err)
			return exitFailure
		}
		scripts = append(scripts, script)
	}

	if err := runner.Run(scripts, options); err != nil {
		fmt.Fprintln(stderr, err)
		return exitFailure
	}
	return exitOK
}

func readScript(name string, stdin io.Reader) (runner.Script, error) {
	if name != "-" {
		source, err := sourcefile.Read(name)
		return runner.Script{Name: name, Source: source}, err
	}
	name = "<stdin>"
	data, err := io.ReadAll(stdin)
	if err != nil {
		return runner.Script{}, fmt.Errorf("%s: %w", name, err)
	}
	source, err := sourcefile.Decode(name, data)
	return runner.Script{Name: name, Source: source}, err
}
