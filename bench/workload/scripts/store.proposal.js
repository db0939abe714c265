function observable({ get, set }) {
  return {
    init(value) { return { value, watchers: [] }; },
    get() { const cell = get.call(this); track(cell.watchers); return cell.value; },
    set(value) { const cell = get.call(this); if (cell.value !== value) { cell.value = value; notify(cell.watchers); } },
  };
}

class Task {
  @observable accessor title = "";
  @observable accessor hours = 1;
  @observable accessor done = false;
}
