let seen;

function run() {
  const board = new Board();
  seen = [];
  const stop = autorun(() => seen.push(board.left));
  for (let i = 0; i < 30; i++) board.add(new Todo());
  board.todos.forEach((todo, i) => todo.plan(`task ${i}`, i + 2));
  board.todos.forEach((todo, i) => { if (i % 3) todo.toggle(); });
  stop();
  return seen.length;
}
function finish() { return seen.join(); }
