// The differences between two pipelines.
import { html } from "./page.js";

/** @typedef {{ path: string, label: string, before: string, after: string }} Change */

/**
 * @param {Change} change
 * @returns {HTMLElement}
 */
function changeLine({ path, label, before, after }) {
  return html(
    "code",
    { class: "change" },
    html("span", { class: "muted", title: path }, label && `${label} `),
    before && html("del", {}, before),
    before && after && " ",
    after && html("ins", {}, after),
  );
}

/**
 * The first change, which unfolds to all of them.
 * @param {Change[]} changes
 * @returns {HTMLElement | string}
 */
export function changeList(changes) {
  const [first, ...rest] = changes.map(changeLine);
  if (first === undefined) return "";
  const more = html("span", { class: "more muted" }, rest.length > 0 ? `and ${rest.length} more` : "");
  return html("details", { class: "changes" }, html("summary", {}, first, more), ...rest);
}
