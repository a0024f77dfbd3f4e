// The tables of cases: all of them, which sort and filter, and those with the widest gaps.
import { seriesName } from "../shared/chart.js";
import { byId, fill, formatNumber, html } from "../shared/page.js";
import { tableParts } from "../shared/table.js";
import { evaluation, gapHeading, replayLink, rows } from "./data.js";
import { filtered } from "./filter.js";

/** @import { Row } from "./data.js" */

/** @typedef {{ heading: () => Node | string, cell: (row: Row) => Node | string, key: (row: Row) => number | string }} CaseColumn */

const rowsAtOnce = 1000;
const widestGapsShown = 8;

/**
 * @param {Row} row
 * @param {number} contender
 * @returns {HTMLElement}
 */
function scoreLink(row, contender) {
  const { score, seconds, failure, cause } = row.attempts[contender];
  const sort = failure ? "bad" : score === row.best && row.gap !== 0 && row.attempts.length > 1 ? "best" : "";
  return html(
    "a",
    { href: replayLink(row, contender), class: sort, title: cause ?? `${seconds.toFixed(3)} s` },
    failure ?? String(score),
  );
}

/** @type {(heading: string, key: (row: Row) => number) => CaseColumn} */
const numberColumn = (heading, key) => ({
  heading: () => heading,
  cell: (row) => String(key(row)).replace("Infinity", "∞"),
  key,
});

/** @type {CaseColumn[]} */
const caseColumns = [
  {
    heading: () => "Case",
    cell: (row) => html("a", { href: replayLink(row, 0), title: row.name }, row.name),
    key: (row) => row.name,
  },
  numberColumn("K", (row) => row.K),
  numberColumn("W", (row) => row.W),
  numberColumn("Bound", (row) => row.bound),
  ...evaluation.contenders.map(
    ({ name }, contender) =>
      /** @type {CaseColumn} */ ({
        heading: () => seriesName(contender, name),
        cell: (row) => scoreLink(row, contender),
        key: (row) => row.attempts[contender].score ?? Infinity,
      }),
  ),
  numberColumn(gapHeading, (row) => row.gap),
];

const collator = new Intl.Collator("en", { numeric: true });

/**
 * @param {Row[]} shown
 * @param {CaseColumn["key"]} key
 * @param {number} sign 1 to rise, -1 to fall.
 * @returns {Row[]}
 */
function sortedRows(shown, key, sign) {
  /** @type {(a: number | string, b: number | string) => number} */
  const order = (a, b) =>
    typeof a === "string" ? collator.compare(a, String(b)) : Number(a > Number(b)) - Number(a < Number(b));
  return shown.toSorted((a, b) => sign * order(key(a), key(b)));
}

/**
 * A cell without a link of its own follows the first in its row.
 * @param {string} id
 * @returns {void}
 */
function linkWholeRows(id) {
  byId(id, HTMLElement).addEventListener("click", ({ target }) => {
    if (target instanceof HTMLTableCellElement)
      (target.querySelector("a") ?? target.closest("tr")?.querySelector("a"))?.click();
  });
}

/** @returns {void} */
export function showCases() {
  const [filter, onlyFailed] = [byId("filter", HTMLInputElement), byId("only-failed", HTMLInputElement)];
  // The browser's history keeps it, for the way back from a replay.
  /** @type {{ column: number, sign: number, limit: number, query: string, onlyFailed: boolean }} */
  const state = history.state ?? { column: -1, sign: 1, limit: rowsAtOnce, query: "", onlyFailed: false };
  filter.value = state.query;
  onlyFailed.checked = state.onlyFailed;
  /** @type {(column: number) => HTMLElement} */
  const sortButton = (column) => {
    const button = html("button", {}, caseColumns[column].heading());
    button.addEventListener("click", () => {
      Object.assign(state, { column, sign: state.column === column ? -state.sign : 1 });
      draw();
      button.focus();
    });
    return button;
  };
  const buttons = caseColumns.map((_, column) => sortButton(column));
  const draw = () => {
    history.replaceState(Object.assign(state, { query: filter.value, onlyFailed: onlyFailed.checked }), "");
    const { left, complaint } = filtered(rows, filter.value);
    let shown = onlyFailed.checked ? left.filter((row) => row.attempts.some((made) => made.failure)) : left;
    fill("complaint", complaint || (shown.length > 0 ? "" : "None of these cases has a failure."));
    if (state.column >= 0) shown = sortedRows(shown, caseColumns[state.column].key, state.sign);
    fill(
      "cases",
      ...tableParts(
        shown.slice(0, state.limit),
        caseColumns.map(({ cell }, column) => [buttons[column], cell]),
      ),
    );
    buttons[state.column]?.parentElement?.setAttribute(
      "aria-sort",
      state.sign > 0 ? "ascending" : "descending",
    );
    fill("count", `${formatNumber(shown.length)} of ${formatNumber(rows.length)}`);
    byId("more", HTMLElement).hidden = shown.length <= state.limit;
  };
  for (const input of [filter, onlyFailed]) input.addEventListener("input", draw);
  byId("more", HTMLElement).addEventListener("click", () => {
    state.limit += rowsAtOnce;
    draw();
  });
  linkWholeRows("cases");
  draw();
}

/** @returns {void} */
export function showGaps() {
  const widest = sortedRows(
    rows.filter((row) => row.gap !== 0),
    (row) => Math.abs(row.gap),
    -1,
  ).slice(0, widestGapsShown);
  const title = evaluation.contenders.length > 1 ? "Where they differ most" : "Farthest over the bound";
  fill("gaps-title", widest.length > 0 ? title : `${title}: nowhere`);
  const columns = caseColumns.filter((_, column) => column !== 2 && column < caseColumns.length - 1);
  fill(
    "gaps",
    ...tableParts(
      widest,
      columns.map(({ heading, cell }) => [heading(), cell]),
    ),
  );
  linkWholeRows("gaps");
}
