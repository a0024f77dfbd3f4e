// Remakes docs/images/eval.png: DROVER=$PWD/build/drover node tests/pages/eval_screenshot.js
import { fileURLToPath } from "node:url";

import { drover, launchBrowser, withPage } from "./browser.js";

const path = fileURLToPath(new URL("../../docs/images/eval.png", import.meta.url));

drover("eval --pipeline baseline --pipeline champion --seeds 0-99 --work 20000 --keep kept".split(" "));
const browser = await launchBrowser();
await withPage(browser, "kept/index.html", (page) => page.screenshot({ path }), { deviceScaleFactor: 1.5 });
await browser.close();
