const { action, autorun, computed, observable } = library;

class Todo {
  @observable accessor title = "";
  @observable accessor hours = 1;
  @observable accessor done = false;
  @computed get left() { return this.done ? 0 : this.hours; }
  @action plan(title, hours) { this.title = title; this.hours = hours; }
  @action toggle() { this.done = !this.done; }
}

class Board {
  @observable accessor todos = [];
  @computed get left() { return this.todos.reduce((sum, todo) => sum + todo.left, 0); }
  @action add(todo) { this.todos.push(todo); }
}
