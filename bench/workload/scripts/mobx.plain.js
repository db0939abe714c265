const { action, autorun, computed, makeObservable, observable } = library;

class Todo {
  title = "";
  hours = 1;
  done = false;
  constructor() {
    makeObservable(this, { title: observable, hours: observable, done: observable, left: computed, plan: action, toggle: action });
  }
  get left() { return this.done ? 0 : this.hours; }
  plan(title, hours) { this.title = title; this.hours = hours; }
  toggle() { this.done = !this.done; }
}

class Board {
  todos = [];
  constructor() { makeObservable(this, { todos: observable, left: computed, add: action }); }
  get left() { return this.todos.reduce((sum, todo) => sum + todo.left, 0); }
  add(todo) { this.todos.push(todo); }
}
