import { html } from "./dom.js";

/** @param {Matrix} matrix */
function matrixTable({ title, rows, markedRow, markedColumn, isSketch }) {
  const skipped = isSketch ? 1 : 0;
  const isProduct = markedRow !== undefined && markedColumn !== undefined;
  return html("table", { class: isSketch && "sketch" },
    html("caption", {}, title),
    ...rows.map((cells, row) =>
      html("tr", {}, ...cells.map((text, column) => {
        const isMarked = (markedRow ?? row) === row && (markedColumn ?? column) === column;
        return row === 0 || column === 0
          ? html("th", {}, text)
          : html("td", { class: isMarked && (isProduct ? "product" : "factor") }, text);
      }).slice(skipped))).slice(skipped));
}

/**
 * The product lies beside the first factor and below the second, where there is room.
 * @param {Matrix[]} matrices
 */
export function matrixProduct(matrices) {
  return html("div", { class: "matrices" }, ...matrices.map(matrixTable));
}

/** @param {Code} code */
export function codeListing({ lines, line, variables, note }) {
  return html("div", { class: "code" },
    ...lines.map((text, i) =>
      html("p", { "aria-current": i === line && "step" },
        html("span", {}, text), variables[i] !== undefined && html("b", {}, variables[i]))),
    note !== "" && html("small", { class: "muted" }, note));
}
