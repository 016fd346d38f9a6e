import { svg } from "./dom.js";
import { directionFrom, pointsText, shifted, trimmed } from "./geometry.js";

export const RADIUS = 16;

/** @type {(line: Point[], look: string) => SVGElement} */
export const stroke = (line, look) => svg("polyline", { points: pointsText(line), class: look });

/** @type {(at: Point, radius: number, look: string) => SVGElement} */
export const disc = ([cx, cy], r, look) => svg("circle", { cx, cy, r, class: look });

/** @type {(at: Point, words: string, look: string) => SVGElement} */
export const label = ([x, y], words, look) => svg("text", { x, y, class: look }, words);

/** @type {(line: Point[], look: string, head: number) => SVGElement} */
export function arrow(line, look, head) {
  const shaft = trimmed(line, 0, head * 0.8);
  const tip = line[line.length - 1];
  const [x, y] = directionFrom(tip, shaft[shaft.length - 1]);
  const base = shifted(tip, [x, y], head);
  const corners = [tip, shifted(base, [y, -x], head * 0.42), shifted(base, [-y, x], head * 0.42)];
  return svg("g", { class: look }, stroke(shaft, ""), svg("polygon", { points: pointsText(corners) }));
}

/** @type {(at: Point, reach: number) => SVGElement} */
export const diamond = ([x, y], reach) =>
  svg("polygon", {
    points: pointsText([[x + reach, y], [x, y + reach], [x - reach, y], [x, y - reach]]),
    class: "key",
  });

/** @type {(at: Point) => SVGElement} */
export function cross([x, y]) {
  const d = `M${x - 5.5} ${y - 5.5}l11 11m0 -11l-11 11`;
  return svg("g", { class: "cross" }, svg("path", { d }), svg("path", { d }));
}

/** @type {(at: Point, priority: number) => SVGElement} */
export const badge = (at, priority) =>
  svg("g", { class: `badge priority${Math.min(priority, 5)}` },
    disc(at, 8.5, ""), label(at, String(priority), ""));
