import { svg } from "./dom.js";
import { edgeOf } from "./elements.js";
import { clearestDirection, directionFrom, frameOf, labelSide, middleOf, reversed, shifted, trimmed } from "./geometry.js";
import { RADIUS, arrow, badge, cross, diamond, disc, label, stroke } from "./glyphs.js";

/** @typedef {ReturnType<typeof frameOf>} Frame */

/**
 * Returns the line of each of a path's edges, in the direction that the path takes it.
 * @type {(graph: Graph, path: Path) => Point[][]}
 */
const stepsOf = (graph, path) =>
  path.edges.map((number, i) => {
    const { line, tail } = edgeOf(graph, number);
    return tail === path.vertices[i] ? line : reversed(line);
  });

/** @type {(graph: Graph, path: Path, look: string) => SVGElement} */
function band(graph, path, look) {
  const start = graph.vertices[path.vertices[0]].at;
  return stroke([start, start, ...stepsOf(graph, path).flat()], look);
}

/** @type {(graph: Graph, marks: Marks, path: Path | undefined, look: string, head: number) => SVGElement[]} */
function arrows(graph, marks, path, look, head) {
  const wide = [...(marks.keys ?? []), ...(marks.hits ?? [])];
  return (path ? stepsOf(graph, path) : []).map((line, i) =>
    arrow(trimmed(line, RADIUS, wide.includes(path?.vertices[i + 1] ?? NaN) ? 24 : 17), look, head));
}

/** @type {(edge: Edge, look: string, head: number) => SVGElement} */
function edgeShape(edge, look, head) {
  const line = trimmed(edge.line, RADIUS, RADIUS + 1);
  return edge.isDirected ? arrow(line, look, head) : svg("g", { class: look }, stroke(line, ""));
}

/** @type {(graph: Graph, element: ElementNumber, look: string) => SVGElement} */
const halo = (graph, element, look) =>
  element < graph.vertices.length
    ? disc(graph.vertices[element].at, 27, look)
    : stroke(trimmed(edgeOf(graph, element).line, RADIUS, RADIUS), look);

/** @type {(graph: Graph, frame: Frame, marks: Marks, number: ElementNumber) => SVGElement} */
function vertexShape(graph, frame, marks, number) {
  const { at, name, isZone, priority } = graph.vertices[number];
  const isFailed = marks.failures?.includes(number);
  const role = isFailed ? "failed" : number === marks.source ? "source" : number === marks.target ? "target" : "";
  const isOnPath = [marks.shortest, marks.route, ...(marks.bands ?? [])].some((path) => path?.vertices.includes(number));
  const fits = name.length <= 4;
  const shortName = name.length > 22 ? `${name.slice(0, 21)}…` : name;
  const caption = [!fits && shortName, role, marks.captions?.find(([vertex]) => vertex === number)?.[1]]
    .filter(Boolean).join(" · ");
  const looks = ["vertex", role, isOnPath && "on-path", marks.faded?.includes(number) && "faded"];
  return svg("g", { class: looks.filter(Boolean).join(" "), "data-element": number },
    svg("title", {}, name),
    disc(at, 24, "reach"),
    isZone
      ? svg("rect", { x: at[0] - 14.5, y: at[1] - 14.5, width: 29, height: 29, rx: 4, class: "body" })
      : disc(at, RADIUS, "body"),
    fits && label(at, name, name.length > 3 ? "name small" : "name"),
    caption !== "" && captionBeside(graph, frame, at, caption),
    marks.priorities && badge(shifted(at, [1, -1], 17), priority),
    marks.dropped?.vertices.includes(number) && stroke([shifted(at, [-1, 1], 14), shifted(at, [1, -1], 14)], "struck"),
    isFailed && cross(shifted(at, [-1, -1], RADIUS)));
}

/** @type {(graph: Graph, frame: Frame, at: Point, words: string) => SVGElement} */
function captionBeside(graph, { left, width }, at, words) {
  const taken = graph.edges
    .flatMap(({ line }) => [line, reversed(line)])
    .filter(([start]) => start[0] === at[0] && start[1] === at[1])
    .map(([start, next]) => directionFrom(start, next));
  const reach = 7.2 * words.length;
  const side = clearestDirection(taken, ([x]) =>
    (x === 0 ? [-reach / 2, reach / 2] : [Math.sign(x) * (27 + reach)])
      .every((end) => at[0] + end >= left && at[0] + end <= left + width));
  const look = side[0] > 0 ? "caption right" : side[0] < 0 ? "caption left" : "caption";
  return label(shifted(at, side, Math.abs(side[0]) === 1 ? 27 : 33), words, look);
}

/** @type {(graph: Graph, marks: Marks, number: ElementNumber) => SVGElement} */
function edgeLabel(graph, marks, number) {
  const { line, length } = edgeOf(graph, number);
  const words = marks.ranks ? `rank ${number - graph.vertices.length + 1}` : graph.showsLengths ? length : "";
  const isFailed = marks.failures?.includes(number);
  const isOnPath = [marks.shortest, marks.route].some((path) => path?.edges.includes(number));
  const side = labelSide(line);
  const gap = Math.abs(side[0]) * words.length * 3.6 + Math.abs(side[1]) * 7 + (isOnPath || isFailed ? 9 : 4);
  const looks = ["length", isOnPath && "on-path", marks.faded?.includes(number) && "faded"];
  return label(shifted(middleOf(line), side, gap), words, looks.filter(Boolean).join(" "));
}

/** @type {(graph: Graph, marks: Marks, number: ElementNumber) => SVGElement} */
function edgeTarget(graph, marks, number) {
  const { line } = edgeOf(graph, number);
  const isFailed = marks.failures?.includes(number);
  return svg("g", { "data-element": number },
    stroke(line, "reach"),
    isFailed && stroke(trimmed(line, RADIUS + 2, RADIUS + 2), "broken"),
    isFailed && cross(middleOf(line)));
}

/**
 * Returns the shapes of a graph and its marks, from the bottom up. What can be clicked has its
 * number as `data-element`.
 * @param {Graph} graph
 * @param {Marks} marks
 */
export function drawGraph(graph, marks) {
  const { shortest, route, otherRoute, dropped, bands = [], faded = [] } = marks;
  const count = graph.vertices.length;
  const frame = frameOf(graph);
  return [
    ...graph.edges.map((edge, i) => edgeShape(edge, faded.includes(count + i) ? "edge faded" : "edge", 9)),
    dropped && band(graph, dropped, "dropped"),
    ...bands.flatMap((path) => [band(graph, path, "band"), ...arrows(graph, marks, path, "banded", 9)]),
    ...(marks.tree ?? []).map((edge) => edgeShape(edgeOf(graph, edge), "tree", 12)),
    ...(marks.highlighted ?? []).map((element) => halo(graph, element, "highlight")),
    ...(marks.hits ?? []).map((element) => halo(graph, element, "hit")),
    shortest && band(graph, shortest, "shortest-band"),
    ...arrows(graph, marks, shortest, "shortest", 9),
    ...arrows(graph, marks, route, "route", 13),
    ...arrows(graph, marks, otherRoute, "other", 9),
    ...(marks.bridgingSet ?? []).map((vertex) => disc(graph.vertices[vertex].at, 21, "bridging")),
    ...(marks.keys ?? []).map((vertex) => diamond(graph.vertices[vertex].at, 25)),
    ...graph.edges.map((_, i) => edgeTarget(graph, marks, count + i)),
    ...graph.vertices.map((_, i) => vertexShape(graph, frame, marks, i)),
    ...graph.edges.map((_, i) => edgeLabel(graph, marks, count + i)),
  ];
}
