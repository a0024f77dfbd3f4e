// What cli/keeping/kept_pages.cpp puts into the page: the JSON of `eval`, and where the replays are.
import { pageData } from "../shared/page.js";

/** @import { Difference } from "../shared/difference.js" */

/**
 * @typedef {{ K: number, W: number, bound: number, score: number | null, seconds: number,
 *   failure: string | null, cause: string | null }} Attempt
 * @typedef {{ mean: number | null, failures: number, relative_score: number, wins: number,
 *   slowest_seconds: number, difference: Difference | null }} Summary
 * @typedef {{ name: string, summary: Record<string, Summary>, cases: Attempt[] }} Contender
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
 * @property {number} gap From the best score to the worst, or for one contender from the bound to its score. A failure makes it infinite.
 */

export const evaluation = /** @type {Evaluation} */ (pageData());

/** @type {Row[]} */
export const rows = evaluation.names.map((name, index) => {
  const attempts = evaluation.contenders.map((contender) => contender.cases[index]);
  const { K, W, bound } = attempts[0];
  const scores = attempts.map((attempt) => attempt.score ?? Infinity);
  const [best, worst] = [Math.min(...scores), Math.max(...scores)];
  const gap = attempts.length === 1 ? worst - bound : worst === best ? 0 : worst - best;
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
