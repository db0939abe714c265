package install

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
)

// ErrNotTakenBack marks the one kind of failure after which the module may have changed.
var ErrNotTakenBack = errors.New("taking the changes back failed too")

// transaction changes files in steps that it can take back. Whatever it replaces waits in its scratch
// directory, which is in the module so that renaming never crosses a file system.
type transaction struct {
	scratch string
	names   int
	undo    []func() error
}

// inTransaction calls apply, and takes back its steps if it fails or ctx is cancelled.
func inTransaction(ctx context.Context, root string, warnings io.Writer, apply func(*transaction) error) error {
	scratch, err := os.MkdirTemp(root, ".goja-fork-")
	if err != nil {
		return err
	}
	tx := &transaction{scratch: scratch}
	if err = apply(tx); err == nil {
		err = ctx.Err()
	}
	if err != nil {
		for _, undo := range slices.Backward(tx.undo) {
			if undoErr := undo(); undoErr != nil {
				return fmt.Errorf("%w\n%w: %w\nThe earlier files are in %s", err, ErrNotTakenBack, undoErr, scratch)
			}
		}
	}
	if cleanErr := os.RemoveAll(scratch); cleanErr != nil {
		fmt.Fprintf(warnings, "Delete %s yourself, which holds nothing that is needed: %v\n", scratch, cleanErr)
	}
	return err
}

func (tx *transaction) newName() string {
	tx.names++
	return filepath.Join(tx.scratch, strconv.Itoa(tx.names))
}

func (tx *transaction) rename(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	tx.undo = append(tx.undo, func() error { return os.Rename(to, from) })
	return nil
}

// remove does nothing if there is no such file or directory.
func (tx *transaction) remove(name string) error {
	if _, err := os.Lstat(name); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return tx.rename(name, tx.newName())
}

// replaceDir has fill make a directory, and puts that in place of dir.
func (tx *transaction) replaceDir(dir string, fill func(staged string) error) error {
	staged := tx.newName()
	if err := fill(staged); err != nil {
		return err
	}
	if err := tx.makeDir(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := tx.remove(dir); err != nil {
		return err
	}
	return tx.rename(staged, dir)
}

func (tx *transaction) makeDir(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := tx.makeDir(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o777); err != nil {
		return err
	}
	tx.undo = append(tx.undo, func() error { return os.Remove(dir) })
	return nil
}

// writeFile writes in place, as the go command does, which keeps permissions and links. No text is no file.
func (tx *transaction) writeFile(name, text string) error {
	if text == "" {
		return tx.remove(name)
	}
	old, err := os.ReadFile(name)
	missing := errors.Is(err, fs.ErrNotExist)
	if err != nil && !missing || string(old) == text {
		return err
	}
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666)
	if err != nil {
		return err
	}
	tx.undo = append(tx.undo, func() error {
		if missing {
			return os.Remove(name)
		}
		return os.WriteFile(name, old, 0o666)
	})
	_, err = file.WriteString(text)
	return errors.Join(err, file.Close())
}
