// Package repl reads, runs and prints JavaScript at a terminal.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"example.com/goja-accessors/internal/run/runner"
)

const (
	firstPrompt = "> "
	nextPrompt  = "... "
)

const help = `Type JavaScript. An input continues while it is unfinished, and _ is the last value.
Tab      complete a name
Up, Down go through the history
Ctrl-C   stop the running code, or drop the input (also .break)
Ctrl-D   leave (also .exit)
`

var errLeave = errors.New("the person has left")

type repl struct {
	session *runner.Session
	editor  *editor
	screen  *screen
	lines   []string // of the unfinished input
	warned  bool     // whether the last key was Ctrl-C on an empty line
}

// Run holds a session at the terminal until the person leaves. It returns a *runner.ExitError if a script
// chooses an exit code.
func Run(terminal *os.File, options runner.Options) error {
	saved, err := term.MakeRaw(int(terminal.Fd()))
	if err != nil {
		return fmt.Errorf("cannot set up the terminal: %w", err)
	}
	defer term.Restore(int(terminal.Fd()), saved)

	display := options.Stdout
	if !isTerminal(display) {
		display = options.Stderr
	}
	r := &repl{editor: newEditor(terminal, display)}
	defer r.editor.close()
	r.screen = &screen{to: r.editor.terminal}
	for _, stream := range []*io.Writer{&options.Stdout, &options.Stderr} {
		if isTerminal(*stream) {
			*stream = r.screen
		}
	}
	r.session = runner.NewSession(options)

	fmt.Fprintf(r.screen, "goja-run with features: %s. Type .help for the keys.\n", options.Features)
	if err := r.loop(); err != errLeave {
		return err
	}
	return r.session.Finish()
}

func isTerminal(stream io.Writer) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// loop is the only user of the session. The editor has a goroutine of its own, so that timers run while it waits.
func (r *repl) loop() error {
	entered := r.editor.read(firstPrompt)
	for {
		select {
		case <-r.session.NextTimer():
			if err := r.run(r.session.RunTimer); err != nil {
				return err
			}
		case request := <-r.editor.completions:
			request.reply <- r.session.Names(request.path, request.prefix)
		case line := <-entered:
			if err := r.take(line); err != nil {
				return err
			}
			prompt := firstPrompt
			if len(r.lines) > 0 {
				prompt = nextPrompt
			}
			entered = r.editor.read(prompt)
		}
	}
}

func (r *repl) take(line line) error {
	warned, command := r.warned, strings.TrimSpace(line.text)
	r.warned = false
	switch {
	case line.err == io.EOF:
		return errLeave
	case line.err != nil:
		return fmt.Errorf("cannot read from the terminal: %w", line.err)
	case line.cancelled && command == "" && len(r.lines) == 0:
		if r.warned = true; warned {
			return errLeave
		}
		fmt.Fprintln(r.screen, "To leave, press Ctrl-C again or Ctrl-D.")
	case line.cancelled, command == ".break":
		r.lines = nil
	case command == ".exit":
		return errLeave
	case command == ".help":
		fmt.Fprint(r.screen, help)
	case len(r.lines) == 0 && (command == "" || strings.HasPrefix(command, "//") || strings.HasPrefix(command, "#!")):
	default:
		r.lines = append(r.lines, line.text)
		// A paste runs as a whole, because a line that looks finished may go on with "else" or ".then".
		if source := strings.Join(r.lines, "\n"); !line.pasteGoesOn && !r.session.NeedsMore(source) {
			r.lines = nil
			return r.run(func(ctx context.Context) error { return r.session.Enter(ctx, source) })
		}
	}
	return nil
}

// run prints the failure of a task, and returns it only if it ends the session.
func (r *repl) run(task func(context.Context) error) error {
	ctx, release := r.editor.keyboard.untilCtrlC()
	err := task(ctx)
	release()
	r.screen.endLine()
	switch err.(type) {
	case nil:
	case *runner.ExitError, *runner.StuckError, *runner.CrashError:
		return err
	default:
		fmt.Fprintln(r.screen, err)
	}
	return nil
}
