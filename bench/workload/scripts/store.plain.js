class Task {
  #title = ""; #titleWatchers = [];
  #hours = 1; #hoursWatchers = [];
  #done = false; #doneWatchers = [];
  get title() { track(this.#titleWatchers); return this.#title; }
  set title(value) { if (this.#title !== value) { this.#title = value; notify(this.#titleWatchers); } }
  get hours() { track(this.#hoursWatchers); return this.#hours; }
  set hours(value) { if (this.#hours !== value) { this.#hours = value; notify(this.#hoursWatchers); } }
  get done() { track(this.#doneWatchers); return this.#done; }
  set done(value) { if (this.#done !== value) { this.#done = value; notify(this.#doneWatchers); } }
}
