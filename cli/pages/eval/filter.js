// What the user types to choose among the cases.

/** @import { Row } from "./data.js" */

/** @type {Record<string, (row: Row) => number>} */
const filterFields = {
  k: (row) => row.K,
  w: (row) => row.W,
  bound: (row) => row.bound,
  gap: (row) => row.gap,
};

/**
 * @param {string} word
 * @returns {{ holds: (row: Row) => boolean, complaint: string }} The complaint is for when no case is left.
 */
function wordFilter(word) {
  const [, field, relation, value] = word.match(/^(.*?)([<>=]?=|[<>])(.*)$/) ?? [];
  if (relation && Object.hasOwn(filterFields, field) && /^-?\d+(\.\d+)?$/.test(value)) {
    /** @type {(own: number) => string} */
    const side = (own) => (own < Number(value) ? "<" : own > Number(value) ? ">" : "=");
    return {
      holds: (row) => relation.includes(side(filterFields[field](row))),
      complaint: `No case has ${word}.`,
    };
  }
  return {
    holds: (row) =>
      [row.name, ...row.attempts.map((made) => made.failure ?? "")].join("\n").toLowerCase().includes(word),
    complaint: !relation
      ? `No name or failure has "${word}".`
      : Object.hasOwn(filterFields, field)
        ? `"${word}" needs a number after ${relation}, as in K>56.`
        : `"${word}" compares nothing that a case has: choose K, W, bound or gap, as in K>56.`,
  };
}

/**
 * Each word must hold: a comparison such as `K>56`, or else a piece of the case's name or of a failure.
 * @param {Row[]} all
 * @param {string} query
 * @returns {{ left: Row[], complaint: string }} The complaint says why none is left.
 */
export function filtered(all, query) {
  const words = query
    .toLowerCase()
    .replace(/\b(k|w|bound|gap)\s*([<>=]?=|[<>])\s*/g, "$1$2")
    .split(/\s+/);
  const filters = words.map(wordFilter);
  const left = all.filter((row) => filters.every(({ holds }) => holds(row)));
  const empty = filters.find(({ holds }) => !all.some(holds));
  return {
    left,
    complaint: left.length > 0 ? "" : (empty?.complaint ?? "No case has all of these at once."),
  };
}
