import { fill, html, previewButton } from "./dom.js";

/**
 * @param {string} question
 * @param {Answer} answer
 */
export function answerSummary(question, answer) {
  return [
    html("p", { class: "muted", id: "question" }, question),
    html("p", { class: "row wraps" },
      html("strong", { id: "distance" }, answer.distance), html("span", { class: "muted" }, answer.change)),
    html("p", { id: "path" }, answer.path),
    html("p", { class: "good", id: "credit" }, answer.credit),
  ];
}

/**
 * @param {Answer} answer
 * @param {(marks?: Marks) => void} preview
 */
export function whyCard({ why, terms }, preview) {
  return html("section", { class: "card" },
    html("h2", {}, "Why"),
    html("p", { id: "why" }, why),
    ...terms.map(({ title, sum, total, isLeast, marks }) =>
      previewButton({ class: isLeast ? "term-row least" : "term-row" },
        (isOn) => preview(isOn ? marks : undefined),
        html("span", { class: "grow" }, title),
        html("span", { class: "muted" }, sum),
        html("b", {}, total),
        isLeast && html("span", { class: "unseen" }, ", the least"))));
}

/**
 * @param {Answer} answer
 * @param {(marks?: Marks) => void} preview
 */
export function hitsCard({ lead, pieces }, preview) {
  if (pieces.length === 0) return undefined;
  const first = pieces[0][1].note;
  const told = html("p", { class: "muted" }, first);
  return html("section", { class: "card" },
    html("h2", {}, "Bridging hits"),
    html("p", {}, lead),
    ...pieces.map(([depth, { text, note, marks }]) => {
      const row = previewButton({ class: "piece" }, (isOn) => {
        fill(told, isOn ? note : first);
        preview(isOn ? marks : undefined);
      }, text);
      row.style.paddingLeft = `${8 + 16 * depth}px`;
      return row;
    }),
    told);
}
