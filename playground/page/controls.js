// makeTabs returns a function that selects a tab.
export function makeTabs(list) {
  const tabs = [...list.querySelectorAll("[role=tab]")];
  const select = chosen => {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      document.getElementById(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
    }
  };
  tabs.forEach((tab, i) => {
    tab.onclick = () => select(tab);
    tab.onkeydown = ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key], next = tabs.at((i + step) % tabs.length);
      if (!step) return;
      select(next);
      next.focus();
    };
  });
  return select;
}

// Switches keeps the first one on while any other is, because each feature includes auto-accessors.
export class Switches {
  #inputs;

  constructor(group, onChange) {
    this.#inputs = [...group.querySelectorAll("input")];
    group.onchange = ({ target }) => {
      this.features = target === this.#inputs[0] && !target.checked ? [] : this.features;
      onChange();
    };
  }

  get features() {
    return this.#inputs.filter(input => input.checked).map(input => input.value);
  }

  // Undefined turns all on.
  set features(names) {
    for (const input of this.#inputs) input.checked = names?.includes(input.value) ?? true;
    this.#inputs[0].checked = this.features.length > 0;
  }
}
