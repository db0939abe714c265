package main

import (
	"errors"
	"fmt"

	"github.com/dop251/goja"

	"example.com/goja-accessors/bench/protocol"
)

type order struct {
	ID       int
	Customer string
	Paid     bool
	Lines    []line
}

type line struct {
	SKU   string
	Count int
	Price float64
}

var (
	goOrder  = &order{7, "Ada", true, []line{{"tea", 2, 4.5}, {"cup", 4, 9}, {"pot", 1, 32}}}
	goPrices = map[string]any{"tea": 450, "cup": 900, "pot": 3200}
)

func (s script) setGoGlobals() error {
	return errors.Join(
		s.rt.Set("addTyped", func(a, b int) int { return a + b }),
		s.rt.Set("addNative", func(call goja.FunctionCall) goja.Value {
			return s.rt.ToValue(call.Argument(0).ToInteger() + call.Argument(1).ToInteger())
		}),
		s.rt.Set("order", goOrder),
		s.rt.Set("prices", goPrices),
	)
}

// crossings are the modes that Go drives. Each returns the arguments for run, which show its last result.
var crossings = map[protocol.Mode]func(*goja.Runtime) ([]goja.Value, error){
	protocol.CallScript: callScript,
	protocol.ToValue:    toValue,
	protocol.Export:     export,
	protocol.ExportTo:   exportTo,
}

func callScript(rt *goja.Runtime) (_ []goja.Value, err error) {
	add, ok := goja.AssertFunction(rt.Get("add"))
	if !ok {
		return nil, errors.New("the script has no function add")
	}
	sum, one := rt.ToValue(0), rt.ToValue(1)
	for range protocol.Crossings {
		if sum, err = add(goja.Undefined(), sum, one); err != nil {
			return nil, err
		}
	}
	return []goja.Value{sum}, nil
}

func toValue(rt *goja.Runtime) ([]goja.Value, error) {
	inputs := []any{1000, goOrder.Customer, goOrder, goPrices, goOrder.Lines}
	values := make([]goja.Value, len(inputs))
	for i := range protocol.Crossings {
		values[i%len(inputs)] = rt.ToValue(inputs[i%len(inputs)])
	}
	return values, nil
}

func export(rt *goja.Runtime) ([]goja.Value, error) {
	value := rt.Get("order")
	var exported any
	for range protocol.Crossings {
		exported = value.Export()
	}
	return []goja.Value{rt.ToValue(fmt.Sprint(exported))}, nil
}

func exportTo(rt *goja.Runtime) ([]goja.Value, error) {
	value := rt.Get("order")
	var exported order
	for range protocol.Crossings {
		exported = order{}
		if err := rt.ExportTo(value, &exported); err != nil {
			return nil, err
		}
	}
	return []goja.Value{rt.ToValue(fmt.Sprint(exported))}, nil
}
