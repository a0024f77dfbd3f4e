// Remakes docs/images/report.png from a run:
// PATH=$PWD/build:$PATH DROVER=drover node tests/pages/report_screenshot.js RUN
import { mkdirSync, symlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { drover, folder, launchBrowser, withPage } from "./browser.js";

const path = fileURLToPath(new URL("../../docs/images/report.png", import.meta.url));

const source = resolve(process.argv[2]);
const run = join("runs", basename(source));
mkdirSync(join(folder, "runs"));
symlinkSync(source, join(folder, run));
drover(["report", run, "--html", "report.html"]);

const browser = await launchBrowser();
await withPage(
  browser,
  "report.html",
  async (page) => {
    const { y, height } = await page.locator("#leaders-card").boundingBox();
    const clip = { x: 0, y: 0, width: page.viewportSize().width, height: y + height + 12 };
    await page.screenshot({ path, clip, fullPage: true });
  },
  { deviceScaleFactor: 1.5 },
);
await browser.close();
