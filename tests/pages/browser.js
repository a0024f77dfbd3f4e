// What the tests of all pages share: drover, a scratch folder and a browser.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

export const wide = { width: 1280, height: 900 };
export const narrow = { width: 390, height: 844 };

/** Text that must stay text. */
export const markup = `</script><!--<script><img src=x onerror="console.error('ran')">'"&amp;\\`;

export const folder = mkdtempSync(join(tmpdir(), "drover 頁 "));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** Runs $DROVER in `folder`, and returns its standard output. */
export function drover(words, expectedStatus = 0) {
  const { status, stdout, stderr } = spawnSync(process.env.DROVER, words, { cwd: folder, encoding: "utf8" });
  assert.equal(status, expectedStatus, stderr);
  return stdout;
}

export function launchBrowser() {
  const onPath = process.env.PATH.split(delimiter).flatMap((directory) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(directory, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "Install chromium, or set CHROMIUM to a browser's path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** In the page: what reaches beyond the box that clips it, the window or its chart. */
function textsCutOff() {
  const isCut = (element) => {
    const { left, right, width } = element.getBoundingClientRect();
    const frame = element.closest("svg.chart")?.getBoundingClientRect() ?? { left: 0, right: innerWidth };
    const clips =
      getComputedStyle(element).overflowX !== "visible" && element.scrollWidth > element.clientWidth + 1;
    return width > 0 && (clips || left < frame.left - 1 || right > frame.right + 1);
  };
  return [...document.querySelectorAll("main *, .masthead *, .notice")]
    .filter(
      (element) => element.textContent && !element.closest("#board, #moves-map, select") && isCut(element),
    )
    .map((element) => `${element.tagName}#${element.id} ${element.textContent.slice(0, 40)}`);
}

/**
 * Opens a file of `folder` and hands the page to `inspect`. Fails if the page wrote to the console, threw,
 * asked for any other file than a kept replay, is wider than the window, or on a phone cuts a text off.
 */
export async function withPage(browser, file, inspect, options = {}) {
  const page = await browser.newPage({ viewport: wide, offline: true, ...options });
  const url = pathToFileURL(join(folder, file)).href;
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  const isKeptReplay = (address) => /^file:.*\/replays\/\d+-\d+\.js$/.test(address);
  page.on(
    "request",
    (request) =>
      request.isNavigationRequest() || isKeptReplay(request.url()) || complaints.push(request.url()),
  );
  try {
    await page.goto(url);
    assert.deepEqual(complaints, []);
    await inspect(page);
    assert.deepEqual(complaints, []);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "too wide");
    await page.setViewportSize(narrow);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    assert.deepEqual(await page.evaluate(textsCutOff), []);
  } finally {
    await page.close();
  }
}
