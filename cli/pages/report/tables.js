import { changeList } from "../shared/changes.js";
import { commandBox } from "../shared/command.js";
import { meanCell } from "../shared/difference.js";
import { formatPercent, formatSigned } from "../shared/format.js";
import { formatNumber, html } from "../shared/page.js";
import { tableParts, track } from "../shared/table.js";

/** @import { Column } from "../shared/table.js" */
/** @import { Case, Leader, Mark, Split, Tally } from "./data.js" */

/**
 * @param {Split[]} splits
 * @returns {HTMLElement[]}
 */
export function splitsTable(splits) {
  const most = Math.max(1, ...splits.map((split) => split.score ?? 0));
  return tableParts(splits, [
    ["", (split) => split.name],
    ["Cases", (split) => formatNumber(split.cases)],
    ["Bound", (split) => formatNumber(split.bound, 1)],
    ["Score", (split) => meanCell(split.score, split.failures)],
    [
      "",
      ({ score, bound }) => track(["bound", 0, bound / most], ["excess", bound / most, (score ?? 0) / most]),
      "bar",
    ],
    [
      "Over",
      ({ score, bound }) =>
        score !== null && bound > 0 ? `${formatSigned(100 * (score / bound - 1), 0)}%` : "",
    ],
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
    ["Nodes", (leader) => formatNumber(leader.size)],
    ["Cases", (leader) => formatNumber(leader.cases)],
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

/**
 * @param {Mark[]} marks
 * @returns {HTMLElement[]}
 */
export function marksTable(marks) {
  return tableParts(marks, [
    ["Mark", (mark) => html("b", {}, mark.name)],
    ["Line", (mark) => String(mark.line)],
    ["Start", (mark) => html("code", {}, mark.start), "words cause"],
    [
      "End",
      ({ start, end }) => html("code", { class: start === end ? "muted" : "good" }, end),
      "words cause",
    ],
  ]);
}

/** @type {Column<Case>} */
const commandColumn = ["Command", (shown) => commandBox(shown.command, ""), "words long"];

/**
 * @param {Case[]} cases Not empty.
 * @returns {HTMLElement[]}
 */
export function casesTable(cases) {
  return tableParts(cases, [
    cases[0].file ? ["File", (shown) => shown.file, "words"] : ["Seed", (shown) => String(shown.seed)],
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
    ["Case", (failed) => failed.file || `seed ${failed.seed}`, "words cause"],
    ["Cause", (failed) => failed.failure, "words cause"],
    commandColumn,
  ]);
}
