import { button, fill, html, svg } from "./dom.js";
import { drawGraph } from "./draw_graph.js";
import { frameOf, transposed } from "./geometry.js";
import { describeMarks, graphAsText, legendOf } from "./legend.js";

/** Below this scale the labels cannot be read, so the drawing scrolls instead. */
const LEAST_SCALE = 0.62;
const MOST_SCALE = 1.3;

/** Shows a graph with its marks, a hint, a legend, and the same in words. */
export class GraphView {
  /** @type {Marks} */
  #marks = {};
  #zoom = 1;
  #hint = html("p", { class: "hint grow" });
  #drawing = svg("svg", { role: "img" });
  #window = html("div", { class: "window", tabindex: 0, role: "group", "aria-label": "The graph" }, this.#drawing);
  #legend = html("ul", { class: "legend", "aria-hidden": "true" });
  #words = html("p");
  #graph;
  #drawn;

  /**
   * @param {Graph} graph
   * @param {(element: ElementNumber) => void} onPick
   */
  constructor(graph, onPick) {
    this.#graph = this.#drawn = graph;
    /** @type {(name: string, sign: string, factor: number) => HTMLElement} */
    const zoomButton = (name, sign, factor) =>
      button({ "aria-label": name, class: "zoom" }, () => {
        this.#zoom = Math.min(Math.max(this.#zoom * factor, 0.1), 4);
        this.#fit();
      }, sign);
    this.element = html("section", { class: "card graph" },
      html("div", { class: "row" }, this.#hint, zoomButton("Zoom out", "−", 0.8), zoomButton("Zoom in", "+", 1.25)),
      this.#window,
      this.#legend,
      html("details", {}, html("summary", {}, "The graph in words"), this.#words, ...graphAsText(graph)));
    this.#drawing.addEventListener("click", ({ target }) => {
      const number = target instanceof Element && target.closest("[data-element]")?.getAttribute("data-element");
      if (number) onPick(Number(number));
    });
    let width = 0;
    new ResizeObserver(() => {
      if (width === this.element.clientWidth) return;
      width = this.element.clientWidth;
      requestAnimationFrame(() => this.#fit());
    }).observe(this.element);
  }

  /**
   * @param {Marks} marks
   * @param {string} hint
   */
  show(marks, hint) {
    this.#marks = marks;
    fill(this.#hint, marks.headline ?? hint);
    fill(this.#legend, ...legendOf(marks));
    fill(this.#words, describeMarks(this.#graph, marks));
    this.#drawing.setAttribute("aria-label", describeMarks(this.#graph, marks));
    this.preview();
  }

  /**
   * Draws some marks over those on show, until this is called with none.
   * @param {Marks} extra
   * @param {boolean} isAlone they replace those on show
   */
  preview(extra = {}, isAlone = false) {
    fill(this.#drawing, ...drawGraph(this.#drawn, isAlone ? extra : { ...this.#marks, ...extra }));
  }

  #fit() {
    const room = this.#window.clientWidth;
    const upright = frameOf(this.#graph);
    const isNarrow = matchMedia("(max-width: 860px)").matches;
    const turns = isNarrow && !this.#graph.isMap && upright.width > Math.max(upright.height, room / LEAST_SCALE);
    this.#drawn = turns ? transposed(this.#graph) : this.#graph;
    const { left, top, width, height } = frameOf(this.#drawn);
    const fitting = Math.min(room / width, ((isNarrow ? 0.8 : 0.58) * innerHeight) / height, MOST_SCALE);
    const scale = Math.max(fitting, LEAST_SCALE) * this.#zoom;
    this.#drawing.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
    this.#drawing.setAttribute("width", String(Math.floor(width * scale)));
    this.#drawing.setAttribute("height", String(Math.floor(height * scale)));
    this.preview();
    const [x, y] = this.#drawn.vertices[this.#marks.source ?? 0]?.at ?? [left, top];
    this.#window.scrollTo((x - left) * scale - room / 2, (y - top) * scale - this.#window.clientHeight / 2);
  }
}
