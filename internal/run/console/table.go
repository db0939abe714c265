package console

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/inspect"
	"example.com/goja-accessors/internal/run/textwidth"
)

type column struct {
	title string
	cells map[int]string // by row
}

func newColumn(title string) column {
	return column{title, map[int]string{}}
}

func (c *console) table(call goja.FunctionCall) {
	data, ok := call.Argument(0).(*goja.Object)
	if !ok {
		c.log(goja.FunctionCall{Arguments: []goja.Value{call.Argument(0)}})
		return
	}
	var columns []column
	if kind := c.inspector.KindOf(data); kind == inspect.Map || kind == inspect.Set {
		columns = c.entryColumns(data, kind)
	} else {
		columns = c.propertyColumns(data, call.Argument(1))
	}
	c.print(c.stdout, draw(columns))
}

func (c *console) entryColumns(collection *goja.Object, kind inspect.Kind) []column {
	index, keys, values := newColumn("(iteration index)"), newColumn("Key"), newColumn("Values")
	for row, entry := range c.inspector.Entries(collection) {
		index.cells[row], keys.cells[row], values.cells[row] = strconv.Itoa(row), c.cell(entry[0]), c.cell(entry[1])
	}
	if kind == inspect.Set {
		return []column{index, values}
	}
	return []column{index, keys, values}
}

// propertyColumns has a column for each name in the array chosen, or else for each property of any row.
func (c *console) propertyColumns(data *goja.Object, chosen goja.Value) []column {
	index, values := newColumn("(index)"), newColumn("Values")
	// An object keeps the titles in the order that Node.js has them: indices first.
	titles, byTitle := c.rt.CreateObject(nil), map[string]column{}
	add := func(title string) {
		if _, found := byTitle[title]; !found {
			byTitle[title] = newColumn(title)
			_ = titles.Set(title, true) // cannot fail on an object of our own
		}
	}
	list, restricted := chosen.(*goja.Object)
	if restricted {
		for _, name := range c.inspector.Members(list) {
			add(c.inspector.Format([]goja.Value{name.Value}))
		}
	}

	for row, member := range c.inspector.Members(data) {
		index.cells[row] = member.Name
		record, ok := member.Value.(*goja.Object)
		if !ok {
			values.cells[row] = c.memberCell(member)
			continue
		}
		for _, field := range c.inspector.Members(record) {
			if !restricted {
				add(field.Name)
			}
			if shown, found := byTitle[field.Name]; found {
				shown.cells[row] = c.memberCell(field)
			}
		}
	}

	columns := []column{index}
	for _, title := range titles.Keys() {
		columns = append(columns, byTitle[title])
	}
	if len(values.cells) > 0 {
		columns = append(columns, values)
	}
	return columns
}

func (c *console) memberCell(member inspect.Member) string {
	if member.Value == nil {
		return member.Accessor
	}
	return c.cell(member.Value)
}

func (c *console) cell(value goja.Value) string {
	options := inspect.Defaults()
	options.Depth, options.MaxArrayLength, options.BreakLength = 0, 3, inspect.Unlimited
	if object, ok := value.(*goja.Object); ok && c.inspector.KindOf(object) != inspect.Array && len(c.inspector.Members(object)) > 2 {
		options.Depth = -1
	}
	return c.inspector.Inspect(value, options)
}

// draw takes the number of rows from the first column.
func draw(columns []column) string {
	rows := make([][]string, 1+len(columns[0].cells))
	var rules []string
	for _, column := range columns {
		texts := []string{column.title}
		for row := range len(rows) - 1 {
			texts = append(texts, column.cells[row])
		}
		width := textwidth.Of(slices.MaxFunc(texts, func(a, b string) int { return textwidth.Of(a) - textwidth.Of(b) }))
		for row, text := range texts {
			rows[row] = append(rows[row], text+strings.Repeat(" ", width-textwidth.Of(text)))
		}
		rules = append(rules, strings.Repeat("─", width+2))
	}

	lines := []string{"┌" + strings.Join(rules, "┬") + "┐"}
	for i, row := range rows {
		lines = append(lines, "│ "+strings.Join(row, " │ ")+" │")
		if i == 0 {
			lines = append(lines, "├"+strings.Join(rules, "┼")+"┤")
		}
	}
	return strings.Join(append(lines, "└"+strings.Join(rules, "┴")+"┘"), "\n")
}
