import { BookReader } from "./book.js";
import { bundle } from "./bundles.js";
import { html } from "./dom.js";
import { Explorer } from "./explorer.js";

async function start() {
  if (typeof DecompressionStream === "undefined")
    return document.body.append(html("p", {}, "This page needs a browser from 2023 or later."));
  const index = /** @type {GraphPage | Book} */ (await bundle(0));
  if (index.kind === "graph") new Explorer(index);
  else new BookReader(index);
  document.body.append(html("footer", { class: "muted" },
    "Made with Byway, after Hanlin Ren's paper “Improved Distance Sensitivity Oracles with " +
    "Subcubic Preprocessing Time”. Everything here was worked out when the page was exported."));
}

start();
