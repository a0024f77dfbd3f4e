// What cli/report/report_page.cpp puts into the page, and how its values are written.
import { formatNumber, pageData } from "./page.js";

/**
 * @typedef {{ mean: number, low: number, high: number }} Interval
 * @typedef {{ path: string, label: string, before: string, after: string }} Change
 * @typedef {{ number: number, era: number, seconds: number, training: number, champion: number,
 *   selection: number }} Generation
 * @typedef {{ id: number, niche: string, cases: number, size: number, fitness: Interval, lead: Interval,
 *   changes: Change[] }} Leader
 * @typedef {{ id: number, origin: string, generation: number, otherParent: number, wasChampion: boolean,
 *   changes: Change[] }} Ancestor
 * @typedef {{ candidate: number, seed: string, file: string, robots: number, segments: number,
 *   score: number, bound: number, failure: string, command: string }} Case
 * @typedef {{ name: string, cases: number, score: number, bound: number }} Split
 * @typedef {{ name: string, kind: string, bred: number, survived: number, champions: number }} Tally
 * @typedef {{ role: string, text: string, help: string, isLeaf: boolean, isEvolved: boolean,
 *   children: TreeNode[] }} TreeNode
 * @typedef {{ id: number, size: number, text: string, tree: TreeNode | null }} Champion
 * @typedef {{ cases: number, score: number, start: number, bound: number, gain: Interval,
 *   isWithinNoise: boolean }} Test
 */

/**
 * @typedef {object} Report
 * @property {string} folder
 * @property {string} bredFor
 * @property {"seed" | "file"} caseNoun
 * @property {boolean} isHeldOut
 * @property {number} population
 * @property {number} work
 * @property {number} seconds
 * @property {number} evaluations
 * @property {number} candidates
 * @property {string[]} notices
 * @property {string} verdict
 * @property {Test | null} test
 * @property {Generation[]} history
 * @property {Leader[]} leaders
 * @property {Champion | null} champion
 * @property {Ancestor[]} lineage The champion first.
 * @property {Case[]} cases The worst first.
 * @property {Split[]} splits All cases first.
 * @property {Tally[]} operators
 * @property {Tally[]} primitives
 * @property {Case[]} failures
 * @property {number} failedCandidates
 */

export const report = /** @type {Report} */ (pageData());

/**
 * @param {number} share
 * @param {number} decimals
 * @returns {string}
 */
export function formatPercent(share, decimals = 1) {
  return `${formatNumber(100 * share, decimals)}%`;
}

/**
 * @param {number} value
 * @param {number} decimals
 * @returns {string}
 */
export function formatSigned(value, decimals) {
  return (value < 0 ? "−" : "+") + formatNumber(Math.abs(value), decimals);
}

/**
 * @param {number} seconds
 * @returns {string}
 */
export function formatDuration(seconds) {
  if (seconds < 10) return `${formatNumber(seconds, 1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole / 60) % 60} min`;
}
