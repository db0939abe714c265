// Listing runs a script, and prints one of its functions as stack code and as register code.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/sourcefile"
	"example.com/goja-accessors/proposal"
)

func main() {
	if len(os.Args) != 3 || os.Args[1] == "" || os.Args[2] == "" {
		fmt.Fprintln(os.Stderr, "usage: make listing FILE=script.js FUNCTION=name\nThe name may be an expression, such as Point.prototype.move.")
		os.Exit(2)
	}
	source, err := sourcefile.Read(os.Args[1])
	var text string
	if err == nil {
		text, err = listing(os.Args[1], source, os.Args[2])
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	fmt.Print(text)
}

func listing(name, source, expression string) (string, error) {
	rt := goja.New()
	proposal.Enable(rt, proposal.All)
	if _, err := rt.RunScript(name, source); err != nil {
		return "", err
	}
	function, err := rt.RunScript("FUNCTION", expression)
	if err != nil {
		return "", err
	}
	stackCode, registerCode := goja.Disassemble(function)
	if stackCode == "" {
		return "", errors.New(expression + " is not a function that is written in JavaScript")
	}
	if registerCode == "" {
		registerCode = "none: this function stays on the stack machine\n"
	}
	return "stack code\n" + stackCode + "\nregister code\n" + registerCode, nil
}
