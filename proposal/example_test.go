package proposal_test

import (
	"flag"
	"fmt"
	"log"

	"github.com/dop251/goja"
	"github.com/dop251/goja/parser"

	"example.com/goja-accessors/proposal"
)

func ExampleEnable() {
	rt := goja.New()
	proposal.Enable(rt, proposal.All)
	id, err := rt.RunString(`new (class { accessor id { get; #set; } = 7; })().id`)
	fmt.Println(id, err)
	// Output: 7 <nil>
}

func ExampleSetDefault() {
	proposal.SetDefault(proposal.All)
	defer proposal.SetDefault(proposal.None)

	fmt.Println(goja.New().RunString(`new (class { accessor name = "Ada"; })().name`))
	// Output: Ada <nil>
}

func ExampleCompile() {
	program, err := proposal.Compile("rule.js", `(class { static accessor rate = 3; }).rate`, true, proposal.AutoAccessors)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(goja.New().RunProgram(program))
	// Output: 3 <nil>
}

func ExampleParserOption() {
	_, err := goja.Parse("rule.js", `@sealed class A {}`, proposal.ParserOption(proposal.GroupedAccessors), parser.WithDisableSourceMaps)
	fmt.Println(err)
	// Output: SyntaxError: This syntax needs the Decorators feature, which is not enabled: call proposal.Enable(rt, proposal.Decorators), or proposal.SetDefault(proposal.Decorators) for all code at rule.js:1:1
}

func ExampleFeatures() {
	flags := flag.NewFlagSet("service", flag.ExitOnError)
	var features proposal.Features
	flags.Var(&features, "features", "JavaScript proposals to turn on")

	_ = flags.Parse([]string{"-features", "decorators,auto-accessors"})
	fmt.Println(features)
	// Output: AutoAccessors,Decorators
}

// A Go function can be a decorator.
func Example_goDecorator() {
	rt := goja.New()
	proposal.Enable(rt, proposal.Decorators)
	rt.Set("route", func(method goja.Value, context *goja.Object) {
		fmt.Println("found the", context.Get("kind"), context.Get("name"))
	})
	if _, err := rt.RunString(`class Orders { @route list() {} }`); err != nil {
		log.Fatal(err)
	}
	// Output: found the method list
}
