// Remakes docs/images/replay.png: DROVER=$PWD/build/drover node tests/pages/replay_screenshot.js
import { fileURLToPath } from "node:url";

import { drover, launchBrowser, wide, withPage } from "./browser.js";

const path = fileURLToPath(new URL("../../docs/images/replay.png", import.meta.url));

drover(["replay", "--pipeline", "baseline", "--seed", "0", "--work", "1900000", "--html", "replay.html"]);
const browser = await launchBrowser();
await withPage(
  browser,
  "replay.html",
  async (page) => {
    const length = Number(await page.getAttribute("#scrubber", "max"));
    await page.fill("#scrubber", String(Math.round(0.7 * length)));
    await page.selectOption("#robot", "7");
    await page.locator("#scrubber").blur();
    const stages = await page.locator("#stages-panel").boundingBox();
    const height = stages.y + stages.height + 8;
    await page.screenshot({ path, fullPage: true, clip: { ...wide, x: 0, y: 0, height } });
  },
  { deviceScaleFactor: 1.5 },
);
await browser.close();
