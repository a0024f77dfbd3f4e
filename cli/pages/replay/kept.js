// In a folder of `eval --keep`, one page plays every attempt: replay.html#CASE-CONTENDER loads that one's script.
import { byId, html } from "../shared/page.js";

/** @import { Kept, Replay } from "./rules.js" */

/**
 * A script, since a page that is opened from a file may not fetch another.
 * @returns {Promise<Replay | null>} Null, with a notice on the page, if there is no such attempt.
 */
export async function loadKeptReplay() {
  addEventListener("hashchange", () => location.reload());
  const script = html("script");
  if (/^#\d+-\d+$/.test(location.hash)) {
    script.src = `${location.hash.slice(1)}.js`;
    await new Promise((settle) => {
      script.onload = script.onerror = settle;
      document.head.append(script);
    });
  }
  if (script.dataset.replay) return JSON.parse(script.dataset.replay);
  const notice = byId("fault", HTMLElement);
  notice.append("This replay is not kept here. ", html("a", { href: "../index.html" }, "Choose a case."));
  notice.hidden = false;
  byId("replay", HTMLElement).hidden = true;
  return null;
}

/**
 * @param {Kept} kept
 * @returns {(Node | string)[]} Links to the index and to the attempt's files.
 */
export function keptLinks({ input, plan, errors }) {
  return Object.entries({ "all cases": "index.html", input, plan, "standard error": errors }).flatMap(
    ([name, path]) => [
      " · ",
      html("a", { href: `../${path.split("/").map(encodeURIComponent).join("/")}` }, name),
    ],
  );
}
