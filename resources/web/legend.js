import { html, svg } from "./dom.js";
import { elementOf } from "./elements.js";
import { badge, cross, diamond, disc, stroke } from "./glyphs.js";

/** @param {Marks} marks */
export function legendOf(marks) {
  /** @type {Point} */
  const middle = [0, 0];
  /** @type {(look: string) => SVGElement} */
  const sample = (look) => svg("g", { class: look }, stroke([[-8, 0], [8, 0]], ""));
  /** @type {[unknown, string | undefined, SVGElement][]} */
  const entries = [
    [marks.shortest, "shortest path", svg("g", {}, stroke([[-7, 0], [7, 0]], "shortest-band"), sample("shortest"))],
    [marks.route, marks.routeName ?? "replacement path", sample("route")],
    [marks.otherRoute, marks.otherRouteName, sample("other")],
    [marks.bands, marks.bandName, disc(middle, 9, "highlight")],
    [marks.dropped, "dropped", stroke([[-6, 6], [6, -6]], "struck")],
    [marks.keys, "key vertex", diamond(middle, 8)],
    [marks.priorities, "priority", badge(middle, 2)],
    [marks.bridgingSet, "in bridging set", disc(middle, 8, "bridging")],
    [marks.hits, "bridging hit", disc(middle, 8, "hit")],
    [marks.failures?.length, "failed", cross(middle)],
  ];
  return entries
    .filter(([isShown, name]) => isShown && name)
    .map(([, name, shape]) => html("li", {}, svg("svg", { viewBox: "-14 -10 28 20" }, shape), name));
}

/**
 * Says in words what the marks show.
 * @param {Graph} graph
 * @param {Marks} marks
 */
export function describeMarks(graph, marks) {
  /** @type {(what: string, elements: (ElementNumber | undefined)[] | undefined) => string} */
  const list = (what, elements = []) => {
    const names = elements.flatMap((number) => (number === undefined ? [] : elementOf(graph, number).name));
    return names.length > 0 ? `${what}: ${names.join(", ")}.` : "";
  };
  return [
    `A graph of ${graph.vertices.length} vertices and ${graph.edges.length} edges.`,
    list("Source", [marks.source]),
    list("Target", [marks.target]),
    list("Failed", marks.failures),
    list("Shortest path, in blue", marks.shortest?.vertices),
    list(`In orange, ${marks.routeName ?? "the replacement path"}`, marks.route?.vertices),
    list(`Dashed, ${marks.otherRouteName ?? "another path"}`, marks.otherRoute?.vertices),
    ...(marks.bands ?? []).map((path) => list(`In grey, ${marks.bandName ?? "a band"}`, path.vertices)),
    list("Dropped", marks.dropped?.vertices),
    list("Tree", marks.tree),
    list("Keys", marks.keys),
    list("Bridging set", marks.bridgingSet),
    list("Hits", marks.hits),
    list("Shaded", marks.highlighted),
    list("Faded", marks.faded),
    ...(marks.captions ?? []).map(([vertex, words]) => `${graph.vertices[vertex].name}: ${words}.`),
  ].filter(Boolean).join(" ");
}

/**
 * Lists the priorities and the edges, for a reader who cannot see the drawing.
 * @param {Graph} graph
 */
export function graphAsText(graph) {
  const priorities = graph.vertices.map(({ name, priority }) => `${name}: ${priority}`);
  const edges = graph.edges.map(({ name, length }) => `${name}: ${length}`);
  return [
    html("p", {}, `Priorities. ${priorities.join(", ")}.`),
    html("p", {}, `Lengths of the edges, from the lowest rank to the highest. ${edges.join(", ")}.`),
  ];
}
