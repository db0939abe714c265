// Command goja-fork puts the fork of goja, or of sobek, into the Go module in the current directory.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	accessors "example.com/goja-accessors"
	"example.com/goja-accessors/internal/fork/install"
	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/upstream"
	"example.com/goja-accessors/patches"
)

const usage = `usage: goja-fork command

  install [-dir DIR] [-engine NAME] [-upstream VERSION] [-through PART] [-force]
                    put the fork into this module, or update it
  status            say what is installed; fails if it is edited or out of date
  remove [-force]   undo install
  export [-engine NAME] [-upstream VERSION] [-through PART] DIR
                    write the fork as a git repository, to host yourself
  version           say which release this is, and what it installs

  -dir DIR            where the fork's directory goes, relative to go.mod (default third_party)
  -engine NAME        goja or sobek (default: the one that the module requires, or else goja)
  -upstream VERSION   apply the patches to this version of the engine instead of the tested one
  -through PART       leave out the parts after this one, such as language; install remembers it until -through all
  -force              discard edits to the installed files and to vendor/; install even if that breaks the build
`

const (
	exitOK = iota
	exitFailure
	exitUsage
)

func main() {
	// A signal cancels the work, which then takes back what it has done.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	code := run(ctx, patches.Files, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(code)
}

func run(ctx context.Context, patchFiles fs.FS, args []string, stdout, stderr io.Writer) int {
	release, err := install.LoadRelease(accessors.Files, patchFiles)
	if err != nil {
		fmt.Fprintln(stderr, "goja-fork:", err)
		return exitFailure
	}
	c, err := parse(args, release.Series)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprint(stdout, usage)
		return exitOK
	} else if err != nil {
		fmt.Fprintf(stderr, "goja-fork: %v\n%s", err, usage)
		return exitUsage
	}
	if err := c.run(ctx, release, stdout); err != nil {
		if ctx.Err() != nil && !errors.Is(err, install.ErrNotTakenBack) {
			err = errors.New("interrupted, and nothing has changed")
		}
		fmt.Fprintln(stderr, "goja-fork:", err)
		return exitFailure
	}
	return exitOK
}

type command struct {
	name      string
	options   install.Options
	force     bool
	exportDir string
}

func parse(args []string, s series.Series) (command, error) {
	if len(args) == 0 {
		return command{}, errors.New("no command")
	}
	c := command{name: args[0]}
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	switch c.name {
	case "install":
		flags.StringVar(&c.options.Parent, "dir", "", "")
		flags.BoolVar(&c.force, "force", false, "")
		fallthrough
	case "export":
		flags.StringVar(&c.options.Upstream, "upstream", "", "")
		flags.Func("engine", "", func(name string) error {
			c.options.Engine = name
			_, err := upstream.EngineNamed(name)
			return err
		})
		flags.Func("through", "", func(part string) error {
			c.options.Through = part
			_, err := s.Through(part)
			return err
		})
	case "remove":
		flags.BoolVar(&c.force, "force", false, "")
	case "status", "version":
	case "help", "-h", "-help", "--help":
		return c, flag.ErrHelp
	default:
		return c, fmt.Errorf("unknown command %q", c.name)
	}

	err := flags.Parse(args[1:])
	if err == nil && c.name == "export" {
		if c.exportDir = flags.Arg(0); c.exportDir == "" {
			return c, errors.New("export needs a directory")
		}
		err = flags.Parse(flags.Args()[1:])
	}
	if err == nil && flags.NArg() > 0 {
		err = fmt.Errorf("unexpected argument %q", flags.Arg(0))
	}
	return c, err
}

func (c command) run(ctx context.Context, release *install.Release, out io.Writer) error {
	switch c.name {
	case "export":
		return c.export(ctx, release, out)
	case "version":
		return printVersion(release, out)
	}

	module, err := install.Open(ctx, release, ".")
	if err != nil {
		return err
	}
	module.Force = c.force
	switch c.name {
	case "status":
		return module.Status(ctx, out)
	case "remove":
		return module.Remove(ctx, out)
	}
	return module.Install(ctx, c.options, out)
}

func (c command) export(ctx context.Context, release *install.Release, out io.Writer) error {
	release, err := release.ForModuleIn(ctx, ".", c.options.Engine)
	if err != nil {
		return err
	}
	if release, err = release.Through(c.options.Through); err != nil {
		return err
	}
	commit, err := release.Export(ctx, c.exportDir, c.options.Upstream)
	if err != nil {
		return err
	}
	fmt.Fprintf(out, exportedMessage, c.exportDir, release.Pin.Engine.Path, commit)
	release.ReportParts(out)
	if release.HasProposal() {
		fmt.Fprintf(out, exportedFeaturesMessage, release.Pin.Engine.Path)
	}
	return nil
}

func printVersion(release *install.Release, out io.Writer) error {
	version := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		version = info.Main.Version
	}
	fmt.Fprintln(out, "goja-fork", version)
	for _, engine := range upstream.Engines {
		forEngine, err := release.For(engine)
		if err != nil {
			return err
		}
		forEngine.ReportContents(out)
	}
	return nil
}

const exportedMessage = `Wrote %s. Push it to a host of yours, and in each service run:

	go mod edit -replace %s=HOST/REPOSITORY@%s
	go mod tidy
`

const exportedFeaturesMessage = `
Then turn the features on:

	import "%s/parser"

	parser.SetDefaultFeatures(parser.GroupedAccessors | parser.Decorators)
`
