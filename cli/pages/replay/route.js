// One robot's story: where it went, and what stopped it where.
import { arrows } from "./rules.js";

/** @import { Command, Playback } from "./rules.js" */

/** @typedef {{ cell: number, cause: string }} Stop */

/**
 * Equal commands that a robot gets in a row.
 * @typedef {object} Leg
 * @property {Command} command
 * @property {number} from The step before its first command.
 * @property {number} to The step after its last.
 * @property {number} count
 * @property {number[]} moves The steps from which the robot did move.
 * @property {Stop[]} stops
 */

/**
 * @param {Playback} playback
 * @param {number} cell Of a robot that the command at `step` failed to move.
 * @param {number} step
 * @returns {string}
 */
function causeOfStop(playback, cell, step) {
  const { side, givenWalls, addedWalls } = playback.replay;
  const { direction } = playback.command(step);
  const [row, column] = playback.place(cell);
  if ([row === 0, row === side - 1, column === 0, column === side - 1][direction]) return "the border";
  if ((givenWalls[cell] >> direction) & 1) return "a given wall";
  if ((addedWalls[cell] >> direction) & 1) return "an added wall";
  return `robot ${playback.cells(step + 1).indexOf(playback.neighbour(cell, direction))}`;
}

/**
 * @param {Playback} playback
 * @param {number} robot
 * @returns {Leg[]}
 */
export function legsOf(playback, robot) {
  const { commands } = playback.replay;
  /** @type {Leg[]} */
  const legs = [];
  for (let step = 0; step < playback.length; step++) {
    const command = playback.command(step);
    if (!playback.addresses(command, robot)) continue;
    if (legs.length === 0 || commands[legs[legs.length - 1].from] !== commands[step]) {
      legs.push({ command, from: step, to: step, count: 0, moves: [], stops: [] });
    }
    const leg = legs[legs.length - 1];
    leg.to = step + 1;
    leg.count++;
    const cell = playback.cells(step)[robot];
    if (playback.cells(step + 1)[robot] !== cell) leg.moves.push(step);
    else if (leg.stops.at(-1)?.cell !== cell)
      leg.stops.push({ cell, cause: causeOfStop(playback, cell, step) });
  }
  return legs;
}

/**
 * @param {Playback} playback
 * @param {number} cell
 * @returns {string}
 */
export function describeCell(playback, cell) {
  return `(${playback.place(cell).join(",\u00a0")})`;
}

/**
 * @param {Command} command
 * @returns {string}
 */
export function describeCommand(command) {
  return `${command.isIndividual ? "robot" : "group"} ${command.index} ${arrows[command.direction]}`;
}

/**
 * @param {Playback} playback
 * @param {number} robot
 * @param {Leg} leg
 * @returns {string}
 */
export function describeLeg(playback, robot, leg) {
  const stops = leg.stops.map(({ cell, cause }) => `at ${describeCell(playback, cell)} by ${cause}`);
  if (leg.moves.length === 0) return `held ${stops[0]}`;
  if (stops.length > 0) return `moves ${leg.moves.length}, stopped ${stops.join(", then ")}`;
  return `moves ${leg.moves.length} to ${describeCell(playback, playback.cells(leg.to)[robot])}`;
}
