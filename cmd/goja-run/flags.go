package main

import (
	"flag"
	"fmt"
	"io"
	"slices"

	"example.com/goja-accessors/internal/run/runner"
	"example.com/goja-accessors/proposal"
)

const usage = `usage: goja-run [flags] [file...] [-- args...]

Runs the code, then the files, in order in one runtime. Reads standard input for the file "-".
With nothing to run, it starts a REPL at a terminal, and otherwise reads standard input.
Exits with 1 on an uncaught error, an unhandled rejection or a limit that is reached.

`

type commandLine struct {
	options runner.Options
	scripts []runner.Script // those of -e and -p
	files   []string
	version bool
}

// parseCommandLine prints what is wrong with the arguments, or the help that they ask for.
func parseCommandLine(args []string, stderr io.Writer) (commandLine, error) {
	c := commandLine{options: runner.Options{Features: proposal.All}}
	if i := slices.Index(args, "--"); i >= 0 {
		args, c.options.Args = args[:i], args[i+1:]
	}

	flags := flag.NewFlagSet("goja-run", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	flags.Var(&c.options.Features, "features", "comma-separated `list` of AutoAccessors, GroupedAccessors, Decorators, All or None")
	flags.BoolVar(&c.options.Strict, "strict", false, "run the code and the files in strict mode")
	flags.Func("e", "run `code`", c.codeFlag(false))
	flags.Func("p", "run `code` and print its value", c.codeFlag(true))
	flags.BoolVar(&c.version, "version", false, "print the versions of goja-run and goja, and the features")
	c.options.Limits.AddFlags(flags)
	err := flags.Parse(args)
	c.files = flags.Args()
	if len(c.files) == 0 && len(c.scripts) == 0 {
		c.files, c.options.Args = c.options.Args, nil // "--" only ends the flags
	}
	return c, err
}

func (c *commandLine) codeFlag(printValue bool) func(string) error {
	return func(code string) error {
		name := "<command line>"
		if len(c.scripts) > 0 {
			name = fmt.Sprintf("<command line %d>", len(c.scripts)+1)
		}
		c.scripts = append(c.scripts, runner.Script{Name: name, Source: code, Print: printValue})
		return nil
	}
}
