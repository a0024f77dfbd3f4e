// Tables, and the bars in their cells.
import { html } from "./page.js";

/**
 * @template Item
 * @typedef {[heading: Node | string, cell: (item: Item) => Node | string, classes?: string]} Column
 */

/**
 * @template Item
 * @param {Item[]} items
 * @param {Column<Item>[]} columns
 * @returns {HTMLElement[]} What a table holds.
 */
export function tableParts(items, columns) {
  const headings = columns.map(([heading, , classes = ""]) => html("th", { class: classes }, heading));
  /** @type {(item: Item) => HTMLElement} */
  const row = (item) =>
    html(
      "tr",
      {},
      ...columns.map(([, cell, classes = ""], column) =>
        html("td", { class: classes, "data-label": headings[column].textContent ?? "" }, cell(item)),
      ),
    );
  return [html("thead", {}, html("tr", {}, ...headings)), html("tbody", {}, ...items.map(row))];
}

/**
 * Stretches of one track, each from and to a share of its width.
 * @param {...[sort: string, from: number, to: number]} stretches
 * @returns {HTMLElement}
 */
export function track(...stretches) {
  const marks = stretches.map(([sort, from, to]) =>
    html("i", { class: sort, style: `left: ${100 * from}%; width: ${100 * (to - from)}%` }),
  );
  return html("div", { class: "track" }, ...marks);
}
