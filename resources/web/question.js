import { fill, html } from "./dom.js";
import { elementForm, elementOf, shortForm } from "./elements.js";
import { prose } from "./glossary.js";

/**
 * Numbers are compared by value, and words in any case.
 * @type {(a: string, b: string) => boolean}
 */
function isSameAnswer(a, b) {
  const [left, right] = [a, b].map((text) => text.trim().replace(/\s+/g, " ").toLowerCase());
  const [x, y] = [left, right].map((text) => Number(text.replace(",", ".")));
  return Number.isFinite(x) ? x === y : left === right;
}

/** Puts a page's question, and tells the reader about each try. */
export class Quiz {
  isAnswered = false;
  /** @type {ElementNumber[]} */
  found = [];
  #verdict = html("p", { id: "verdict" });
  #then = html("p", { id: "then" });
  #graph;
  #question;
  #onTry;
  #form;

  /**
   * @param {Graph} graph
   * @param {Question} question
   * @param {(isRight: boolean | undefined) => void} onTry is told nothing for a part of the answer
   */
  constructor(graph, question, onTry) {
    this.#graph = graph;
    this.#question = question;
    this.#onTry = onTry;
    const field = html("input", { name: "answer", autocomplete: "off" });
    this.#form = this.isTyped
      ? shortForm("Your answer", field, "Check", () => this.#check(field.value))
      : elementForm(graph, "Your answer", (element) => this.pick(element));
    this.element = html("div", { class: "stack" },
      this.#form, html("div", { class: "stack", "aria-live": "polite", tabindex: -1 }, this.#verdict, this.#then));
  }

  get isTyped() {
    return this.#question.elements.length === 0;
  }

  /** @param {ElementNumber} element */
  pick(element) {
    const { elements, reasons, needsAll } = this.#question;
    if (this.isAnswered || this.isTyped) return;
    if (!elements.includes(element)) return this.#say(reasons[element], "bad", false);
    if (!this.found.includes(element)) this.found.push(element);
    const { name } = elementOf(this.#graph, element);
    if (needsAll && this.found.length < elements.length)
      return this.#say(`✓ ${name}. There is more to find.`, "good", undefined);
    this.#praise(name);
  }

  giveAnswer() {
    this.isAnswered = true;
    this.#say(`The answer: ${this.#question.answer}.`, "muted", false);
  }

  /** @param {string} typed */
  #check(typed) {
    const { accepted, slips, hint } = this.#question;
    if (typed.trim() === "") return;
    if (accepted.some((right) => isSameAnswer(right, typed))) return this.#praise(typed.trim());
    this.#say(slips.find(([slip]) => isSameAnswer(slip, typed))?.[1] ?? hint, "bad", false);
  }

  /** @param {string} name */
  #praise(name) {
    this.isAnswered = true;
    this.#say(this.#question.isOwn ? `✓ ${name} is right.` : `✓ ${name}: the oracle agrees.`, "good", true);
  }

  /** @type {(verdict: string, look: string, isRight: boolean | undefined) => void} */
  #say(verdict, look, isRight) {
    fill(this.#verdict, verdict).className = look;
    if (this.isAnswered) {
      fill(this.#then, ...prose(this.#question.then));
      if (this.#form.contains(document.activeElement)) this.#verdict.parentElement?.focus();
      this.#form.hidden = true;
    }
    this.#onTry(isRight);
    this.#verdict.scrollIntoView({ block: "nearest" });
  }
}
