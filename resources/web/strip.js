import { fill, html, previewButton } from "./dom.js";

/**
 * @template {HTMLElement} E
 * @param {E} element
 * @param {number} row
 * @param {number} first the lanes count from 0, after the pairs' names
 * @param {number} last
 */
function placed(element, row, first = -1, last = first) {
  element.style.gridArea = `${row + 1} / ${first + 2} / ${row + 2} / ${last + 3}`;
  return element;
}

/**
 * Returns the cells that are stored for a route, under the vertices of its path.
 * @param {Graph} graph
 * @param {Strip} strip
 * @param {(marks?: Marks) => void} preview is told which cell's path to draw, if any
 */
export function stripCard(graph, strip, preview) {
  const advice = "Point at a cell, or tap it, for its path and how it was found.";
  const told = html("p", { class: "muted told" }, advice);
  const head = strip.columns.map(({ vertex, lane, isKey }) => {
    const { name, priority } = graph.vertices[vertex];
    return placed(html("div", { class: isKey ? "column is-key" : "column" },
      html("span", {}, String(priority)), html("b", {}, isKey ? `◇ ${name}` : name)), 0, lane);
  });
  const rows = strip.rows.flatMap(({ pair, read }, row) => [
    placed(html("div", { class: "pair" },
      html("b", {}, pair.name), html("span", { class: "muted" }, ` intact ${pair.intact}`)), row + 1),
    ...pair.boxes.map(([first, last, cell], i) => {
      const isRead = read.includes(i);
      const attributes = {
        class: `cell ${cell.look}${isRead ? " is-read" : ""}`,
        "aria-label": (isRead ? "The query reads this. " : "") + cell.sentence,
      };
      const worst = cell.isSegment && `worst${cell.worst ? `, ${cell.worst}` : ""}: `;
      return placed(previewButton(attributes, (isOn) => {
        fill(told, isOn ? cell.sentence : advice);
        preview(isOn ? cell.marks : undefined);
      }, worst, cell.text), row + 1, first, last);
    }),
  ]);
  const grid = html("div", { class: "strip" },
    placed(html("div", { class: "pair muted" }, "priority"), 0),
    ...head,
    placed(html("div", { class: "column muted" }, "last edge"), 0, strip.lanes - 1),
    ...rows);
  grid.style.gridTemplateColumns = `max-content repeat(${strip.lanes}, minmax(max-content, 96px))`;
  const hasCells = strip.rows.length > 0;
  return html("section", { class: "card cells" },
    html("div", { class: "row wraps" },
      html("h2", { class: "grow" }, "What is stored for this route"),
      html("span", { class: "muted" }, strip.summary)),
    hasCells && grid,
    hasCells && told);
}
