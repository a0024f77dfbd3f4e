import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";

import { drover, folder, launchBrowser, markup, narrow, withPage } from "./browser.js";

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

function write(file, content) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), content);
}

/** Replays into replay.html, and returns what the terminal shows. */
const replay = (words, status = 0) => drover(["replay", ...words, "--html", "replay.html"], status);
const inspect = (check, options) => withPage(browser, "replay.html", check, options);

/** Each robot's [row, column], as drawn. */
const drawnCells = (page) =>
  page.$$eval(".robot", (robots) =>
    robots.map((robot) => robot.transform.baseVal[0].matrix).map(({ e, f }) => [f - 0.5, e - 0.5]),
  );

/** A seeded plan with random walls, three groups and `length` commands. */
function randomPlan(robots, length) {
  let state = 1;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const list = (count, item) => Array.from({ length: count }, item);
  const rows = (count, width) => list(count, () => list(width, () => (below(12) === 0 ? 1 : 0)).join(""));
  const command = () => `${below(4) ? `g ${below(3)}` : `i ${below(robots)}`} ${"UDLR"[below(4)]}`;
  return [
    ...rows(30, 29),
    ...rows(29, 30),
    list(robots, () => below(3)).join(" "),
    ...list(length, command),
  ].join("\n");
}

/** Robot 0 meets robot 1, an added wall, a given wall and the border. */
function replaySmallPlan(ending = "", status = 0) {
  write("small.txt", "3 2\n2 0 0 1\n2 2 2 2\n00\n01\n00\n000\n000\n");
  write("small plan.txt", `00 00 00 010 000 0 1\ng 0 R g 0 R g 0 U g 0 U i 0 R i 0 L i 0 L${ending}`);
  replay(["--input", "small.txt", "--plan", "small plan.txt"], status);
}

for (const length of [0, 300, 128 * 900]) {
  test(`a plan of ${length} commands ends where the simulator's does, with its score`, async () => {
    const instance = drover(["gen", "--seed", "8", "--K", "128", "--W", "2"]).split("\n");
    write("in.txt", instance.join("\n"));
    write("out.txt", randomPlan(128, length));
    const [, score] = /Score = (\d+)/.exec(replay(["--input", "in.txt", "--plan", "out.txt"]));
    await inspect(async (page) => {
      await page.keyboard.press("]");
      await page.keyboard.press("End");
      assert.equal((await page.textContent(".figure b")).replaceAll(",", ""), score);

      // With the drawn cells as the destinations, the simulator must find every robot home.
      (await drawnCells(page)).forEach((cell, robot) => {
        instance[robot + 1] = [...instance[robot + 1].split(" ", 2), ...cell].join(" ");
      });
      write("drawn.txt", instance.join("\n"));
      assert.equal(drover(["score", "drawn.txt", "out.txt"]), `Score = ${length}\n`);
      assert.equal(
        await page.$$eval(
          ".robot circle",
          (all) => new Set(all.map((one) => getComputedStyle(one).fill)).size,
        ),
        3,
      );
    });
  });
}

test("buttons, keys and the scrubber move through the plan", async () => {
  replaySmallPlan();
  await inspect(async (page) => {
    const expectStep = async (text) => assert.equal(await page.textContent("#step"), text);
    await expectStep("0 of 7");
    await page.click("#forward");
    await expectStep("1 of 7 · group 0 →");
    assert.deepEqual((await drawnCells(page))[0], [2, 1]);
    for (const [key, step] of [
      ["Shift+ArrowRight", 2],
      ["Shift+ArrowRight", 4],
      ["ArrowRight", 5],
      ["Shift+ArrowLeft", 4],
      ["Home", 0],
      ["ArrowLeft", 0],
    ]) {
      await page.keyboard.press(key);
      assert.equal(await page.inputValue("#scrubber"), String(step), key);
    }
    await page.fill("#scrubber", "6");
    await expectStep("6 of 7 · robot 0 ←");
    await page.keyboard.press("+");
    assert.equal(await page.inputValue("#speed"), "20");
    await page.keyboard.press("Home");
    await page.keyboard.press("Space");
    await page.waitForSelector("#play[aria-pressed=false]");
    await expectStep("7 of 7 · robot 0 ←");
  });
});

test("Space acts on the button that has the focus", async () => {
  replaySmallPlan();
  await inspect(async (page) => {
    await page.focus("#forward");
    await page.keyboard.press("Space");
    assert.equal(await page.inputValue("#scrubber"), "1");
    assert.equal(await page.getAttribute("#play", "aria-pressed"), "false");
  });
});

