// What cli/keeping/kept_pages.cpp puts into the page: the JSON of `eval`, and where the replays are.
import { pageData } from "../shared/page.js";

/** @import { Difference } from "../shared/difference.js" */

/**
 * @typedef {{ K: number, W: number, bound: number, score: number | null, seconds: number,
 *   failure: string | null, cause: string | null }} Attempt
 * @typedef {{ mean: number | null, failures: number, relative_score: number, wins: number,
 *   slowest_seconds: number, difference: Difference | null }} Summary
 * @typedef {{ name: string, budget: string | null, time_limit_seconds: number, summary: Record<string, Summary>,
 *   cases: Attempt[] }} Contender
 * @typedef {{ contenders: Contender[], notes: string[], names: string[], places: number[], asked: number,
 *   replays: string }} Evaluation
 */

/**
 * @typedef {object} Row One case.
 * @property {string} name
 * @property {number} place
 * @property {number} K
 * @property {number} W
 * @property {number} bound
 * @property {Attempt[]} attempts
 * @property {number} best The lowest score; infinite if all failed.
 * @property {number} gap As `gapHeading` says. A failure makes it infinite.
 */

export const evaluation = /** @type {Evaluation} */ (pageData());

const [first, second, third] = evaluation.contenders;
export const gapHeading = third
  ? "Gap: worst − best"
  : second
    ? `Gap: ${second.name} − ${first.name}`
    : "Gap: score − bound";

/** @type {Row[]} */
export const rows = evaluation.names.map((name, index) => {
  const attempts = evaluation.contenders.map((contender) => contender.cases[index]);
  const { K, W, bound } = attempts[0];
  const scores = attempts.map((attempt) => attempt.score ?? Infinity);
  const [best, worst] = [Math.min(...scores), Math.max(...scores)];
  const [own, other] = [[worst, bound], scores.toReversed()][scores.length - 1] ?? [worst, best];
  const gap = own === other ? 0 : own - other;
  return { name, place: evaluation.places[index], K, W, bound, attempts, best, gap };
});

/**
 * @param {Row} row
 * @param {number} contender
 * @returns {string}
 */
export function replayLink(row, contender) {
  return `${evaluation.replays}/replay.html#${row.place}-${contender}`;
}
