package inspect

import (
	"math"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/textwidth"
)

// The measures that give Node.js's layout.
const (
	maxLevelsOnALine = 3
	lineMargin       = 10
	maxUngrouped     = 6 // a list of more entries may be set in columns
	maxColumns       = 12
	cellAspect       = 2.5 // a character's height in widths
	separator        = ", "
)

// layOut puts the entries on one line if they fit, and else in columns or on a line each.
func (p *printer) layOut(object *goja.Object, f form, entries []string, depth int) string {
	head := f.open
	if f.base != "" {
		head = f.base + " " + f.open
	}
	rows := entries
	if f.isList && len(entries) > maxUngrouped {
		rows = p.inColumns(entries, p.startsWithNumbers(object, len(entries)))
	}
	if len(rows) == len(entries) && p.lastDepth-depth < maxLevelsOnALine {
		line := strings.Join(entries, separator)
		needed := p.indent + units(f.base+f.open+line) + len(separator) + lineMargin
		if needed <= p.BreakLength && !strings.Contains(head+line, "\n") {
			return head + " " + line + " " + f.close
		}
	}
	newline := p.indented("\n")
	return head + newline + "  " + strings.Join(rows, ","+newline+"  ") + newline + f.close
}

// units is a text's length in JavaScript.
func units(text string) int {
	length := 0
	for _, r := range text {
		length += utf16.RuneLen(r)
	}
	return length
}

func (p *printer) startsWithNumbers(list *goja.Object, count int) bool {
	for i := range count {
		if element, _ := p.own(list, p.rt.ToValue(i)); !goja.IsNumber(element.value) && !goja.IsBigInt(element.value) {
			return false
		}
	}
	return true
}

// inColumns returns the rows of a table of the entries, or the entries if they do not suit one.
func (p *printer) inColumns(entries []string, alignRight bool) []string {
	cells := entries
	if len(entries) > p.MaxArrayLength { // the last says how many more there are
		cells = entries[:len(entries)-1]
	}
	columns := p.columnCount(cells, len(entries))
	if columns <= 1 {
		return entries
	}
	widths := make([]int, columns)
	for i, cell := range cells {
		widths[i%columns] = max(widths[i%columns], textwidth.Of(cell))
	}

	var rows []string
	for row := range slices.Chunk(cells, columns) {
		var line strings.Builder
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-textwidth.Of(cell))
			if alignRight {
				cell, padding = padding+cell, ""
			}
			line.WriteString(cell)
			if i < len(row)-1 {
				line.WriteString(separator + padding)
			}
		}
		rows = append(rows, line.String())
	}
	return append(rows, entries[len(cells):]...)
}

// columnCount aims at a block that looks square.
func (p *printer) columnCount(cells []string, entries int) int {
	total, widest := 0, 0
	for _, cell := range cells {
		width := textwidth.Of(cell) + len(separator)
		total, widest = total+width, max(widest, width)
	}
	room := p.BreakLength - p.indent
	oneDominates := total <= 5*widest && widest > 6+len(separator)
	if 3*widest >= room || oneDominates {
		return 1
	}
	unevenness := math.Sqrt(float64(widest) - float64(total)/float64(entries))
	typical := max(float64(widest)-3-unevenness, 1)
	square := math.Round(math.Sqrt(cellAspect*typical*float64(len(cells))) / typical)
	return min(int(square), room/widest, maxColumns)
}