test("the board and its controls are in view together on a laptop", async () => {
  replay(["--seed", "2", "--work", "3000"]);
  await inspect(async (page) => {
    for (const viewport of [
      { width: 1366, height: 625 },
      { width: 1280, height: 720 },
      { width: 1920, height: 950 },
    ]) {
      await page.setViewportSize(viewport);
      const [board, controls] = await Promise.all(
        ["#board", ".transport"].map((part) => page.locator(part).boundingBox()),
      );
      assert.ok(board.y > 0 && board.height > 300 && controls.y + controls.height <= viewport.height);
    }
  });
});

test("every leg of a long route can be reached", async () => {
  write("long.txt", randomPlan(59, 20_000));
  replay(["--seed", "0", "--plan", "long.txt"]);
  await inspect(async (page) => {
    await page.keyboard.press("]");
    const later = page.locator("#legs .turner", { hasText: "later" });
    while (await later.count()) await later.click();
    await page.locator("#legs button").last().click();
    assert.ok(Number(await page.inputValue("#scrubber")) > 19_970);
  });
});

test("the page tells the branches, the score's parts and its progress, and links each individual move", async () => {
  const words = ["--seed", "104", "--K", "90", "--work", "20000"];
  const data = JSON.parse(replay([...words, "--json"]));
  const line = /Over the bound.*/.exec(replay(words))[0];
  await inspect(async (page) => {
    assert.deepEqual(await page.locator("#branches code").allTextContents(), data.branches);
    assert.equal((await page.textContent("#excess")).replace("−", "-"), line);
    assert.match(
      await page.locator("#progress title").last().textContent(),
      new RegExp(`^${data.score} after`),
    );
    assert.equal(await page.locator("#moves a").count(), data.moves.length);
    const { step, robot, row, column } = data.moves[3];
    const link = page.locator("#moves a").nth(3);
    assert.ok((await link.textContent()).includes(`(${row},\u00a0${column})`));
    await link.click();
    assert.deepEqual(
      [await page.inputValue("#scrubber"), await page.inputValue("#robot")],
      [step, robot].map(String),
    );
    await page.locator("#moves-map a").first().dispatchEvent("click");
    assert.equal(await page.inputValue("#scrubber"), String(data.moves[0].step));
  });
});

test("playing can be paused", async () => {
  write("long.txt", randomPlan(59, 5000));
  replay(["--seed", "0", "--plan", "long.txt"]);
  await inspect(async (page) => {
    await page.selectOption("#speed", "10");
    await page.click("#play");
    await page.waitForFunction(() => document.getElementById("scrubber").valueAsNumber > 0);
    await page.keyboard.press("Space");
    assert.equal(await page.getAttribute("#play", "aria-pressed"), "false");
    assert.ok((await drawnCells(page)).flat().every(Number.isInteger));
  });
});

test("a click on a robot shows its route and what stopped it where", async () => {
  replaySmallPlan();
  await inspect(async (page) => {
    await page.click(".robot[data-robot='0']");
    const legs = await page.locator("#legs span:last-child").allTextContents();
    assert.deepEqual(
      legs.map((leg) => leg.replace("\u00a0", " ")),
      [
        "moves 1, stopped at (2, 1) by robot 1",
        "moves 1, stopped at (1, 1) by an added wall",
        "held at (1, 1) by a given wall",
        "moves 1, stopped at (1, 0) by the border",
      ],
    );
    assert.match(await page.textContent("#route-summary"), /moves 3 and ends 2 off target/);
    assert.equal(await page.$eval(".route", (route) => route.getTotalLength()), 3);
    await page.click("#legs li:nth-child(2) button");
    assert.equal(await page.inputValue("#scrubber"), "4");
    await page.keyboard.press("Escape");
    assert.equal(await page.locator("#legs li, .route").count(), 0);
  });
});

test("an illegal plan plays up to its fault", async () => {
  replaySmallPlan("\ni 0 <b>", 1);
  await inspect(async (page) => {
    assert.match(
      await page.innerText("#fault"),
      /small plan.txt:3:5: a direction is U, D, L or R, not '<b>'/,
    );
    assert.equal(await page.textContent(".figure b"), "0");
    await page.click("#last");
    assert.deepEqual((await drawnCells(page))[0], [1, 0]);
  });
});

test("a pipeline's name and comment stay text, and its stages fit a narrow window", async () => {
  write(markup, `# ${markup}\npipeline()`);
  const [, score] = /Score = (\d+)/.exec(replay(["--seed", "2", "--pipeline", markup, "--work", "5000"]));
  await inspect(
    async (page) => {
      assert.equal(await page.textContent("h1"), `${markup} on seed 2`);
      assert.ok((await page.textContent("#pipeline")).startsWith(`# ${markup}\npipeline(`));
      assert.equal(await page.locator("img").count(), 0);
      assert.ok((await page.locator("#stages tr").count()) > 0);
      assert.equal((await page.textContent(".figure b")).replaceAll(",", ""), score);
    },
    { viewport: narrow, colorScheme: "dark", locale: "de-DE" },
  );
});
