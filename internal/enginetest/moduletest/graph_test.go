package moduletest

import (
	"fmt"
	"strings"
	"testing"
)

// How many jobs an import() takes is up to the host, so its outcome is noted only when all else has come to rest.
const graphMain = `import { log, note } from "./log.mjs";
for (const entry of [%s]) {
	const outcome = await import("./" + entry + ".mjs").then(exports => "exports " + Object.keys(exports), e => "fails " + (e.name ?? e));
	for (let i = 0; i < 100; i++) await 0;
	note(outcome);
}
export default log;`

const graphLog = `export const log = [], note = line => log.push(line);
export function read(name, get) { for (let i = 0; i < 30; i++) try { var seen = get(); } catch (e) { seen = e.name; } note(name + " " + seen); }
export async function ticks(name, count) { for (let i = 0; i < count; i++) { await 0; note(name + " tick"); } }`

// drawGraph has cycles, awaits and errors. Each module notes what it sees of the others' variables and functions.
func drawGraph(d drawing) {
	count := 2 + d.IntN(7)
	for i := range count {
		var imports, uses []string
		for range d.IntN(4) {
			other, local := d.IntN(count), fmt.Sprint("x", len(imports))
			form := [][2]string{
				{"import %[2]s;", ""},
				{"import { value%[3]d as %[1]s } from %[2]s;", "%[1]s"},
				{"import { bump as %[1]s } from %[2]s;", "%[1]s()"},
				{"import %[1]s from %[2]s;", "%[1]s"},
				{"import * as %[1]s from %[2]s;", "%[1]s.value%[2]d + ' ' + %[1]s.hoisted"},
				{"export * from %[2]s;", ""},
				{"export { value%[3]d as %[1]s } from %[2]s;", ""},
			}[d.IntN(7)]
			imports = append(imports, fmt.Sprintf(form[0], local, fmt.Sprintf(`"./%d.mjs"`, other), other))
			if form[1] != "" {
				uses = append(uses, fmt.Sprintf(`read("%d %s", () => %s);`, i, local, fmt.Sprintf(form[1], local, other)))
			}
		}
		body := append(uses, fmt.Sprintf("export let value%d = 0;", i), fmt.Sprintf("export default %d;", i), "export var hoisted = 1;")
		for range d.IntN(3) * d.IntN(2) {
			body = append(body, d.pick("await 0;", fmt.Sprintf(`await ticks("%d", 2);`, i), "for await (const _ of [1]);", "if (false) await 0;"))
		}
		if d.oneIn(4) {
			body = append(body, fmt.Sprintf(`ticks("%d aside", 4);`, i))
		}
		if d.oneIn(10) {
			body = append(body, fmt.Sprintf("throw %d;", i))
		}
		d.Shuffle(len(body), func(a, b int) { body[a], body[b] = body[b], body[a] })
		d.write(fmt.Sprint(i, ".mjs"), `import { note, read, ticks } from "./log.mjs"; %s
			export function bump() { return ++value%d; } note("start %[2]d"); %s note("end %[2]d");`, strings.Join(imports, " "), i, strings.Join(body, " "))
	}
	d.write("log.mjs", "%s", graphLog)
	d.write("main.mjs", graphMain, fmt.Sprint(0, ",", d.IntN(count), ",", d.IntN(count)))
}

func TestGraphsEvaluateAsOnNode(t *testing.T) {
	compareWithNode(t, *draws, drawGraph)
}
