// How one contender stands against another, case by case.
import { formatSigned } from "./format.js";
import { formatNumber, html } from "./page.js";

/** @import { Column } from "./table.js" */

/**
 * @typedef {{ cases: number, mean: number | null, low: number | null, high: number | null, failures: number,
 *   other_failures: number, all_cases: number, lead: number, p_value: number, verdict: string, reason: string }} Difference
 */

/**
 * A mean that says so itself if failed cases are left out of it.
 * @param {number | null} mean
 * @param {number} failures
 * @returns {HTMLElement}
 */
export function meanCell(mean, failures) {
  const warning = failures > 0 ? html("span", { class: "bad" }, ` (${formatNumber(failures)} failed)`) : "";
  return html("span", {}, mean === null ? "–" : formatNumber(mean, 1), warning);
}

/**
 * @template Item
 * @param {(item: Item) => Difference | null} differenceOf
 * @returns {Column<Item>[]}
 */
export function differenceColumns(differenceOf) {
  /** @type {(cell: (difference: Difference) => Node | string) => (item: Item) => Node | string} */
  const ifKnown = (cell) => (item) => {
    const difference = differenceOf(item);
    return difference ? cell(difference) : "";
  };
  /** @type {(difference: Difference) => string} */
  const size = ({ cases, mean, high, failures, other_failures }) => {
    if (mean === null) return "–";
    const margin = high === null ? "" : ` ± ${formatNumber(high - mean, 2)}`;
    return (
      formatSigned(mean, 2) +
      margin +
      (failures + other_failures > 0 ? ` on the ${formatNumber(cases)} that both solved` : "")
    );
  };
  /** @type {(difference: Difference) => HTMLElement} */
  const finding = ({ verdict, reason }) =>
    html(
      "span",
      {},
      html("b", { class: { better: "good", worse: "bad" }[verdict] ?? "" }, verdict),
      reason && html("span", { class: "muted" }, ` (${reason})`),
    );
  /** @type {(difference: Difference) => HTMLElement} */
  const evidence = ({ lead, p_value }) =>
    html(
      "span",
      { title: "Its relative score within the pair less the other's. This decides, if p < 0.05" },
      `${formatSigned(100 * lead, 2)}%, p ${p_value < 0.001 ? "< 0.001" : `= ${formatNumber(p_value, 3)}`}`,
    );
  return [
    ["Verdict", ifKnown(finding), "words wraps"],
    ["Relative lead", ifKnown(evidence), "wraps"],
    ["Difference, 95%", ifKnown(size), "wraps"],
  ];
}
