package main

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"example.com/goja-accessors/internal/fork/gotool"
)

// maxEngineBytes is what a visitor may have to download.
const maxEngineBytes = 6_000_000

// menu has files of examples/, of which the page starts with the first.
var menu = []example{
	{Title: "A private setter", file: "customer.js"},
	{Title: "Validating one half", file: "validation.js"},
	{Title: "Observing changes", file: "observation.js"},
	{Title: "Injecting a service", file: "injection.js"},
	{Title: "Adding a getter", file: "added-getter.js"},
}

type example struct {
	Title string `json:"title"`
	Code  string `json:"code"`
	file  string
}

func build(out, modules string) error {
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	size, err := buildEngine(filepath.Join(out, "engine.wasm.gz"))
	if err != nil {
		return err
	}
	root, err := gotool.Go{}.Run(context.Background(), "env", "GOROOT")
	if err != nil {
		return err
	}
	root = strings.TrimSpace(root)
	for _, name := range []string{"playground/page/index.html", "playground/page/style.css", filepath.Join(root, "lib/wasm/wasm_exec.js")} {
		data, err := os.ReadFile(name)
		if err == nil {
			err = os.WriteFile(filepath.Join(out, filepath.Base(name)), data, 0o644)
		}
		if err != nil {
			return err
		}
	}
	return errors.Join(bundle(out, modules, size), writeLicences(filepath.Join(out, "licences.txt"), root, modules))
}

// buildEngine compresses it here, because many web hosts do not compress WebAssembly.
func buildEngine(path string) (size int, err error) {
	binary := strings.TrimSuffix(path, ".gz")
	defer os.Remove(binary)
	tool := gotool.Go{Env: []string{"GOOS=js", "GOARCH=wasm"}}
	if _, err := tool.Run(context.Background(), "build", "-buildvcs=false", "-trimpath", "-ldflags=-s -w", "-o", binary, "./playground/engine"); err != nil {
		return 0, err
	}
	data, err := os.ReadFile(binary)
	if err != nil {
		return 0, err
	}
	var compressed bytes.Buffer
	w := gzip.NewWriter(&compressed)
	if _, err := w.Write(data); errors.Join(err, w.Close()) != nil {
		return 0, fmt.Errorf("cannot compress the engine: %w", err)
	}
	if compressed.Len() > maxEngineBytes {
		return 0, fmt.Errorf("the engine has %d bytes compressed, and may have %d", compressed.Len(), maxEngineBytes)
	}
	return compressed.Len(), os.WriteFile(path, compressed.Bytes(), 0o644)
}

func bundle(out, modules string, engineBytes int) error {
	for i := range menu {
		code, err := os.ReadFile(filepath.Join("examples", menu[i].file))
		if err != nil {
			return err
		}
		// The examples end with the output that their test expects.
		menu[i].Code, _, _ = strings.Cut(string(code), "\n// Output:")
	}
	examples, err := json.Marshal(menu)
	if err != nil {
		return err
	}
	modules, err = filepath.Abs(modules)
	if err != nil {
		return err
	}
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{"playground/page/main.js", "playground/page/worker.js"},
		Outdir:      out, Write: true, Bundle: true, NodePaths: []string{modules},
		Target: api.ES2022, MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true, LogLevel: api.LogLevelWarning,
		Define: map[string]string{"EXAMPLES": string(examples), "ENGINE_BYTES": strconv.Itoa(engineBytes)},
	})
	if len(result.Errors) > 0 {
		return errors.New("cannot bundle the page")
	}
	return nil
}
