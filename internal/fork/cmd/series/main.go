// Command series is the Makefile's way between patches/ and goja/. It runs in the project's root.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"

	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/worktree"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:])
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string) error {
	project, err := worktree.Open(".", os.Stdout)
	if err != nil {
		return err
	}
	switch {
	case len(args) == 1 && args[0] == "sync":
		return project.Sync(ctx)
	case len(args) == 1 && args[0] == "export":
		return project.Export(ctx)
	case len(args) == 2 && args[0] == "fold":
		return project.Fold(ctx, args[1])
	case len(args) == 1 && args[0] == "verify":
		return project.VerifyParts(ctx)
	case len(args) == 1 && args[0] == "verify-long":
		return project.VerifyPatches(ctx)
	case len(args) == 2 && args[0] == "rebase":
		return project.Rebase(ctx, args[1])
	case len(args) == 2 && args[0] == "pr":
		return project.WritePullRequests(ctx, args[1])
	case len(args) == 2 && args[0] == "write" && !strings.HasPrefix(args[1], "-"):
		return project.WriteFork(ctx, series.AllParts, args[1])
	case len(args) == 4 && args[0] == "write" && args[1] == "-through":
		return project.WriteFork(ctx, args[2], args[3])
	case len(args) == 1 && args[0] == "overlay":
		return project.RefreshOverlay(ctx)
	case len(args) == 3 && args[0] == "overlay" && args[1] == "-edit":
		return project.EditOverlay(ctx, args[2])
	case len(args) == 3 && args[0] == "overlay" && args[1] == "-upstream":
		return project.MoveSobekPin(ctx, args[2])
	case len(args) == 2 && args[0] == "write-sobek":
		return project.WriteSobekProject(ctx, args[1])
	}
	return errors.New("usage: series sync | export | fold TOPIC | verify | verify-long | rebase VERSION | pr DIR | write [-through PART] DIR" +
		" | overlay [-edit PATCH | -upstream VERSION] | write-sobek DIR")
}
