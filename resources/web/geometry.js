/** @type {(a: Point, b: Point) => number} */
export const gapBetween = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** @type {(from: Point, direction: Point, distance: number) => Point} */
export const shifted = (from, direction, distance) =>
  [from[0] + direction[0] * distance, from[1] + direction[1] * distance];

/** @type {(from: Point, to: Point) => Point} */
export const directionFrom = (from, to) => {
  const gap = gapBetween(from, to);
  return gap > 0 ? [(to[0] - from[0]) / gap, (to[1] - from[1]) / gap] : [1, 0];
};

/** @type {(line: Point[]) => Point[]} */
export const reversed = (line) => [...line].reverse();

/** @type {(line: Point[]) => string} */
export const pointsText = (line) =>
  line.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

/** @type {(line: Point[]) => number} */
const lengthAlong = (line) =>
  line.slice(1).reduce((sum, point, i) => sum + gapBetween(line[i], point), 0);

/**
 * Returns what is left of `line` after its first `distance`, which is at least two points.
 * @param {Point[]} line
 * @param {number} distance
 */
function beyond(line, distance) {
  let next = 1;
  for (; next + 1 < line.length && gapBetween(line[next - 1], line[next]) < distance; ++next)
    distance -= gapBetween(line[next - 1], line[next]);
  const [from, to] = [line[next - 1], line[next]];
  const step = Math.min(distance, gapBetween(from, to));
  return [shifted(from, directionFrom(from, to), step), ...line.slice(next)];
}

/** @type {(line: Point[], start: number, end: number) => Point[]} */
export const trimmed = (line, start, end) => reversed(beyond(reversed(beyond(line, start)), end));

/** @type {(line: Point[]) => Point} */
export const middleOf = (line) => beyond(line, lengthAlong(line) / 2)[0];

/**
 * Returns the side of a line that its label goes on: outside a curve, where it cannot be taken for
 * the opposite edge's.
 * @param {Point[]} line
 * @returns {Point}
 */
export function labelSide(line) {
  const ends = [line[0], line[line.length - 1]];
  if (gapBetween(middleOf(ends), middleOf(line)) > 2)
    return directionFrom(middleOf(ends), middleOf(line));
  const [x, y] = directionFrom(ends[0], ends[1]);
  return [y, -x];
}

/**
 * Returns the direction that lies furthest from all of `taken`, among those that fit.
 * @param {Point[]} taken
 * @param {(direction: Point) => boolean} fits
 */
export function clearestDirection(taken, fits) {
  /** @type {Point[]} */
  const choices = [[0, 1], [0, -1], [-1, 0], [1, 0], [-0.7, 0.7], [0.7, 0.7]];
  /** @type {(choice: Point) => number} */
  const cost = ([x, y]) =>
    Math.max(0.5, ...taken.map((other) => x * other[0] + y * other[1])) + (fits([x, y]) ? 0 : 2);
  return choices.reduce((best, each) => (cost(each) < cost(best) ? each : best));
}

/**
 * Swaps across and down, so that a wide graph suits a narrow screen.
 * @param {Graph} graph
 * @returns {Graph}
 */
export function transposed(graph) {
  /** @type {(point: Point) => Point} */
  const swap = ([x, y]) => [y, x];
  return {
    ...graph,
    vertices: graph.vertices.map((vertex) => ({ ...vertex, at: swap(vertex.at) })),
    edges: graph.edges.map((edge) => ({ ...edge, line: edge.line.map(swap) })),
  };
}

/**
 * Returns a box round the graph, with room for its labels.
 * @param {Graph} graph
 */
export function frameOf(graph) {
  const points = [...graph.vertices.map(({ at }) => at), ...graph.edges.flatMap(({ line }) => line)];
  const margin = [graph.vertices.some(({ name }) => name.length > 4) ? 110 : 72, 48];
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const values = points.length > 0 ? points.map((point) => point[axis]) : [0];
    return [
      values.reduce((a, b) => Math.min(a, b)) - margin[axis],
      values.reduce((a, b) => Math.max(a, b)) + margin[axis],
    ];
  });
  return { left, top, width: right - left, height: bottom - top };
}
