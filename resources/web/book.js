import { readAddress, writeAddress } from "./address.js";
import { bundle } from "./bundles.js";
import { button, dialogBox, fill, html } from "./dom.js";
import { glossaryButton } from "./glossary.js";
import { LessonPage } from "./lesson_page.js";

/** Turns the pages of some lessons, and keeps the score of the practice. */
export class BookReader {
  #place = { chapter: 0, page: 0 };
  /** @type {LessonPage | undefined} */
  #shown;
  /** @type {Map<number, boolean>} whether the first try at each practice question was right */
  #results = new Map();
  #main = html("main", { class: "lesson" });
  #label = html("p", { class: "muted", id: "place" });
  #title = html("h2", { tabindex: -1 });
  #back = button({ id: "back" }, () => this.#turn(-1), "Back");
  #next = button({ id: "next", class: "primary" }, () => this.#turn(1));
  #chapters;

  /** @param {Book} book */
  constructor({ title, chapters, glossary }) {
    this.#chapters = chapters;
    const contents = dialogBox("Contents", html("nav", {}, ...chapters.map((entry, chapter) =>
      button({}, () => {
        contents.close();
        this.#open(chapter, 0, true);
      }, html("span", { class: "muted" }, entry.label), entry.title))));
    document.body.append(
      html("header", {},
        html("h1", {}, chapters.length > 1 ? title : "Byway"),
        chapters.length > 1 && button({}, () => contents.showModal(), "Contents"),
        glossaryButton(glossary)),
      this.#main);
    addEventListener("hashchange", () => this.#followAddress());
    this.#followAddress();
  }

  #followAddress() {
    const address = readAddress();
    const chapter = Math.max(this.#chapters.findIndex((each) => each.address === address.get("lesson")), 0);
    const page = Math.trunc(Number(address.get("page"))) || 1;
    this.#open(chapter, Math.min(Math.max(page, 1), this.#chapters[chapter].pageCount) - 1, false);
  }

  /** @param {1 | -1} by */
  #turn(by) {
    const { chapter, page } = this.#place;
    const other = this.#chapters[chapter + by];
    if (by > 0 && this.#shown?.isAsking) this.#shown.giveAnswer();
    else if (page + by >= 0 && page + by < this.#chapters[chapter].pageCount) this.#open(chapter, page + by, true);
    else if (other) this.#open(chapter + by, by > 0 ? 0 : other.pageCount - 1, true);
  }

  /**
   * @param {number} chapter
   * @param {number} page
   * @param {boolean} takesFocus a page that is only being loaded must not, as it may be in a frame
   */
  async #open(chapter, page, takesFocus) {
    const place = (this.#place = { chapter, page });
    this.#shown = undefined;
    this.#main.setAttribute("aria-busy", "true");
    const pages = /** @type {Page[]} */ (await bundle(chapter + 1));
    if (place !== this.#place) return;
    const { address, title, isScored } = this.#chapters[chapter];
    writeAddress({ lesson: address, page: String(page + 1) });
    this.#shown = new LessonPage(pages[page], (isRight) => {
      if (isScored && isRight !== undefined && !this.#results.has(page)) this.#results.set(page, isRight);
      this.#showPlace();
    });
    const isAlone = this.#chapters.length === 1 && pages.length === 1 && !pages[page].question;
    fill(this.#main,
      html("section", { class: "card words" }, this.#label, fill(this.#title, title), this.#shown.words),
      this.#shown.picture,
      this.#shown.controls,
      html("section", { class: "card response" },
        this.#shown.response, !isAlone && html("div", { class: "row turn" }, this.#back, this.#next)));
    this.#main.setAttribute("aria-busy", "false");
    this.#showPlace();
    if (!takesFocus) return;
    this.#title.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  #showPlace() {
    const { chapter, page } = this.#place;
    const { label, pageCount, isScored } = this.#chapters[chapter];
    const right = [...this.#results.values()].filter(Boolean).length;
    fill(this.#label, label,
      pageCount > 1 && ` · ${isScored ? "question" : "page"} ${page + 1} of ${pageCount}`,
      isScored && this.#results.size > 0 && ` · ${right} of ${this.#results.size} right at the first try`);
    const isLast = page + 1 === pageCount && chapter + 1 === this.#chapters.length;
    const isAsking = Boolean(this.#shown?.isAsking);
    fill(this.#next, isAsking ? "Show Me" : isLast ? "The End" : "Next");
    this.#next.disabled = isLast && !isAsking;
    this.#back.disabled = chapter === 0 && page === 0;
  }
}
