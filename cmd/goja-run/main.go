// Command goja-run runs JavaScript files on the fork, with accessors and decorators turned on.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"example.com/goja-accessors/internal/run/repl"
	"example.com/goja-accessors/internal/run/runner"
	"example.com/goja-accessors/internal/run/sourcefile"
)

const (
	exitOK = iota
	exitFailure
	exitUsage
)

func main() {
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	c, err := parseCommandLine(args, stderr)
	if errors.Is(err, flag.ErrHelp) {
		return exitOK
	} else if err != nil {
		return exitUsage
	}
	c.options.Stdout, c.options.Stderr = stdout, stderr

	switch err := c.execute(stdin).(type) {
	case nil:
		return exitOK
	case *runner.ExitError:
		return err.Code
	default:
		fmt.Fprintln(stderr, err)
		return exitFailure
	}
}

func (c commandLine) execute(stdin io.Reader) error {
	if c.version {
		return printVersion(c.options.Stdout, c.options.Features)
	}
	if len(c.files) == 0 && len(c.scripts) == 0 {
		if device, ok := stdin.(*os.File); ok && term.IsTerminal(int(device.Fd())) {
			return repl.Run(device, c.options)
		}
		c.files = []string{"-"}
	}
	// All files are read first, so that a mistyped name stops the run before it has any effect.
	for _, name := range c.files {
		script, err := readScript(name, stdin)
		if errors.Is(err, os.ErrNotExist) && strings.HasPrefix(name, "-") {
			return fmt.Errorf("goja-run: %w: flags come before files, and a script's arguments after --", err)
		} else if err != nil {
			return fmt.Errorf("goja-run: %w", err)
		}
		c.scripts = append(c.scripts, script)
	}
	return runner.Run(c.scripts, c.options)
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
