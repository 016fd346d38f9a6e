import { readAddress, writeAddress } from "./address.js";
import { answerSummary, hitsCard, whyCard } from "./answer_cards.js";
import { bundle } from "./bundles.js";
import { button, fill, html } from "./dom.js";
import { chosenIn, elementList, elementOf } from "./elements.js";
import { glossaryButton } from "./glossary.js";
import { GraphView } from "./graph_view.js";
import { stripCard } from "./strip.js";

/** @typedef {"from" | "to" | "fail"} Role */
/** @typedef {Partial<Record<Role, ElementNumber>>} Choice */

/** @type {Role[]} */
const ROLES = ["from", "to", "fail"];

/** Lets the reader choose a query, and shows the answer that the oracle gave to it at export. */
export class Explorer {
  /** @type {Choice} */
  #choice = {};
  #problem = html("p", { class: "bad", role: "alert" });
  #summary = html("section", { class: "card", "aria-live": "polite" });
  #reasons = html("div", { class: "stack" });
  #cells = html("div", { class: "below" });
  #page;
  #view;
  #lists;
  #main;

  /** @param {GraphPage} page */
  constructor(page) {
    const { graph, sources } = page;
    this.#page = page;
    this.#view = new GraphView(graph, (element) => this.#pick(element));
    this.#lists = {
      from: elementList(graph, "from", { nothing: "…" }),
      to: elementList(graph, "to", { nothing: "…" }),
      fail: elementList(graph, "fail", { nothing: "nothing", withEdges: true }),
    };
    this.#lists.from.disabled = sources.length === 1;
    for (const role of ROLES)
      this.#lists[role].addEventListener("change", () =>
        this.#choose({ ...this.#choice, [role]: chosenIn(this.#lists[role]) }));
    this.#main = html("main", { class: "explorer" },
      html("div", { class: "controls" },
        html("div", { class: "row wraps" },
          html("label", {}, "From", this.#lists.from),
          html("label", {}, "To", this.#lists.to),
          html("label", {}, "Fails", this.#lists.fail),
          button({}, () => this.#choose({}), "Start Over")),
        sources.length < graph.vertices.length &&
          html("p", { class: "muted" }, `This page holds only the queries from ${graph.vertices[sources[0]].name}.`),
        this.#problem),
      this.#view.element,
      html("div", { class: "stack beside" }, this.#summary, this.#reasons),
      this.#cells);
    document.body.append(
      html("header", {}, html("h1", {}, page.title), glossaryButton(page.glossary)), this.#main);
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && !document.querySelector("dialog[open]")) this.#choose({});
    });
    addEventListener("hashchange", () => this.#followAddress());
    this.#followAddress();
  }

  #followAddress() {
    const { graph, opening, sources } = this.#page;
    const address = readAddress();
    if (ROLES.every((role) => !address.has(role)))
      return this.#choose({ from: opening.source, to: opening.target, fail: opening.failures?.[0] });
    /** @type {Choice} */
    const choice = {};
    for (const role of ROLES) {
      const wanted = address.get(role);
      const among = role === "fail" ? [...graph.vertices, ...graph.edges] : graph.vertices;
      const number = among.findIndex((element) => element.address === wanted);
      if (wanted && (number < 0 || (role === "from" && !sources.includes(number))))
        return this.#show({}, `This page has no query with “${wanted}” as its “${role}”.`);
      if (wanted) choice[role] = number;
    }
    return this.#show(choice, "");
  }

  /** @param {ElementNumber} element */
  #pick(element) {
    const { from, to, fail } = this.#choice;
    const isVertex = element < this.#page.graph.vertices.length;
    const role = !isVertex ? "fail" : from === undefined ? "from" : to === undefined ? "to" : "fail";
    this.#choose({ ...this.#choice, [role]: role === "fail" && element === fail ? undefined : element });
  }

  /** @param {Choice} choice */
  #choose(choice) {
    const shown = this.#show(choice, "");
    writeAddress(Object.fromEntries(ROLES.flatMap((role) => {
      const number = this.#choice[role];
      if (number !== undefined) return [[role, elementOf(this.#page.graph, number).address]];
      // With nothing after the #, the page would open on its own query again.
      return role === "from" ? [[role, ""]] : [];
    })));
    return shown;
  }

  /**
   * @param {Choice} wanted
   * @param {string} problem
   */
  async #show(wanted, problem) {
    const { graph, sources } = this.#page;
    const choice = (this.#choice = sources.length === 1 ? { ...wanted, from: sources[0] } : wanted);
    const { from, to, fail } = choice;
    this.#main.setAttribute("aria-busy", "true");
    const pairs = from === undefined ? [] : /** @type {PairAnswers[]} */ (await bundle(sources.indexOf(from) + 1));
    if (choice !== this.#choice) return;
    this.#main.setAttribute("aria-busy", "false");
    fill(this.#problem, problem);
    for (const role of ROLES) this.#lists[role].value = String(choice[role] ?? "");

    const roles = { source: from, target: to, failures: fail === undefined ? [] : [fail] };
    const pair = to === undefined ? undefined : pairs[to];
    const answer = fail === undefined ? pair?.intact : (pair?.failures[fail] ?? pair?.offPath);
    if (!answer) {
      const hint = from === undefined ? "Choose a vertex to start from." : "Choose a vertex to go to.";
      this.#view.show({ ...roles, priorities: true }, hint);
      fill(this.#summary, html("p", { class: "muted" }, hint));
      fill(this.#reasons);
      fill(this.#cells);
      return;
    }
    const [source, target, failure] = [from, to, fail].map((n) => n !== undefined && elementOf(graph, n).name);
    const question = `${source} to ${target}${failure === false ? "" : ` without ${failure}`}`;
    const next = failure === false ? "Choose a vertex or an edge to fail." : "Choose another to fail.";
    this.#view.show({ ...answer.marks, ...roles }, `${question}: ${answer.distance}. ${next}`);
    /** @type {(marks?: Marks) => void} */
    const preview = (marks) => this.#view.preview(marks);
    fill(this.#summary, ...answerSummary(question, answer));
    fill(this.#reasons, whyCard(answer, preview), hitsCard(answer, preview));
    fill(this.#cells, stripCard(graph, answer.strip, (marks) => this.#view.preview(marks, Boolean(marks))));
  }
}
