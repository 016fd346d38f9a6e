import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { HARBOUR, PHONE, exported, open, overflows, root, run, settled, unnamed, vertex } from "./browser.js";

const course = exported("lessons.html", "--export-lessons");
const folder = join(root, "resources/lessons");
const lessons = readdirSync(folder).sort().map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));

async function turn(page) {
  await page.click("#next");
  await settled(page);
}

/** Tries each choice in turn, as a reader with no idea would. Returns the right ones. */
function guess(page) {
  return page.evaluate(() => {
    const list = document.querySelector("select[name=element]");
    const right = [];
    for (const option of list.querySelectorAll("optgroup option")) {
      if (list.closest("[hidden]")) break;
      list.value = option.value;
      list.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
      const verdict = document.getElementById("verdict").textContent;
      if (verdict.length < 10) throw new Error(`${option.text} got no reason`);
      if (verdict.startsWith("✓")) right.push(option.text);
    }
    return right;
  });
}

async function playFigure(page, figure) {
  const shown = () => page.content();
  const before = await shown();
  const slider = page.getByRole("slider");
  if (await slider.count()) {
    const isAtEnd = (await slider.inputValue()) === (await slider.getAttribute("max"));
    await slider.press(isAtEnd ? "Home" : "End");
  } else {
    await vertex(page, figure === "escape" ? "B2" : "B3").tap();
  }
  assert.notEqual(await shown(), before, figure);
  if (await page.locator("#press").count()) {
    const moved = await shown();
    await page.tap("#press");
    assert.ok((await shown()) !== moved || figure === "check", figure);
  }
}

test("every lesson plays on a phone", async (t) => {
  const page = await open(t, course, "", PHONE);
  for (const [number, { title, pages }] of lessons.entries()) {
    for (const [i, given] of pages.entries()) {
      const place = `${title}, page ${i + 1}`;
      assert.equal(new URL(page.url()).hash, `#lesson=${number + 1}&page=${i + 1}`);
      assert.equal(await page.textContent(".words h2"), title);
      assert.ok((await page.textContent("#text")).startsWith(given.text.split("{")[0]), place);
      if (given.ask) {
        assert.equal(await page.textContent("#next"), "Show Me");
        const right = await guess(page);
        assert.ok(right.length > 0 && (await page.isVisible("#then")), place);
        if (given.claims?.[given.answer]) assert.deepEqual(right, [given.claims[given.answer]]);
      }
      if (given.figure) await playFigure(page, given.figure);
      assert.doesNotMatch(await page.innerText("main"), /\{[a-z-]+\}|undefined|NaN/, place);
      assert.equal(await overflows(page), false, place);
      assert.deepEqual(await unnamed(page), [], place);
      await turn(page);
    }
  }
  assert.equal(await page.textContent(".words h2"), "Watch the oracle being built");
});

test("a walk round the failure gets the same verdict as in the window", async (t) => {
  const page = await open(t, course, `#lesson=10&page=${lessons[9].pages.findIndex(({ figure }) => figure === "escape") + 1}`);
  await vertex(page, "D8").click();
  assert.match(await page.textContent("#told"), /^No edge leads from B1 to D8/);
  for (const name of "B2 B3 B4 A4 A5 A6 A7 A8 B8 C8".split(" ")) await vertex(page, name).click();
  assert.match(await page.textContent("#told"), /^Your path has length 20\. .*“leave”, which is 20/);
});

test("the contents and the glossary lead where they say", async (t) => {
  const page = await open(t, course);
  await page.getByRole("button", { name: "Contents" }).press("Enter");
  await page.getByRole("button", { name: "Bridging" }).press("Enter");
  await page.getByRole("heading", { name: "Bridging" }).waitFor();
  await page.getByRole("link", { name: "replacement path" }).first().press("Enter");
  assert.equal(await page.textContent("dialog[open] :focus dt"), "replacement path");
});

