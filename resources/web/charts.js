import { button, html, svg } from "./dom.js";
import { disc, label, stroke } from "./glyphs.js";

/**
 * @param {Bars} chart
 * @param {(element: ElementNumber) => void} onPick
 */
export function barChart({ bars, meaning, top }, onPick) {
  const tallest = Math.max(top, ...bars.map(({ value }) => value)) || 1;
  const columns = bars.map(({ value, figure, name, emphasis, element }) => {
    const shape = html("i");
    shape.style.height = `${Math.max(1, (100 * value) / tallest)}%`;
    const parts = [html("span", { class: "shaft" }, html("b", {}, figure), shape), html("small", {}, name ?? "\u00a0")];
    return element === undefined
      ? html("div", { class: `bar ${emphasis}` }, ...parts)
      : button({ class: `bar ${emphasis}` }, () => onPick(element), ...parts);
  });
  return html("figure", {},
    html("div", { class: bars.length > 24 ? "bars dense" : "bars" }, ...columns),
    html("figcaption", { class: "muted" }, meaning));
}

/**
 * Returns round values, from just below the least of `values` to just above the greatest.
 * @param {number[]} values
 */
function ticksFor(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const count = Math.max(Math.ceil(most / step) - first, 1) + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(10)));
}

/** @param {Plot} plot */
export function lineChart({ curves, across, up }) {
  const [width, height] = [Math.min(innerWidth - 50, 640), 320];
  const all = curves.flatMap(({ points }) => points);
  const [xs, ys] = [0, 1].map((axis) => ticksFor(all.map((point) => point[axis])));
  /** @type {(value: number, ticks: number[]) => number} */
  const share = (value, ticks) => (value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]);
  /** @type {(point: Point) => Point} */
  const place = ([x, y]) => [52 + share(x, xs) * (width - 76), height - 26 - share(y, ys) * (height - 38)];
  // A listener is given a few points of each curve, with its two ends.
  const words = curves.map(({ name, points }) => {
    const some = points.filter((_, i) => i % Math.ceil(points.length / 5) === 0 || i === points.length - 1);
    return `${name}: ${some.map((point) => point.map((value) => Number(value.toPrecision(4))).join(" gives ")).join(", ")}.`;
  });
  return html("figure", { class: "plot" },
    html("p", { class: "muted" }, `↑ ${up}`),
    svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": words.join(" ") },
      ...ys.flatMap((y) => [
        stroke([place([xs[0], y]), place([xs[xs.length - 1], y])], "grid"),
        label([44, place([0, y])[1]], String(y), "left"),
      ]),
      ...xs.map((x) => label([place([x, 0])[0], height - 10], String(x), "")),
      ...curves.map(({ points, isDashed }, i) =>
        svg("g", { class: `curve curve${i}` },
          stroke(points.map(place), isDashed ? "dashed" : ""),
          ...(isDashed ? [] : points.map((point) => disc(place(point), points.length > 1 ? 3.5 : 6, "")))))),
    html("figcaption", { class: "muted" }, `${across} →`),
    html("ul", { class: "legend", "aria-hidden": "true" }, ...curves.map(({ name, isDashed }, i) =>
      html("li", {},
        svg("svg", { viewBox: "-14 -10 28 20", class: `curve curve${i}` },
          stroke([[-12, 0], [12, 0]], isDashed ? "dashed" : "")),
        name))));
}
