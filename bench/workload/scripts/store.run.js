let running = null;

function track(watchers) { if (running && !watchers.includes(running)) watchers.push(running); }
function notify(watchers) { for (let i = 0; i < watchers.length; i++) watchers[i](); }
function watch(effect) { running = effect; effect(); running = null; }

function run() {
  const tasks = Array.from({ length: 20 }, () => new Task());
  let remaining = 0, renders = 0;
  watch(() => {
    renders++;
    remaining = 0;
    for (let i = 0; i < tasks.length; i++) if (!tasks[i].done) remaining += tasks[i].hours;
  });
  tasks.forEach((task, i) => { task.hours = i + 2; task.title = `task ${i}`; });
  tasks.forEach((task, i) => { task.done = i % 3 === 0; });
  return `${renders} ${remaining} ${tasks[19].title}`;
}
