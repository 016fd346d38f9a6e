/** @typedef {Node | string | false | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * Strings become text nodes, so nothing that a user wrote is ever read as markup.
 * @template {Element} E
 * @param {E} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 */
function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) element.setAttribute(name, String(value));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(withAttributes(document.createElement(tag), attributes), ...children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return fill(withAttributes(element, attributes), ...children);
}

/**
 * @param {Attributes} attributes
 * @param {() => void} onClick
 * @param {Child[]} children
 */
export function button(attributes, onClick, ...children) {
  const made = html("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/**
 * Returns a button that previews something while it is pointed at, tapped or has the focus.
 * @param {Attributes} attributes
 * @param {(isOn: boolean) => void} preview
 * @param {Child[]} children
 */
export function previewButton(attributes, preview, ...children) {
  const made = button(attributes, () => preview(true), ...children);
  for (const event of ["mouseenter", "focus"]) made.addEventListener(event, () => preview(true));
  for (const event of ["mouseleave", "blur"]) made.addEventListener(event, () => preview(false));
  return made;
}

/**
 * @param {string} title
 * @param {Child[]} children
 */
export function dialogBox(title, ...children) {
  const close = button({}, () => box.close(), "Close");
  const head = html("header", {}, html("h2", {}, title), close);
  /** @type {HTMLDialogElement} */
  const box = html("dialog", { "aria-label": title }, head, ...children);
  document.body.append(box);
  return box;
}
