import { formatNumber, html } from "./page.js";
import { changeList } from "./report_champion.js";
import { formatPercent, formatSigned } from "./report_data.js";

/** @import { Case, Leader, Split, Tally } from "./report_data.js" */

/**
 * @template Item
 * @typedef {[heading: string, cell: (item: Item) => Node | string, classes?: string]} Column
 */

/**
 * @template Item
 * @param {Item[]} items
 * @param {Column<Item>[]} columns
 * @returns {HTMLElement[]} What a table holds.
 */
function tableParts(items, columns) {
  const headings = columns.map(([heading, , classes = ""]) => html("th", { class: classes }, heading));
  /** @type {(item: Item) => HTMLElement} */
  const row = (item) =>
    html("tr", {}, ...columns.map(([, cell, classes = ""]) => html("td", { class: classes }, cell(item))));
  return [html("thead", {}, html("tr", {}, ...headings)), html("tbody", {}, ...items.map(row))];
}

/**
 * Stretches of one track, each from and to a share of its width.
 * @param {...[sort: string, from: number, to: number]} stretches
 * @returns {HTMLElement}
 */
function track(...stretches) {
  const marks = stretches.map(([sort, from, to]) =>
    html("i", { class: sort, style: `left: ${100 * from}%; width: ${100 * (to - from)}%` }),
  );
  return html("div", { class: "track" }, ...marks);
}

/**
 * @param {Split[]} splits
 * @returns {HTMLElement[]}
 */
export function splitsTable(splits) {
  const most = Math.max(1, ...splits.map((split) => split.score));
  return tableParts(splits, [
    ["", (split) => split.name],
    ["Cases", (split) => formatNumber(split.cases)],
    ["Bound", (split) => formatNumber(split.bound, 1)],
    ["Score", (split) => formatNumber(split.score, 1)],
    [
      "",
      ({ score, bound }) => track(["bound", 0, bound / most], ["excess", bound / most, score / most]),
      "bar",
    ],
    ["Over", ({ score, bound }) => (bound > 0 ? `${formatSigned(100 * (score / bound - 1), 0)}%` : "")],
  ]);
}

/**
 * @param {Leader[]} leaders
 * @param {number | undefined} champion
 * @returns {HTMLElement[]}
 */
export function leadersTable(leaders, champion) {
  const least = Math.min(-0.001, ...leaders.map((leader) => leader.lead.low));
  const most = Math.max(0.001, ...leaders.map((leader) => leader.lead.high));
  /** @type {(lead: number) => number} */
  const place = (lead) => (lead - least) / (most - least);
  /** @type {(leader: Leader) => HTMLElement} */
  const interval = ({ lead: { mean, low, high } }) =>
    track(
      ["zero", place(0), place(0)],
      ["interval", place(low), place(high)],
      ["mean", place(mean), place(mean)],
    );
  /** @type {(leader: Leader) => string} */
  const leadText = (leader) => {
    const { mean, high } = leader.lead;
    return leader === leaders[0]
      ? "leader"
      : `${formatSigned(100 * mean, 2)} ± ${formatNumber(100 * (high - mean), 2)}`;
  };
  return tableParts(leaders, [
    ["", (leader) => html("b", {}, `#${leader.id}`)],
    ["Best at", (leader) => leader.niche || "all", "words"],
    ["Nodes", (leader) => formatNumber(leader.size), "optional"],
    ["Cases", (leader) => formatNumber(leader.cases), "optional"],
    ["Fitness", (leader) => formatPercent(leader.fitness.mean, 2)],
    ["Lead, 95%", leadText],
    ["", interval, "bar"],
    [
      "Differs from the champion in",
      (leader) => (leader.id === champion ? "the champion" : changeList(leader.changes)),
      "words long",
    ],
  ]);
}

/**
 * @param {string} heading
 * @param {Tally[]} tallies
 * @param {Tally[]} compared Those whose bars share a scale with these.
 * @returns {HTMLElement[]}
 */
export function tallyTable(heading, tallies, compared) {
  const most = Math.max(0.01, ...compared.map((tally) => tally.survived / tally.bred));
  return tableParts(tallies, [
    [heading, (tally) => tally.name],
    ["Bred", (tally) => formatNumber(tally.bred)],
    ["Survived", (tally) => formatPercent(tally.survived / tally.bred, 0)],
    ["", (tally) => track(["share", 0, tally.survived / tally.bred / most]), "bar"],
    [
      "Won",
      (tally) =>
        tally.champions > 0 ? html("b", { title: "Became champion" }, formatNumber(tally.champions)) : "",
    ],
  ]);
}

/** @type {Column<Case>} */
const commandColumn = ["Replay", (shown) => html("code", {}, shown.command), "words long"];

/**
 * @param {Case[]} cases Not empty.
 * @returns {HTMLElement[]}
 */
export function casesTable(cases) {
  return tableParts(cases, [
    cases[0].file ? ["File", (shown) => shown.file, "words"] : ["Seed", (shown) => shown.seed],
    ["K", (shown) => formatNumber(shown.robots)],
    ["W", (shown) => formatNumber(shown.segments)],
    ["Bound", (shown) => formatNumber(shown.bound)],
    ["Score", (shown) => formatNumber(shown.score)],
    commandColumn,
  ]);
}

/**
 * @param {Case[]} failures
 * @returns {HTMLElement[]}
 */
export function failuresTable(failures) {
  return tableParts(failures, [
    ["", (failed) => html("b", {}, `#${failed.candidate}`)],
    ["Cause", (failed) => failed.failure, "words cause"],
    commandColumn,
  ]);
}
