// What cli/report/report_json.cpp puts into the page.
import { pageData } from "../shared/page.js";

/** @import { Change } from "../shared/changes.js" */

/**
 * @typedef {{ mean: number, low: number, high: number }} Interval
 * @typedef {{ number: number, era: number, seconds: number, training: number, champion: number,
 *   selection: number }} Generation
 * @typedef {{ id: number, niche: string, cases: number, size: number, fitness: Interval, lead: Interval,
 *   changes: Change[] }} Leader
 * @typedef {{ id: number, origin: string, generation: number, other_parent: number, was_champion: boolean,
 *   is_ancestor: boolean, step_towards: number, changes: Change[] }} Ancestor
 * @typedef {{ candidate: number, seed: number, file: string, robots: number, segments: number,
 *   score: number, bound: number, failure: string, command: string }} Case
 * @typedef {{ name: string, cases: number, score: number | null, bound: number, failures: number }} Split
 * @typedef {{ name: string, kind: string, bred: number, survived: number, champions: number }} Tally
 * @typedef {{ role: string, text: string, help: string, is_leaf: boolean, is_evolved: boolean,
 *   children: TreeNode[] }} TreeNode
 * @typedef {{ name: string, line: number, start: string, end: string }} Mark
 * @typedef {{ id: number, size: number, text: string, tree: TreeNode | null }} Champion
 * @typedef {{ cases: number, score: number, start: number, bound: number, gain: Interval,
 *   failures: number, is_within_noise: boolean }} Test
 */

/**
 * @typedef {object} Report
 * @property {string} folder
 * @property {string} bred_for
 * @property {"seed" | "file"} case_noun
 * @property {boolean} is_held_out
 * @property {number} population
 * @property {number} work
 * @property {number} seconds
 * @property {number} evaluations
 * @property {number} candidates
 * @property {string[]} notices
 * @property {string} verdict
 * @property {{ submit: boolean, text: string, command: string }} advice
 * @property {{ id: number, text: string } | null} result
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
 * @property {number} failed_candidates
 * @property {{ file: string } | null} program
 * @property {Mark[]} marks
 */

export const report = /** @type {Report} */ (pageData());
