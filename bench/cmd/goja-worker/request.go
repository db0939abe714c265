package main

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/dop251/goja"

	"example.com/goja-accessors/bench/protocol"
)

type quote struct {
	Customer string
	Lines    []line
	Total    float64
}

// largeOrder has ten lines, and is a struct or what encoding/json would make of it.
func largeOrder(asMap bool) any {
	var lines []line
	var maps []any
	for i := range 10 {
		l := line{SKU: "item" + strconv.Itoa(i), Count: i + 1, Price: float64(i) + 2.5}
		lines = append(lines, l)
		maps = append(maps, map[string]any{"SKU": l.SKU, "Count": float64(l.Count), "Price": l.Price})
	}
	if asMap {
		return map[string]any{"ID": 7.0, "Customer": "Ada", "Paid": true, "Lines": maps}
	}
	return &order{7, "Ada", true, lines}
}

func loadService(program *goja.Program) (script, error) {
	s, err := load(program)
	if err != nil {
		return s, err
	}
	return s, errors.Join(
		s.rt.Set("inStock", func(_ string, count int) bool { return count < 9 }),
		s.rt.Set("taxRate", func(string) float64 { return 0.25 }),
	)
}

// request returns the timed call of the modes that serve one.
func request(program *goja.Program, job *protocol.Job) (func() (any, error), error) {
	input := largeOrder(job.Mode == protocol.PooledMap || job.Mode == protocol.FreshMap)
	fresh := job.Mode == protocol.FreshStruct || job.Mode == protocol.FreshMap
	s, err := loadService(program)
	return func() (_ any, err error) {
		if fresh {
			if s, err = loadService(program); err != nil {
				return nil, err
			}
		}
		result, err := s.run(nil, s.rt.ToValue(input))
		if err != nil {
			return nil, err
		}
		var q quote
		if err := s.rt.ExportTo(result, &q); err != nil {
			return nil, err
		}
		return nil, job.Check(fmt.Sprintf("%s %d %g", q.Customer, len(q.Lines), q.Total))
	}, err
}
