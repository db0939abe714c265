package main

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"example.com/goja-accessors/internal/run/sourcefile"
	"example.com/goja-accessors/lower"
)

const defaultMode fs.FileMode = 0o644

// outputFile is written only once all the input has proved to be right.
type outputFile struct {
	path string
	data []byte
	mode fs.FileMode
}

func (c command) lowerOne(stdin io.Reader, stdout io.Writer) error {
	name, mode := c.input, defaultMode
	var data []byte
	var err error
	if name == "-" {
		name = "<stdin>"
		data, err = io.ReadAll(stdin)
	} else {
		data, mode, err = readFile(name)
	}
	if err != nil {
		return fmt.Errorf("goja-lower: %w", err)
	}
	files, err := c.lowerFile(name, outputFile{c.output, data, mode})
	if err != nil {
		return err
	}
	if c.output == "" {
		_, err = stdout.Write(files[0].data)
		return err
	}
	return writeFiles(files)
}

func readFile(name string) ([]byte, fs.FileMode, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, 0, err
	}
	data, err := os.ReadFile(name)
	return data, info.Mode().Perm(), err
}

// lowerFile is given the source as the output that it would be unchanged. The first result takes its place.
func (c command) lowerFile(name string, file outputFile) ([]outputFile, error) {
	text, err := sourcefile.ToUTF8(name, file.data)
	if err != nil {
		return nil, fmt.Errorf("goja-lower: %w", err)
	}
	result, err := lower.Source(name, string(text), c.options)
	if err != nil || result.Code == string(text) {
		return []outputFile{file}, err
	}
	const mark = "\uFEFF"
	if bytes.HasPrefix(file.data, []byte(mark)) {
		result.Code = mark + result.Code
	}
	if file.data = []byte(result.Code); !c.options.SourceMap {
		return []outputFile{file}, nil
	}

	sourceMap, err := withSourceURL(result.SourceMap, relativeURL(filepath.Dir(file.path), name))
	if err != nil {
		return nil, err
	}
	if !strings.HasSuffix(result.Code, "\n") {
		file.data = append(file.data, '\n')
	}
	if file.path == "" {
		file.data = fmt.Appendf(file.data, "//# sourceMappingURL=data:application/json;base64,%s\n", base64.StdEncoding.EncodeToString(sourceMap))
		return []outputFile{file}, nil
	}
	file.data = fmt.Appendf(file.data, "//# sourceMappingURL=%s\n", url.PathEscape(filepath.Base(file.path)+".map"))
	return []outputFile{file, {file.path + ".map", sourceMap, defaultMode}}, nil
}

// withSourceURL is needed because a map names its source from where the map is, and an error from where the user is.
func withSourceURL(sourceMap []byte, source string) ([]byte, error) {
	var fields map[string]json.RawMessage
	err := json.Unmarshal(sourceMap, &fields)
	if err == nil {
		fields["sources"], err = json.Marshal([]string{source})
	}
	if err != nil {
		return nil, err
	}
	return json.Marshal(fields)
}

func relativeURL(dir, name string) string {
	from, dirErr := filepath.Abs(dir)
	to, nameErr := filepath.Abs(name)
	if relative, err := filepath.Rel(from, to); errors.Join(dirErr, nameErr, err) == nil {
		name = relative
	}
	return (&url.URL{Path: filepath.ToSlash(name)}).String()
}

// writeFiles replaces no file until each new one is complete beside it.
func writeFiles(files []outputFile) (err error) {
	var staged []string
	defer func() {
		if err != nil {
			err = fmt.Errorf("goja-lower: %w", err)
			for _, name := range staged {
				_ = os.Remove(name) // it may have been renamed
			}
		}
	}()
	for i := range files {
		name, err := stage(&files[i])
		if staged = append(staged, name); err != nil {
			return err
		}
	}
	for i, name := range staged {
		if name == "" {
			err = os.WriteFile(files[i].path, files[i].data, files[i].mode)
		} else {
			err = os.Rename(name, files[i].path)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// stage returns no name for a device or a pipe, which has to be written to directly.
func stage(file *outputFile) (name string, err error) {
	if info, err := os.Stat(file.path); err == nil && info.IsDir() {
		return "", fmt.Errorf("%s is a directory", file.path)
	} else if err == nil && !info.Mode().IsRegular() {
		return "", nil
	}
	if target, err := filepath.EvalSymlinks(file.path); err == nil {
		file.path = target
	}
	dir := filepath.Dir(file.path)
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", err
	}
	temporary, err := os.CreateTemp(dir, ".goja-lower-*")
	if err != nil {
		return "", err
	}
	_, err = temporary.Write(file.data)
	return temporary.Name(), errors.Join(err, temporary.Chmod(file.mode), temporary.Close())
}
