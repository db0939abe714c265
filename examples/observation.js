// A decorator on a group sees both halves, so it can compare a new value with the old one.
// On a set-only accessor it turns each write into an event.
function observed({ get, set }, { name }) {
  return {
    set(value) {
      const old = get?.call(this);
      set.call(this, value);
      if (!get) console.log(`${name}: ${value}`);
      else if (old !== value) console.log(`${name}: ${old} -> ${value}`);
    },
  };
}

class Thermostat {
  @observed accessor target = 18;
  @observed accessor heating { get; #set; } = false;
  @observed accessor button { set; }

  measure(temperature) { this.#heating = temperature < this.target; }
}

const thermostat = new Thermostat();
thermostat.target = 21;
thermostat.measure(19);
thermostat.measure(20);
thermostat.button = "boost";

// Output:
// target: 18 -> 21
// heating: false -> true
// button: boost
