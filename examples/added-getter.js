// A group with only #set has no public side. A decorator can give it a getter, which it could not do for
// a private name.
function history({ set }) {
  const written = new WeakMap();
  return {
    get() { return [...written.get(this) ?? []]; },
    set(value) {
      set.call(this, value);
      written.set(this, [...written.get(this) ?? [], value]);
    },
  };
}

class Parcel {
  @history accessor stops { #set; }
  arriveAt(place) { this.#stops = place; }
}

const parcel = new Parcel();
parcel.arriveAt("Leeds");
parcel.arriveAt("York");
console.log(parcel.stops.join(", "));
console.log("can write stops:", Reflect.set(parcel, "stops", []));

// Output:
// Leeds, York
// can write stops: false
