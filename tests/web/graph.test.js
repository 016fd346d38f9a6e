import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { HARBOUR, PHONE, exported, open, overflows, run, scratchFile, settled, unnamed, vertex } from "./browser.js";

const harbour = exported("harbour.html", HARBOUR, "--export");

/** Writes a grid whose neighbours are joined both ways, with uneven lengths. */
function gridFile(rows, columns) {
  const lines = ["source,target,weight"];
  for (let v = 0; v < rows * columns; ++v)
    for (const w of [(v + 1) % columns === 0 ? Infinity : v + 1, v + columns])
      if (w < rows * columns) lines.push(`v${v},v${w},${1 + ((v * w) % 4)}`, `v${w},v${v},${1 + ((v + w) % 3)}`);
  return scratchFile(`grid${rows}.csv`, lines.join("\n"));
}

/** Chooses each query from the lists, and compares the distance and the path with byway-cli's. */
async function agreesWithCommandLine(page, graph, queries) {
  const batch = queries.map(([from, to, fail]) => [from, to, fail.includes(">") ? "e" : "v", ...fail.split(">")].join("\t"));
  const wanted = run("byway-cli", "query", graph, "--builder", "ren", "--batch", scratchFile("batch.tsv", batch.join("\n")));
  const shown = await page.evaluate(async (all) => {
    const lines = [];
    for (const [from, to, fail] of all) {
      for (const [name, wanted] of Object.entries({ from, to, fail })) {
        const list = document.querySelector(`select[name=${name}]`);
        const option = [...list.options].find(({ text }) => text === wanted.replace(">", "→"));
        if (option.selected) continue;
        option.selected = true;
        list.dispatchEvent(new Event("change"));
      }
      while (document.querySelector("main").ariaBusy === "true") await new Promise((next) => setTimeout(next));
      const [distance, path] = ["distance", "path"].map((id) => document.getElementById(id).textContent);
      lines.push(distance === "no path" ? "inf" : [distance, ...path.split(" › ")].join("\t"));
    }
    return lines;
  }, queries);
  assert.deepEqual(shown, wanted.trimEnd().split("\n"));
  return shown;
}

test("the harbour's page is small, and opens on the document's query", async (t) => {
  assert.ok(statSync(harbour).size < 1_000_000);
  const page = await open(t, harbour);
  assert.equal(await page.textContent("#question"), "B1 to C8 without B5");
  assert.equal(new URL(page.url()).hash, "#from=B1&to=C8&fail=B5");
  assert.deepEqual(await unnamed(page), []);
});

test("three clicks give the keys, terms, hits and cells that byway-cli gives", async (t) => {
  const page = await open(t, harbour);
  for (const [from, to, fail] of [["B1", "C8", "B5"], ["A1", "B7", "A6"], ["B2", "B7", "B5"]]) {
    await page.getByRole("button", { name: "Start Over" }).click();
    for (const name of [from, to, fail]) await vertex(page, name).click();
    await settled(page);
    const ends = [HARBOUR, "--from", from, "--to", to, "--builder", "ren", "--json"];
    const told = JSON.parse(run("byway-cli", "query", ...ends, "--fail-vertex", fail, "--explain"));
    assert.equal(await page.textContent("#distance"), String(told.distance ?? "no path"));
    const words = await page.getAttribute(".window svg", "aria-label");
    assert.ok(words.includes(`Keys: ${told.key_vertices.join(", ")}.`), words);
    assert.equal(await page.locator(".window .key").count(), told.key_vertices.length);
    assert.equal(words.match(/Hits: (.*)\./)?.[1] ?? "", told.bridging_hits.map((hit) => hit.vertex).join(", "));
    assert.deepEqual(await page.locator(".term-row b").allTextContents(),
      told.segment ? ["rejoin", "leave", "bypass"].map((term) => String(told.segment[term] ?? "no path")) : []);
    for (const [name, priority] of Object.entries(told.priorities))
      assert.equal(await vertex(page, name).locator("..").locator(".badge").textContent(), String(priority));
    const { values } = JSON.parse(run("byway-cli", "stored", ...ends));
    const cells = (await page.locator(".cell").allTextContents()).slice(0, values.length);
    assert.deepEqual(cells.map((text) => text.replace(/^.*: /, "")), values.map((cell) => String(cell.distance ?? "no path")));
  }
});

test("every failure of some pairs agrees with byway-cli", async (t) => {
  const page = await open(t, harbour);
  const failures = (await page.locator("select[name=fail] optgroup option").allTextContents()).map((name) => name.replace("→", ">"));
  assert.equal(failures.length, 32 + 43);
  const pairs = [["B1", "C8"], ["B1", "D5"], ["A2", "B8"], ["C8", "B1"], ["B3", "B3"]];
  const shown = await agreesWithCommandLine(page, HARBOUR, pairs.flatMap((pair) => failures.map((fail) => [...pair, fail])));
  assert.ok(new Set(shown).size > 6);
});