test("the build plays from open cells to those that byway-cli lists", async (t) => {
  const page = await open(t, course, "#lesson=build");
  assert.equal(await page.locator(".cell.filled").count(), 0);
  await page.clock.install();
  await page.getByRole("button", { name: "Play" }).click();
  await page.clock.runFor(1600);
  await page.getByRole("button", { name: "Pause" }).click();
  assert.ok(Number(await page.getByRole("slider").inputValue()) >= 3);
  await page.getByRole("slider").press("End");
  const { values } = JSON.parse(run("byway-cli", "stored", HARBOUR, "--from", "B1", "--to", "C8", "--json"));
  const cells = (await page.locator(".cell").allTextContents()).slice(0, values.length);
  assert.deepEqual(cells.map((text) => text.replace(/^.*: /, "")), values.map((cell) => String(cell.distance ?? "no path")));
});

test("practice takes numbers, and counts first tries once", async (t) => {
  const page = await open(t, course, "#lesson=practice&page=6");
  const [, from, to, fail] = (await page.textContent("#text")).match(/from (\w+) to (\w+), (\w+) has failed/);
  const told = JSON.parse(run("byway-cli", "query", HARBOUR, "--from", from, "--to", to, "--fail-vertex", fail, "--json"));
  await page.getByRole("textbox").fill(`${told.distance},0`);
  await page.keyboard.press("Enter");
  assert.match(await page.textContent("#verdict"), /the oracle agrees/);
  await turn(page);
  await page.getByRole("textbox").fill("0");
  await page.keyboard.press("Enter");
  assert.match(await page.textContent("#verdict"), /^No\. Fail each vertex/);
  await page.click("#next");
  assert.equal(await page.textContent("#place"), "Practice · question 7 of 24 · 1 of 2 right at the first try");
});

test("a lecturer's lesson plays, and its text stays text", async (t) => {
  const page = await open(t, exported("own.html", "--lesson", join(root, "tests/fixtures/version-1.lesson"), "--export-lessons"));
  assert.equal(await page.textContent("#text"), "Four places. <img src='x.png'> <script>alert(1)</script>");
  assert.equal(await page.locator("img, main script").count(), 0);
  await turn(page);
  await page.getByRole("textbox").fill("5");
  await page.keyboard.press("Enter");
  assert.equal(await page.textContent("#verdict"), "✓ 5: the oracle agrees.");
  await turn(page);
  assert.deepEqual(await guess(page), ["C"]);
  assert.equal(await page.textContent("#verdict"), "✓ C is right.");
});

test("a walkthrough has byway-cli's steps, as a page and as an animation", async (t) => {
  const titles = run("byway-cli", "query", HARBOUR, "--from", "B1", "--to", "C8", "--fail-vertex", "B5", "--explain").match(/(?<=^\d+\. ).*/gm);
  const page = await open(t, exported("steps.html", HARBOUR, "--export-steps"));
  for (const [i, title] of titles.entries()) {
    assert.equal(await page.textContent("#told h3"), `${i + 1} of ${titles.length}: ${title}`);
    await page.getByRole("button", { name: "Step forward" }).click();
  }

  const animation = await open(t, exported("steps.svg", HARBOUR, "--export-steps"));
  const seen = await animation.evaluate(() => {
    const root = document.documentElement;
    const frames = [...root.querySelectorAll("animate")].map((each) => each.parentElement);
    const shown = [];
    root.pauseAnimations();
    for (let time = 0.01; time < root.querySelector("animate").getSimpleDuration(); ++time) {
      root.setCurrentTime(time);
      shown.push(frames.filter((frame) => getComputedStyle(frame).display !== "none").map((frame) => frame.querySelector("text").textContent));
    }
    return shown;
  });
  assert.ok(seen.every((frames) => frames.length === 1));
  assert.deepEqual([...new Set(seen.flat())], [...new Set(titles)]);
});
