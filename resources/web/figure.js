import { button, fill, html } from "./dom.js";
import { elementForm } from "./elements.js";

/** Holds a figure's controls, which choose among the views that were prepared at export. */
export class FigureControls {
  #state = 0;
  /** @type {Prose | undefined} what the last click was told */
  #reply;
  /** @type {number | undefined} */
  #clock;
  #play = button({}, () => this.#setPlaying(this.#clock === undefined), "Play");
  #figure;
  #onChange;
  #slider;
  #parts;
  #partList;

  /**
   * @param {Page} page
   * @param {Figure} figure
   * @param {() => void} onChange
   */
  constructor({ graph, parts }, figure, onChange) {
    this.#figure = figure;
    this.#onChange = onChange;
    this.#parts = parts ?? [];
    const max = figure.states[0].views.length - 1;
    this.#slider = html("input", {
      type: "range", class: "grow", min: 0, max, value: figure.start, "aria-label": figure.sliderTitle,
    });
    this.#slider.addEventListener("input", () => this.#seek(this.position));
    this.#partList = html("select", { name: "part" },
      ...this.#parts.map(([name, first]) => html("option", { value: first }, name)));
    this.#partList.addEventListener("change", () => this.#seek(Number(this.#partList.value)));
    /** @type {(name: string, sign: string, by: number) => HTMLElement} */
    const stepper = (name, sign, by) => button({ "aria-label": name }, () => this.#seek(this.position + by), sign);
    this.element = html("section", { class: "card knobs" },
      parts && html("label", {}, "Part", this.#partList),
      figure.plays
        ? html("div", { class: "row" },
          stepper("Step back", "←", -1), stepper("Step forward", "→", 1), this.#slider, this.#play)
        : Boolean(figure.sliderTitle) && html("label", {}, figure.sliderTitle, this.#slider),
      Boolean(figure.hint) && elementForm(graph, "Or choose", (element) => this.pick(element)),
      Boolean(figure.buttonTitle) &&
        html("div", {}, button({ id: "press" }, () => this.#goTo(figure.states[this.#state].pressed), figure.buttonTitle)));
  }

  get position() {
    return this.#slider.valueAsNumber;
  }

  /** @returns {View} */
  get view() {
    const { views } = this.#figure.states[this.#state];
    const view = views[this.position];
    const count = this.#figure.plays ? `${this.position + 1} of ${views.length}: ` : "";
    return { ...view, title: view.title && count + view.title, sentence: this.#reply ?? view.sentence };
  }

  /** @param {ElementNumber} element */
  pick(element) {
    const outcome = this.#figure.states[this.#state].clicked[element];
    if (outcome) this.#goTo(...outcome);
  }

  /**
   * @param {number} state
   * @param {Prose} [reply]
   */
  #goTo(state, reply) {
    this.#state = state;
    this.#reply = this.position === this.#figure.start ? reply : undefined;
    this.#onChange();
  }

  /** @param {number} position */
  #seek(position) {
    this.#slider.value = String(position);
    this.#partList.selectedIndex = this.#parts.filter(([, first]) => first <= this.position).length - 1;
    this.#goTo(this.#state);
  }

  /** @param {boolean} plays */
  #setPlaying(plays) {
    const last = Number(this.#slider.max);
    clearInterval(this.#clock);
    this.#clock = undefined;
    fill(this.#play, plays ? "Pause" : "Play");
    if (!plays) return;
    if (this.position === last) this.#seek(0);
    this.#clock = setInterval(() => {
      this.#seek(this.position + 1);
      if (this.position === last || !this.element.isConnected) this.#setPlaying(false);
    }, this.#parts.length > 0 ? 500 : 3000);
  }
}
