// What goja's API cannot do from Go. Scripts may have changed the built-ins by now, so it gets by on syntax.
(function () {
  // A constructor that returns its argument lets a subclass put private fields on any object.
  class Any {
    constructor(object) { return object; }
  }

  class Slots extends Any {
    #kind;
    #state;
    #extra;

    constructor(object, kind, state) {
      super(object);
      this.#kind = kind;
      this.#state = state;
    }

    static stateOf(object, kind) { return #kind in object && object.#kind === kind ? object.#state : undefined; }
    static extraOf(object) { return object.#extra; }
    static setExtra(object, value) { object.#extra = value; }
  }

  const thrownBy = action => { try { action(); } catch (error) { return error; } };

  return {
    __proto__: null,
    attach: (object, kind, state) => new Slots(object, kind, state),
    stateOf: Slots.stateOf,
    extraOf: Slots.extraOf,
    setExtra: Slots.setExtra,
    newConstructor: construct => function (first, second) { return construct(new.target && this, first, second); },
    has: (object, key) => key in object,
    toText: value => `${value}`,
    now: globalThis.Date?.now,
    rangeError: thrownBy(() => 1n / 0n).constructor,
    generator: function* () {},
  };
})();
