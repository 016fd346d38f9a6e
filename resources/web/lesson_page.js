import { barChart, lineChart } from "./charts.js";
import { fill, html } from "./dom.js";
import { FigureControls } from "./figure.js";
import { prose } from "./glossary.js";
import { GraphView } from "./graph_view.js";
import { Quiz } from "./question.js";
import { stripCard } from "./strip.js";
import { codeListing, matrixProduct } from "./tables.js";

/** Shows one page of a lesson: its text, its picture, and its question or its figure's controls. */
export class LessonPage {
  #chart = html("section", { class: "card chart" });
  #cells = html("div");
  #told = html("div", { class: "stack", id: "told", "aria-live": "polite" });
  #extras = html("div", { class: "stack" });
  #page;
  #graphView;
  #quiz;
  #controls;

  /**
   * @param {Page} page
   * @param {(isRight: boolean | undefined) => void} onTry
   */
  constructor(page, onTry) {
    const { graph, question, figure } = page;
    this.#page = page;
    this.#graphView = new GraphView(graph, (element) => this.#pick(element));
    this.#quiz = question && new Quiz(graph, question, (isRight) => {
      this.#refresh();
      onTry(isRight);
    });
    this.#controls = figure && new FigureControls(page, figure, () => this.#refresh());
    this.words = html("div", { class: "stack" },
      html("p", { id: "text" }, ...prose(page.text)),
      question && html("p", { class: "asked" }, ...prose(question.text)));
    this.picture = html("div", { class: "stack picture" },
      this.#graphView.element, this.#chart, this.#cells,
      ...page.notes.map((note) => html("p", { class: "muted note" }, note)));
    this.controls = this.#controls?.element;
    this.controls?.append(this.#told);
    this.response = html("div", { class: "stack" }, this.#quiz?.element, this.#extras);
    this.#refresh();
  }

  get isAsking() {
    return this.#quiz !== undefined && !this.#quiz.isAnswered;
  }

  giveAnswer() {
    this.#quiz?.giveAnswer();
  }

  /** @param {ElementNumber} element */
  #pick(element) {
    this.#quiz?.pick(element);
    this.#controls?.pick(element);
  }

  #hint() {
    if (!this.isAsking) return this.#page.figure?.hint ?? "";
    return this.#quiz?.isTyped ? "Type your answer." : "Click or tap your answer on the graph.";
  }

  #refresh() {
    const { graph, asking, answered } = this.#page;
    const view = this.#controls?.view ?? (this.isAsking ? asking : answered);
    const { marks, plot, matrices, strip, code } = view;
    const found = this.isAsking && this.#quiz?.found.length ? { highlighted: this.#quiz.found } : {};
    const bars = view.bars && barChart(view.bars, (element) => this.#pick(element));
    const focusedBar = [...this.#extras.querySelectorAll("button")].findIndex((bar) => bar === document.activeElement);
    this.#graphView.element.hidden = !marks;
    this.#chart.hidden = Boolean(marks);
    if (marks) this.#graphView.show({ ...marks, ...found }, this.#hint());
    else fill(this.#chart, plot && lineChart(plot), matrices && matrixProduct(matrices), bars);
    const scrolled = this.#cells.querySelector(".strip")?.scrollLeft ?? 0;
    fill(this.#cells, strip && stripCard(graph, strip, (cell) => this.#graphView.preview(cell, Boolean(cell))));
    this.#cells.querySelector(".strip")?.scrollTo(scrolled, 0);
    fill(this.#told,
      view.title && html("h3", {}, view.title),
      view.sentence && html("p", {}, ...prose(view.sentence)),
      view.notation && html("p", { class: "muted" }, view.notation));
    fill(this.#extras, code && codeListing(code), marks && bars);
    this.#extras.querySelectorAll("button")[focusedBar]?.focus();
  }
}
