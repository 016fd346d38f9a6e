import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const HARBOUR = join(root, "resources/examples/harbour.graphml");
export const LAPTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const programs = process.env.BYWAY_PROGRAM_DIR ?? join(root, "build/bin");
const scratch = mkdtempSync(join(tmpdir(), "byway-web-"));
const browser = await chromium.launch({
  executablePath: process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync),
  args: ["--disable-gpu", "--disable-quic"],
});
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

export function run(program, ...words) {
  return execFileSync(join(programs, program), words, { encoding: "utf8", stdio: "pipe" });
}

export function scratchFile(name, text) {
  if (text !== undefined) writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** Runs byway with these words and then the name of a new file, which it returns. */
export function exported(name, ...words) {
  run("byway", ...words, scratchFile(name));
  return scratchFile(name);
}

export async function settled(page) {
  await page.waitForSelector("main[aria-busy=false]");
}

/** Opens a page offline. The test fails if it asks for any file but `framed`, or reports any error. */
export async function open(test, file, address = "", device = LAPTOP, framed = file) {
  const context = await browser.newContext({ ...device, offline: true });
  const page = await context.newPage();
  const url = pathToFileURL(file).href;
  const faults = [];
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => [url, pathToFileURL(framed).href].includes(request.url().split("#")[0]) || faults.push(request.url()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url + address);
  if (file.endsWith(".html")) await settled(page);
  return page;
}

export function vertex(page, name) {
  return page.locator(".vertex").filter({ has: page.locator(`title:text-is(${JSON.stringify(name)})`) }).locator(".reach");
}

/** Returns whether the page itself scrolls sideways. */
export function overflows(page) {
  return page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
}

/** Returns the controls and pictures that a screen reader would have no name for. */
export async function unnamed(page) {
  const lines = (await page.locator("body").ariaSnapshot()).split("\n");
  return lines.filter((line) => /^\s*- (button|combobox|slider|textbox|link|img)(:|$| \[)/.test(line));
}
