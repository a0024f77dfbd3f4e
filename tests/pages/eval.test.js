import assert from "node:assert/strict";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import { drover, folder, launchBrowser, markup, narrow, withPage } from "./browser.js";

const browser = await launchBrowser();
after(() => browser.close());

const hostileName = `${markup.replaceAll("/", "")} #%41?{{body}}.txt`;
drover(["gen", "--seeds", "0-5", "--dir", "in"]);
renameSync(join(folder, "in/0000.txt"), join(folder, "in", hostileName));
writeFileSync(join(folder, "last words"), markup);
const crashesIfCrowded = `tee board | "$DROVER" solve --work 900 >plan; read n k <board; [ $k -le 50 ] && cat plan || { cat 'last words' >&2; exit 3; } # ${markup}`;
const options = [
  "--inputs",
  "in",
  "--work",
  "100",
  "--jobs",
  "1",
  "--time-limit",
  "1m",
  "--keep",
  "kept",
  "--json",
];
const { contenders } = JSON.parse(
  drover(["eval", "--pipeline", "baseline", "--command", crashesIfCrowded, ...options]),
);
const [sound, crashing] = contenders.map((contender) => contender.cases);
const failed = crashing.filter((made) => made.failure).length;

const inspect = (check, settings) => withPage(browser, "kept/index.html", check, settings);
const column = (page, number) => page.locator(`#cases td:nth-child(${number})`).allTextContents();

test("the index has every score, says where a mean leaves failures out, and keeps markup as text", () =>
  inspect(
    async (page) => {
      assert.ok(failed > 0 && failed < 6);
      assert.deepEqual(
        await column(page, 1),
        sound.map((made) => made.input),
      );
      assert.deepEqual(
        await column(page, 6),
        crashing.map((made) => String(made.score ?? "crash")),
      );
      const [name, mean, , , , verdict, lead] = await page
        .locator("#standings tr:nth-child(2) td")
        .allTextContents();
      assert.equal(name, crashesIfCrowded);
      assert.match(mean, new RegExp(`\\(${failed} failed\\)`));
      const { difference } = contenders[1].summary.all;
      assert.equal(verdict, `${difference.verdict} (${difference.reason})`);
      assert.ok(lead.includes(`${Math.abs(100 * difference.lead).toFixed(2)}%, p `));
      assert.equal(await page.locator("#scores .case").count(), 12);
      assert.equal(await page.locator("#scores .failed").count(), failed);
      assert.equal(await page.locator("#scores .bound").count(), 6);
      assert.equal(await page.textContent("#gaps tbody td:last-child"), "crash");
      assert.equal(await page.locator("img").count(), 0);
      assert.ok(await page.isHidden("#unfinished"));
    },
    { viewport: narrow },
  ));

test("the table sorts both ways, and filters", () =>
  inspect(async (page) => {
    const rising = sound
      .map((made) => made.K)
      .sort((a, b) => a - b)
      .map(String);
    await page.click("#cases th:nth-child(2) button");
    assert.deepEqual(await column(page, 2), rising);
    await page.click("#cases th:nth-child(2) button");
    assert.deepEqual(await column(page, 2), rising.toReversed());
    for (const [query, count] of [
      ["K <= 50", 6 - failed],
      ["CRASH k>50", failed],
      ["onerror", 1],
      ["(", 1],
      ["", 6],
    ]) {
      await page.fill("#filter", query);
      assert.equal((await column(page, 1)).length, count, query);
    }
    await page.check("#only-failed");
    assert.equal(await page.textContent("#count"), `${failed} of 6`);
  }));

test("the filter and the order outlast a visit to a replay", () =>
  inspect(async (page) => {
    await page.fill("#filter", "K>20");
    await page.click("#cases th:nth-child(2) button");
    const before = await column(page, 1);
    await page.click("#cases tbody a");
    await page.waitForSelector("#figures b");
    await page.goBack();
    await page.reload();
    assert.equal(await page.inputValue("#filter"), "K>20");
    assert.deepEqual(await column(page, 1), before);
  }));

test("the index says whose the gap is, what the budget was, and why a filter leaves nothing", () =>
  inspect(async (page) => {
    assert.equal(await page.textContent("#cases th:last-child"), `Gap: ${crashesIfCrowded} − baseline`);
    assert.deepEqual(
      await column(page, 7),
      crashing.map(({ score }, place) => String(score === null ? "∞" : score - sound[place].score)),
    );
    assert.match(await page.textContent("#subtitle"), /100 units of work or a limit of 60 s/);
    for (const [query, cause] of [
      ["K >", /needs a number/],
      ["size>3", /choose K, W/],
      ["nonsense", /No name or failure/],
      ["K>500", /No case has k>500/],
      ["K>50 K<50", /at once/],
      ["", /^$/],
    ]) {
      await page.fill("#filter", query);
      assert.match(await page.textContent("#complaint"), cause);
    }
  }));

test("a cell leads to its replay, and that to its files", () =>
  inspect(async (page) => {
    const place = sound.findIndex((made) => made.input.includes("onerror"));
    await page.click(`#cases tr:nth-child(${place + 1}) td:nth-child(2)`);
    const score = await page.textContent("#figures b");
    assert.equal(Number(score.replace(",", "")), sound[place].score);
    assert.equal(await page.textContent("h1"), `baseline on in/${hostileName}`);
    const input = await page.$eval("#subtitle a:nth-of-type(2)", (link) => link.href);
    assert.deepEqual(readFileSync(fileURLToPath(input)), readFileSync(join(folder, "in", hostileName)));

    await page.click("text=all cases");
    await page.click("#cases a.bad");
    await page.waitForSelector("#fault:visible");
    assert.ok((await page.textContent("#fault")).includes(`crash, exit status 3: ${markup}`));
    assert.equal(await page.locator("img").count(), 0);
  }));

test("the replay page without a case points to the index", () =>
  withPage(browser, "kept/replays/replay.html", async (page) =>
    assert.match(await page.textContent("#fault"), /Choose a case/),
  ));

test("the index of an eval that was stopped at once says so", () => {
  drover(["eval", "--seeds", "0-9", "--command", "kill $PPID; sleep 9", "--keep", "stopped"], null);
  return withPage(browser, "stopped/index.html", async (page) =>
    assert.match(await page.innerText("#unfinished"), /0 of its 10 cases/),
  );
});
