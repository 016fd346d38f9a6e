import { button, dialogBox, html } from "./dom.js";

/** @type {HTMLElement[]} */
let glossaryEntries = [];

/** @param {number} number */
function openGlossaryAt(number) {
  const box = glossaryEntries[number].closest("dialog");
  if (box && !box.open) box.showModal();
  glossaryEntries[number].focus();
}

/** @param {Prose} runs */
export function prose(runs = []) {
  return runs.map((run) => {
    if (typeof run === "string") return run;
    const link = html("a", { href: "#", class: "term", "aria-haspopup": "dialog" }, run[0]);
    link.addEventListener("click", (event) => {
      event.preventDefault();
      openGlossaryAt(run[1]);
    });
    return link;
  });
}

/**
 * Sets up the glossary that prose() links to, and returns a button that opens it.
 * @param {GlossaryEntry[]} entries
 */
export function glossaryButton(entries) {
  glossaryEntries = entries.map(({ term, meaning, origin }) =>
    html("div", { tabindex: -1 },
      html("dt", {}, term),
      html("dd", {}, ...prose(meaning)),
      html("dd", { class: "muted" }, origin)));
  const box = dialogBox("Glossary", html("dl", {}, ...glossaryEntries));
  return button({}, () => box.showModal(), "Glossary");
}
