// Command verdicts prints, for each JavaScript file under a directory, whether goja compiles it and to what
// syntax tree. It builds against stock goja and, with the tag fork, against the fork, so that the two
// outputs can be compared.
package main

import (
	"bufio"
	"flag"
	"fmt"
	"hash/fnv"
	"io"
	"io/fs"
	"log"
	"os"
	"path"
	"reflect"
	"strings"

	"github.com/dop251/goja"
	"github.com/dop251/goja/parser"
)

// options is added to by the flag that only the fork has.
var options = []parser.Option{parser.WithDisableSourceMaps}

func main() {
	flag.Parse()
	files, out := os.DirFS(flag.Arg(0)), bufio.NewWriter(os.Stdout)
	err := fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".js" {
			return err
		}
		source, err := fs.ReadFile(files, name)
		fmt.Fprintln(out, name, "sloppy", verdict(string(source), false))
		fmt.Fprintln(out, name, "strict", verdict(string(source), true))
		return err
	})
	if err == nil {
		err = out.Flush()
	}
	if err != nil {
		log.Fatal(err)
	}
}

func verdict(source string, strict bool) string {
	program, err := goja.Parse("test.js", source, options...)
	if err == nil {
		_, err = goja.CompileAST(program, strict)
	}
	if err != nil && strings.Contains(err.Error(), "Async generators are not supported") {
		return "unsupported" // by stock goja, which then says nothing of the rest of the file
	} else if err != nil {
		return "rejected"
	}
	hash := fnv.New64a()
	writeTree(hash, reflect.ValueOf(program.Body))
	return fmt.Sprintf("accepted %x", hash.Sum64())
}

// writeTree leaves out empty fields, so that a field which only the fork has makes no difference until it is used.
func writeTree(w io.Writer, node reflect.Value) {
	switch node.Kind() {
	case reflect.Pointer, reflect.Interface:
		writeTree(w, node.Elem())
	case reflect.Slice:
		for i := range node.Len() {
			fmt.Fprint(w, i, ":")
			writeTree(w, node.Index(i))
		}
	case reflect.Struct:
		fmt.Fprint(w, node.Type().Name(), "{")
		for field, value := range node.Fields() {
			if !value.IsZero() && !isAddedPosition(node.Type(), field) {
				fmt.Fprint(w, field.Name, ":")
				writeTree(w, value)
			}
		}
		fmt.Fprint(w, "}")
	default:
		fmt.Fprint(w, node, ";")
	}
}

// isAddedPosition is true of the fields that the fork fills in for goja-lower, and that stock goja does not have.
func isAddedPosition(node reflect.Type, field reflect.StructField) bool {
	return field.Name == "KeySpan" || node.Name() == "FieldDefinition" && field.Name == "End"
}
