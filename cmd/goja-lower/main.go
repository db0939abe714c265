// Command goja-lower rewrites grouped accessors, auto-accessors and decorators as ES2022.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"example.com/goja-accessors/lower"
)

const (
	exitOK = iota
	exitFailure
	exitUsage
)

const usage = `usage: goja-lower [flags] [file]
       goja-lower [flags] -o directory directory

Prints the file, or standard input, as ES2022. Given a directory, it mirrors that: scripts are rewritten, and all other
files are copied.

`

// command is what the command line asks for.
type command struct {
	input, output string // "-" and "" are the standard streams
	options       lower.Options
}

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
	if isDirectory(c.input) {
		err = c.mirror()
	} else {
		err = c.lowerOne(stdin, stdout)
	}
	if err != nil {
		fmt.Fprintln(stderr, err)
		return exitFailure
	}
	return exitOK
}

// parseCommandLine prints what is wrong with it.
func parseCommandLine(args []string, stderr io.Writer) (c command, err error) {
	flags := flag.NewFlagSet("goja-lower", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	flags.StringVar(&c.output, "o", "", "write to this `file`, or mirror into this directory")
	flags.BoolVar(&c.options.KeepStandard, "keep-standard", false, "leave decorators and 'accessor x' for a later tool, and rewrite only groups")
	flags.BoolVar(&c.options.SourceMap, "source-map", false, "write a source map beside each file that changes, or into the printed code")
	if err := flags.Parse(args); err != nil {
		return c, err
	}
	if c.input = flags.Arg(0); c.input == "" {
		c.input = "-"
	}
	if c.output == "-" {
		c.output = ""
	}
	switch {
	case flags.NArg() > 1:
		err = errors.New("give one file or one directory, and put the flags before it")
	case isDirectory(c.input) && c.output == "":
		err = fmt.Errorf("%s is a directory: say with -o where to mirror it", c.input)
	case c.options.SourceMap && isSameFile(c.input, c.output):
		err = errors.New("a source map cannot lead to a file that is overwritten: choose another -o")
	}
	if err != nil {
		fmt.Fprintf(stderr, "goja-lower: %v\n", err)
		flags.Usage()
	}
	return c, err
}

func isDirectory(name string) bool {
	info, err := os.Stat(name)
	return name != "-" && err == nil && info.IsDir()
}

func isSameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}
