import { Switches, makeTabs } from "./controls.js";
import { makeEditor, makeViewer, markError, setText, textOf } from "./editor.js";
import { Engine, loadEngine } from "./engine.js";
import { fragmentOf, parseFragment } from "./link.js";

const typingPause = 200, patience = 10_000;

const $ = id => document.getElementById(id);
const editor = makeEditor($("editor"), changed), viewer = makeViewer($("lowered"));
const switches = new Switches($("features"), changed), selectTab = makeTabs(document.querySelector("[role=tablist]"));
const ownScript = new Option("Your script");

// A second engine looks for syntax errors, so that it need not wait for a script that runs.
let runner, inspector, inspection;

const say = text => { $("status").textContent = text; };
const request = task => ({ task, code: textOf(editor), features: switches.features.join(",") || "none" });

function print({ stream, text }) {
  $("output").append(Object.assign(document.createElement("span"), { className: stream, textContent: text }));
}

async function run() {
  if (!runner || runner.isBusy) return;
  $("output").replaceChildren();
  $("output").dataset.empty = "";
  selectTab($("output-tab"));
  setRunning(true);
  say("Running…");
  const start = performance.now(), { error } = await runner.ask(request("run"), print);
  if (error) print({ stream: "stderr", text: `${error}\n` });
  $("output").dataset.empty = "The script printed nothing. Use console.log() to see a value.";
  $("output").scrollTop = error ? $("output").scrollHeight : 0;
  setRunning(false);
  say(`${error ? "Ended with an error after" : "Finished in"} ${Math.round(performance.now() - start)} ms.`);
}

// The focus moves to the button that can be pressed.
function setRunning(isRunning) {
  const [off, on] = isRunning ? [$("run"), $("stop")] : [$("stop"), $("run")], hadFocus = document.activeElement === off;
  on.disabled = false;
  if (hadFocus) on.focus();
  off.disabled = true;
}

function changed() {
  const code = textOf(editor), example = EXAMPLES.findIndex(example => example.code === code);
  ownScript.hidden = example >= 0;
  $("examples").selectedIndex = example >= 0 ? example : EXAMPLES.length;
  clearTimeout(inspection);
  inspection = setTimeout(inspect, typingPause);
}

async function inspect() {
  if (!inspector || inspector.isBusy) return;
  const asked = request("inspect"), { error, offset = 0, lowered } = await inspector.ask(asked);
  if (JSON.stringify(asked) !== JSON.stringify(request("inspect"))) return inspect();
  markError(editor, error, offset);
  setText(viewer, lowered ?? "// The script has to be free of syntax errors first.");
  $("problem").hidden = !error;
  $("problem").textContent = error ? `Line ${editor.state.doc.lineAt(offset).number}: ${error}` : "";
  $("problem").onclick = () => {
    editor.dispatch({ selection: { anchor: Math.min(offset, editor.state.doc.length) }, scrollIntoView: true });
    editor.focus();
  };
}

function show({ code, features }) {
  switches.features = features;
  setText(editor, code);
  $("output").replaceChildren();
  $("output").dataset.empty = "Press Run to see what the script prints.";
  changed();
}

// openLink never runs the script, because the link may be from anyone.
function openLink() {
  try {
    const script = parseFragment(location.hash);
    if (script) show(script);
  } catch {
    print({ stream: "stderr", text: "The script in this link is damaged. Perhaps the link was cut short.\n" });
  }
}

async function share() {
  history.replaceState(null, "", fragmentOf({ code: textOf(editor), features: switches.features }));
  try {
    await navigator.clipboard.writeText(location.href);
    say("The link is copied.");
  } catch {
    say("The link is now in the address bar.");
  }
}

async function start() {
  try {
    const module = await loadEngine(share => { $("progress").value = share; });
    runner = new Engine(module, patience);
    inspector = new Engine(module, patience);
    await inspect();
    $("run").disabled = false;
    say("Ready.");
  } catch (error) {
    say(`The engine could not be loaded: ${error.message}. Reload the page to try again.`);
  }
  $("progress").hidden = true;
}

$("examples").append(...EXAMPLES.map(({ title }) => new Option(title)), ownScript);
$("examples").onchange = ({ target }) => EXAMPLES[target.selectedIndex] && show(EXAMPLES[target.selectedIndex]);
$("run").onclick = run;
$("stop").onclick = () => runner.stop("The script was stopped.");
$("share").onclick = share;
addEventListener("hashchange", openLink);
addEventListener("keydown", event => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
});

show(EXAMPLES[0]);
openLink();
start();
