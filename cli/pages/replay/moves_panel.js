// The individual moves, which are most of what a plan has over its bound: on a map, and as a list.
import { byId, fill, formatNumber, html, svg } from "../shared/page.js";
import { LongList } from "./long_list.js";
import { describeCell, describeCommand } from "./route.js";
import { columnSteps, rowSteps } from "./rules.js";

/** @import { Playback } from "./rules.js" */

/** @typedef {(step: number, robot: number) => void} OnMove */

/**
 * A link to the moment after the move at `step`.
 * @template {Element} Link
 * @param {Link} link
 * @param {Playback} playback
 * @param {number} step
 * @param {OnMove} onMove
 * @returns {Link}
 */
function linkedToMove(link, playback, step, onMove) {
  link.setAttribute("href", "#board");
  link.addEventListener("click", (event) => {
    event.preventDefault();
    onMove(step + 1, playback.command(step).index);
    byId("board", SVGSVGElement).scrollIntoView({ block: "nearest" });
  });
  return link;
}

/**
 * Moves from one cell in one direction share an arrow, which leads to the first of them.
 * @param {Playback} playback
 * @param {number[]} steps
 * @param {OnMove} onMove
 * @returns {void}
 */
function drawMoves(playback, steps, onMove) {
  const { side, givenWalls } = playback.replay;
  /** @type {Map<string, Element>} */
  const marks = new Map();
  for (const step of steps) {
    const { index, direction } = playback.command(step);
    const [row, column] = playback.place(playback.cells(step)[index]);
    const degrees = (Math.atan2(rowSteps[direction], columnSteps[direction]) * 180) / Math.PI;
    const transform = `translate(${column + 0.5} ${row + 0.5}) rotate(${degrees})`;
    if (marks.has(transform)) continue;
    const title = svg("title", {}, `${step + 1}: ${describeCommand(playback.command(step))}`);
    const arrow = svg("path", { d: "M-.2 -.5L.8 0L-.2 .5z", transform });
    marks.set(transform, linkedToMove(svg("a", { tabindex: -1 }, arrow, title), playback, step, onMove));
  }
  const walls = givenWalls.map((mask, cell) => {
    const [row, column] = playback.place(cell);
    return (mask & 2 ? `M${column} ${row + 1}h1` : "") + (mask & 8 ? `M${column + 1} ${row}v1` : "");
  });
  const map = byId("moves-map", SVGSVGElement);
  map.setAttribute("viewBox", `-.5 -.5 ${side + 1} ${side + 1}`);
  map.append(svg("path", { class: "walls", d: `M0 ${side}V0H${side}${walls.join("")}` }), ...marks.values());
}

/**
 * @param {Playback} playback
 * @param {OnMove} onMove
 * @returns {void}
 */
export function showMoves(playback, onMove) {
  const steps = [...playback.replay.commands.keys()].filter((step) => playback.command(step).isIndividual);
  byId("moves-panel", HTMLElement).hidden = steps.length === 0;
  fill("moves-title", `Individual moves: ${formatNumber(steps.length)}`);
  drawMoves(playback, steps, onMove);
  new LongList(byId("moves", HTMLElement), steps.length, (place) => {
    const step = steps[place];
    const command = playback.command(step);
    const link = html(
      "a",
      {},
      html("span", { class: "muted" }, String(step + 1)),
      html("b", {}, describeCommand(command)),
      html("span", {}, `from ${describeCell(playback, playback.cells(step)[command.index])}`),
    );
    return linkedToMove(link, playback, step, onMove);
  });
}