test("an address opens its query, and a wrong one says so", async (t) => {
  const page = await open(t, harbour, "#from=B1&to=C8&fail=B4%3EB5");
  assert.equal(await page.textContent("#question"), "B1 to C8 without B4→B5");
  await page.evaluate(() => (location.hash = "from=B1&to=Z9"));
  await page.getByRole("alert").getByText("This page has no query with “Z9” as its “to”.").waitFor();
  assert.equal(await page.locator("#distance").count(), 0);
});

test("a click on an edge fails it, and a second click mends it", async (t) => {
  const page = await open(t, harbour, "#from=B1&to=C8");
  const [a, b] = await Promise.all(["B4", "B5"].map((name) => vertex(page, name).boundingBox()));
  for (const question of ["B1 to C8 without B4→B5", "B1 to C8"]) {
    await page.mouse.click((a.x + b.x + a.width) / 2, (a.y + b.y + a.height) / 2);
    await settled(page);
    assert.equal(await page.textContent("#question"), question);
  }
});

test("it works in a sandboxed frame", async (t) => {
  const frame = '<main aria-busy=false><iframe sandbox=allow-scripts width=900 height=700 src="harbour.html#from=B1&to=C8&fail=B4"></iframe>';
  const page = await open(t, scratchFile("outer.html", frame), "", undefined, harbour);
  assert.equal(await page.frameLocator("iframe").locator("#distance").textContent(), "22");
});

test("the keyboard alone chooses a query, and draws a term's path", async (t) => {
  const page = await open(t, harbour, "#from=");
  await page.keyboard.press("Tab");
  for (const name of ["B1", "C8", "B5"]) {
    await page.keyboard.press("Tab");
    await page.keyboard.type(name);
  }
  await settled(page);
  assert.equal(await page.textContent("#distance"), "20");
  for (let presses = 0; presses < 6; ++presses) await page.keyboard.press("Tab");
  assert.match(await page.textContent(":focus"), /^Rejoin by B6/);
  assert.ok((await page.locator(".window .other").count()) > 0);
  await page.keyboard.press("Escape");
  assert.equal(await page.locator("#distance").count(), 0);
});

test("it works by touch on a small phone, in the dark", async (t) => {
  const page = await open(t, harbour, "#from=", { ...PHONE, colorScheme: "dark" });
  for (const name of ["B1", "C8", "B5"]) await vertex(page, name).tap();
  await settled(page);
  assert.equal(await page.textContent("#distance"), "20");
  assert.equal(await overflows(page), false);
  assert.ok((await vertex(page, "B5").boundingBox()).width >= 24);
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(21, 24, 30)");
});

test("names stay text", async (t) => {
  const names = ["</script><b id=x>", "<img src=x onerror=alert(1)>", '"&amp;#=@', "\u202eright"];
  const graph = scratchFile("<i>.json", JSON.stringify({
    directed: true,
    nodes: names.map((id) => ({ id })),
    links: [[0, 1, 1], [1, 3, 1], [0, 2, 2], [2, 3, 2]].map(([a, b, weight]) => ({ source: names[a], target: names[b], weight })),
  }));
  const file = exported("names.html", graph, "--from", names[0], "--to", names[3], "--fail-vertex", names[1], "--export");
  assert.equal(readFileSync(file, "utf8").match(/<\/script>/g).length, 2);
  const page = await open(t, file);
  await page.reload();
  await settled(page);
  assert.equal(await page.title(), "<i>");
  assert.equal(await page.textContent("#distance"), "4");
  assert.ok((await page.textContent("#path")).startsWith(`${names[0]} › ${names[2]} › `));
  assert.equal(await page.locator("#x, img, i").count(), 0);
});

test("sixty vertices fit, and past the limit a page is for one source", async (t) => {
  const sixty = gridFile(6, 10);
  const queries = Array.from({ length: 40 }, (_, i) => [`v${(7 * i) % 60}`, `v${(59 + 11 * i) % 60}`, `v${(21 + 3 * i) % 60}`]);
  await agreesWithCommandLine(await open(t, exported("sixty.html", sixty, "--export")), sixty, queries);

  const large = gridFile(9, 10);
  assert.throws(() => exported("large.html", large, "--export"), /up to 80 vertices.*has 90.*--from/);
  const page = await open(t, exported("large.html", large, "--from", "v3", "--export"));
  assert.ok(await page.isDisabled("select[name=from]"));
  await page.getByText("This page holds only the queries from v3.").waitFor();
  await agreesWithCommandLine(page, large, queries.map(([, to, fail]) => ["v3", to, fail]));
});
