package main

import (
	"fmt"
	"math"
	"strings"
)

var peerColours = map[string]string{fork: "#2a7ab9", part2: "#a9cbe6", quickjs: "#f0c08c", quickjsC: "#e08a2c", node: "#9a9a9a"}

// chart draws the table of peers: each speed-up is a bar from 1×, on a logarithmic axis.
func (r results) chart() string {
	const width, left, right, top, bar, gap = 860, 210, 800, 64, 11, 10
	comparisons := peerComparisons()
	lowest, highest := 0.0, 1.0 // in doublings
	for _, c := range comparisons {
		for _, peer := range peers {
			if doublings := math.Log2(r.overStock(c, peer)); isFinite(doublings) {
				lowest, highest = min(lowest, doublings), max(highest, doublings)
			}
		}
	}
	x := func(doublings float64) float64 { return left + (right-left)*(doublings-lowest)/(highest-lowest) }
	rowHeight := bar*len(peers) + gap
	bottom := top + rowHeight*len(comparisons)

	var svg strings.Builder
	draw := func(format string, args ...any) { fmt.Fprintf(&svg, format+"\n", args...) }
	draw(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="13">`, width, bottom+30)
	draw(`<rect width="100%%" height="100%%" fill="white"/>`)
	draw(`<text x="12" y="26" font-size="15" font-weight="bold">Speed-up over stock goja</text>`)
	for i, peer := range peers {
		draw(`<rect x="%d" y="38" width="12" height="12" fill="%s"/><text x="%d" y="49">%s</text>`, left+110*i, peerColours[peer], left+110*i+17, peer)
	}
	for doublings := int(math.Ceil(lowest)); float64(doublings) <= highest; doublings++ {
		draw(`<path d="M%.0f %dV%d" stroke="#ddd"/><text x="%.0[1]f" y="%[4]d" text-anchor="middle" fill="#555">%g×</text>`,
			x(float64(doublings)), top, bottom, bottom+18, math.Ldexp(1, doublings))
	}
	for i, c := range comparisons {
		y := top + rowHeight*i
		draw(`<text x="%d" y="%d" text-anchor="end">%s</text>`, left-12, y+rowHeight/2, c.work)
		for j, peer := range peers {
			speedUp, middle := r.overStock(c, peer), y+bar*j+bar/2
			if doublings := math.Log2(speedUp); isFinite(doublings) {
				draw(`<path d="M%.0f %dH%.0f" stroke="%s" stroke-width="%d"/>`, x(0), middle, x(doublings), peerColours[peer], bar-1)
				draw(`<text x="%.0f" y="%d" font-size="10">%.1f×</text>`, x(max(doublings, 0))+4, middle+4, speedUp)
			}
		}
	}
	draw("</svg>")
	return svg.String()
}

func isFinite(value float64) bool {
	return !math.IsNaN(value) && !math.IsInf(value, 0)
}
