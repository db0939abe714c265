// A get-only accessor has nothing to return by itself. A decorator makes it look its value up on first use.
const factories = new Map(), instances = new Map();

function inject(service) {
  return () => ({
    get() {
      if (!instances.has(service)) instances.set(service, factories.get(service)());
      return instances.get(service);
    },
  });
}

class Greeter {
  @inject("directory") accessor directory { get; }
  greet(id) { return `Hello, ${this.directory.nameOf(id)}`; }
}

const greeter = new Greeter();
factories.set("directory", () => {
  console.log("opening the directory");
  return { nameOf: id => ["Grace", "Edsger"][id] };
});
console.log(greeter.greet(0));
console.log(greeter.greet(1));
console.log("can replace it:", Reflect.set(greeter, "directory", null));

// Output:
// opening the directory
// Hello, Grace
// Hello, Edsger
// can replace it: false
