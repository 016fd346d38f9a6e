import { html } from "./dom.js";

/**
 * @param {Graph} graph
 * @param {ElementNumber} number
 */
export function elementOf(graph, number) {
  return graph.vertices[number] ?? edgeOf(graph, number);
}

/**
 * @param {Graph} graph
 * @param {ElementNumber} number
 */
export function edgeOf(graph, number) {
  return graph.edges[number - graph.vertices.length];
}

/**
 * Returns a list to choose from, which serves the keyboard and screen readers in place of a click.
 * @param {Graph} graph
 * @param {string} name
 * @param {{ nothing: string, withEdges?: boolean }} options
 */
export function elementList(graph, name, { nothing, withEdges }) {
  /** @type {(label: string, elements: (Vertex | Edge)[], first: number) => HTMLElement} */
  const group = (label, elements, first) =>
    html("optgroup", { label },
      ...elements.map((element, i) => html("option", { value: first + i }, element.name)));
  return html("select", { name },
    html("option", { value: "" }, nothing),
    group("Vertices", graph.vertices, 0),
    withEdges && group("Edges", graph.edges, graph.vertices.length));
}

/** @param {HTMLSelectElement} list */
export function chosenIn(list) {
  return list.value === "" ? undefined : Number(list.value);
}

/**
 * @param {Graph} graph
 * @param {string} label
 * @param {(element: ElementNumber) => void} onChoice
 */
export function elementForm(graph, label, onChoice) {
  const list = elementList(graph, "element", { nothing: "…", withEdges: true });
  return shortForm(label, list, "Choose", () => {
    const element = chosenIn(list);
    if (element !== undefined) onChoice(element);
  });
}

/**
 * A sandboxed frame may not submit a real form.
 * @param {string} label
 * @param {HTMLElement} field
 * @param {string} verb
 * @param {() => void} onSubmit
 */
export function shortForm(label, field, verb, onSubmit) {
  const submit = html("button", { type: "button" }, verb);
  submit.addEventListener("click", onSubmit);
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    onSubmit();
  });
  return html("div", { class: "row" }, html("label", { class: "grow" }, label, field), submit);
}
