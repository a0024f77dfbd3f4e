import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";

import { drover, folder, launchBrowser, markup, narrow, withPage } from "./browser.js";

const browser = await launchBrowser();
after(() => browser.close());

const run = `runs/${markup}`;
drover(["evolve", "--dir", run, "--work", "500", "--population", "12", "--generations", "3"]);
const text = drover(["report", run, "--full", "--html", "report.html"]);

/** Without the commas that the page puts into numbers. */
async function textsOf(page, selector) {
  const texts = await page.locator(selector).allTextContents();
  return texts.map((shown) => shown.replace(/(?<=\d),(?=\d{3})/g, ""));
}

test("markup in the run's name stays text", () =>
  withPage(browser, "report.html", async (page) => {
    assert.equal(await page.textContent("h1"), run);
    assert.equal(await page.locator("img").count(), 0);
  }));

test("the page and the terminal show the same champion and figures", () =>
  withPage(browser, "report.html", async (page) => {
    assert.ok(text.includes(await page.textContent("#champion-text")));
    assert.ok(text.includes(await page.textContent("#verdict")));
    const [name, cases, bound, score] = await textsOf(page, "#splits tbody tr:first-child td");
    assert.match(text, new RegExp(`${name} +${cases} +${score} +${bound}`));
    assert.equal(await page.locator("#scores .case").count(), Number(cases));
    assert.equal(await page.locator("#fitness circle.training").count(), 3);
    assert.equal((await textsOf(page, "#tree .name"))[0], text.match(/Champion #\d+\n(\w+)/)[1]);
    for (const table of ["#leaders", "#operators", "#primitives"]) {
      assert.ok((await page.locator(`${table} tbody tr`).count()) > 0, table);
    }
  }));

test("the command of the worst seed reproduces its score", () =>
  withPage(browser, "report.html", async (page) => {
    const [, , , , score, command] = await textsOf(page, "#worst tbody tr:first-child td");
    const replay = spawnSync("sh", ["-c", command], { cwd: folder, encoding: "utf8" });
    assert.equal(replay.status, 0, replay.stderr);
    assert.match(replay.stdout, new RegExp(`Score\\D+${score}\\b`));
  }));

test("a command can be copied by keyboard", () =>
  withPage(browser, "report.html", async (page) => {
    const selections = [];
    for (let presses = 0; presses < 80; presses++) {
      await page.keyboard.press("Tab");
      selections.push(await page.evaluate(() => String(getSelection())));
    }
    for (const command of await page.locator("#advice code, #worst code").allTextContents())
      assert.ok(selections.includes(command), command);
  }));

test("the operators' wins are the champions of the ancestry", () => {
  drover([
    "evolve",
    "--dir",
    "wild",
    "--from-scratch",
    "--work",
    "200",
    "--K",
    "10-30",
    "--population",
    "8",
    "--generations",
    "6",
  ]);
  drover(["report", "wild", "--html", "wild.html"]);
  return withPage(browser, "wild.html", async (page) => {
    const wins = (await textsOf(page, "#operators td:last-child")).reduce((sum, won) => sum + Number(won), 0);
    assert.ok(wins > 1);
    assert.equal(await page.locator("#lineage .was-champion").count(), wins);
  });
});

test("a program's report shows each mark's start and end, as text", () => {
  const choice = JSON.stringify(markup);
  writeFileSync(
    join(folder, "main.cpp"),
    `#include <cstdio>
    const char* word = ${choice};  // drover: ${choice}, "b"
    int main() { std::fprintf(stderr, "Score = %d0000000000", *word); }`,
  );
  const options = ["--source", "main.cpp", "--self-scored", "--maximize", "--time-limit", "1m"];
  drover(["evolve", "--dir", "mine", ...options, "--population", "4", "--generations", "1"]);
  drover(["report", "mine", "--html", "mine.html"]);
  return withPage(browser, "mine.html", async (page) => {
    assert.deepEqual(await textsOf(page, "#marks td"), ["word", "2", choice, '"b"']);
    const [score, generations] = [0, 3].map((place) => page.locator(".figure b").nth(place).boundingBox());
    assert.equal((await score).height, (await generations).height, "a long score keeps to one line");
    assert.equal(await page.locator("img").count(), 0);
  });
});

test("the page fits a phone, and its charts follow the window", () =>
  withPage(browser, "report.html", async (page) => {
    await page.setViewportSize(narrow);
    await page.waitForFunction(() => document.querySelector("#fitness").getBBox().width < innerWidth);
  }));

test("the charts can be drawn while they have no width", () =>
  withPage(browser, "report.html", async (page) => {
    const drawing = await page.evaluate(() => {
      document.body.hidden = true;
      dispatchEvent(new Event("resize"));
      return new XMLSerializer().serializeToString(document.querySelector("#fitness"));
    });
    assert.match(drawing, /<circle/);
    assert.doesNotMatch(drawing, /NaN|Infinity/);
  }));

test("a run on files names them, and markup in their names stays text", () => {
  drover(["gen", "--seeds", "0", "--K", "3", "--W", "5", "--dir", "in"]);
  const name = `${markup.replaceAll("/", "")}.txt`;
  renameSync(join(folder, "in/0000.txt"), join(folder, "in", name));
  writeFileSync(join(folder, "in/home.txt"), "2 1\n0 0 0 0\n0\n0\n00\n");
  drover(["evolve", "--dir", "own", "--inputs", "in", "--work", "500", "--generations", "0"]);
  drover(["report", "own", "--html", "own.html"]);
  return withPage(browser, "own.html", async (page) => {
    assert.ok((await textsOf(page, "#worst td:first-child")).includes(name));
    assert.equal(await page.locator("img").count(), 0);
    assert.match(await page.textContent("#bred-for"), /2 files of "in"/);
    assert.match(await page.textContent("#notices"), /not held out/);
    const drawn = await page.$eval("main", (main) => new XMLSerializer().serializeToString(main));
    assert.doesNotMatch(drawn, /NaN|Infinity/);
  });
});

test("a run that has only begun has a report", () => {
  drover(["evolve", "--dir", "begun", "--from-scratch", "--work", "1000000", "--for", "10ms"]);
  assert.match(drover(["report", "begun", "--html", "begun.html"]), /no champion yet/);
  return withPage(browser, "begun.html", async (page) => {
    assert.match(await page.textContent("#verdict"), /no champion yet/);
    assert.ok(await page.isHidden("#champion-card"));
  });
});

test("report --json is what the page is drawn from, advice included", () =>
  withPage(browser, "report.html", async (page) => {
    const data = JSON.parse(drover(["report", run, "--json"]));
    assert.deepEqual(JSON.parse(await page.textContent("#page-data")), data);
    assert.equal(await page.textContent("#advice"), data.advice.text + data.advice.command);
  }));

test("runs side by side share a chart and a comparison only on equal terms", () => {
  const brief = ["--population", "2", "--generations", "1", "--from", "pipeline()"];
  drover(["evolve", "--dir", "alike", "--work", "500", ...brief]);
  drover(["evolve", "--dir", "unlike", "--work", "100", ...brief]);
  const shown = drover(["report", run, "alike", "unlike", "--html", "runs.html"]);
  return withPage(
    browser,
    "runs.html",
    async (page) => {
      const [, , start, , gain] = await textsOf(page, "#gains tbody tr:nth-child(2) td");
      const [mean, low, high] = start.match(/[\d.]+/g);
      assert.match(shown, new RegExp(`alike +\\d+ +${mean} +${low} to ${high}`));
      assert.match(gain, /% \(.*% to .*%\)/);
      assert.deepEqual(await textsOf(page, "#pairings .series"), ["alike", run]);
      assert.ok(shown.includes(await page.textContent("#pairings tbody b")));
      assert.match(await page.textContent("#obstacles"), /unlike are not comparable: their budgets differ/);
      assert.ok(shown.includes(await page.textContent("#obstacles code")));
      assert.equal(await page.locator("#progress-0 path").count(), 2);
      assert.equal(await page.locator("#progress-1 path").count(), 1);
      assert.equal(await page.locator("#changes details").count(), 2);
      assert.equal(await page.locator("img").count(), 0);
    },
    { viewport: narrow },
  );
});
