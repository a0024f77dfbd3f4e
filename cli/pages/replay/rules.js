// The rules of the problem, by which the page plays a plan.

/**
 * @typedef {object} Stage
 * @property {string} name
 * @property {number} work
 * @property {number} milliseconds
 * @property {number | null} score
 * @property {number | null} gain
 */

/**
 * What cli/replay/replay_page.cpp writes. A cell is `row * side + column`; the directions are U, D, L, R.
 * @typedef {object} Replay
 * @property {string} caseName
 * @property {string} author
 * @property {number} side
 * @property {number} segments
 * @property {number} bound
 * @property {number[]} starts
 * @property {number[]} destinations
 * @property {number[]} givenWalls For each cell, a bit for each blocked direction, the border's included.
 * @property {number[]} addedWalls
 * @property {number[]} groups
 * @property {number[]} commands Packed; `Playback.command` unpacks one.
 * @property {string} fault
 * @property {string} pipeline
 * @property {string} budget
 * @property {string[]} branches
 * @property {Stage[]} stages
 * @property {{ work: number, score: number }[]} progress
 * @property {Kept} [kept] Only in a folder of `eval --keep`.
 */

/** @typedef {{ failure: string | null, input: string, plan: string, errors: string }} Kept */

/** @typedef {{ index: number, isIndividual: boolean, direction: number }} Command */

export const penaltyPerCell = 100;
export const rowSteps = [-1, 1, 0, 0];
export const columnSteps = [0, 0, -1, 1];
export const arrows = ["↑", "↓", "←", "→"];

/** A plan played to its end. Step `t` is the state after `t` commands. */
export class Playback {
  /** @param {Replay} replay */
  constructor(replay) {
    this.replay = replay;
    this.length = replay.commands.length;
    this.robots = replay.starts.map((_, robot) => robot);
    this.history = new Uint16Array((this.length + 1) * this.robots.length);
    /** For each step, the robots' distances from their destinations, added up. */
    this.distances = new Int32Array(this.length + 1);
    this.#playAll();
  }

  /**
   * The command that leads from `step` to the next.
   * @param {number} step
   * @returns {Command}
   */
  command(step) {
    const packed = this.replay.commands[step];
    return { index: packed >> 3, isIndividual: (packed & 4) !== 0, direction: packed & 3 };
  }

  /**
   * @param {number} step
   * @returns {Uint16Array} Each robot's cell.
   */
  cells(step) {
    return this.history.subarray(step * this.robots.length, (step + 1) * this.robots.length);
  }

  /**
   * @param {number} step
   * @returns {number}
   */
  robotsHome(step) {
    return this.cells(step).filter((cell, robot) => cell === this.replay.destinations[robot]).length;
  }

  /**
   * @param {number} step
   * @returns {number} The score of the plan if it ended there.
   */
  score(step) {
    return step + penaltyPerCell * this.distances[step];
  }

  /**
   * @param {number} cell
   * @returns {[number, number]} Its row and column.
   */
  place(cell) {
    return [Math.floor(cell / this.replay.side), cell % this.replay.side];
  }

  /**
   * @param {number} cell
   * @param {number} direction
   * @returns {number}
   */
  neighbour(cell, direction) {
    return cell + rowSteps[direction] * this.replay.side + columnSteps[direction];
  }

  /**
   * @param {number} from
   * @param {number} to
   * @returns {number}
   */
  distance(from, to) {
    const { side } = this.replay;
    return Math.abs(Math.floor(from / side) - Math.floor(to / side)) + Math.abs((from % side) - (to % side));
  }

  /**
   * @param {Command} command
   * @param {number} robot
   * @returns {boolean}
   */
  addresses(command, robot) {
    return command.index === (command.isIndividual ? robot : this.replay.groups[robot]);
  }

  /** @returns {void} */
  #playAll() {
    const { side, starts, destinations, givenWalls, addedWalls } = this.replay;
    const cells = Uint16Array.from(starts);
    const occupants = new Int16Array(side * side).fill(-1);
    starts.forEach((cell, robot) => (occupants[cell] = robot));
    const lastTried = new Int32Array(cells.length).fill(-1);
    let distance = starts.reduce((sum, cell, robot) => sum + this.distance(cell, destinations[robot]), 0);

    /**
     * Letting the robot ahead try first is the rule that the farthest move first.
     * @type {(robot: number, command: Command, step: number) => void}
     */
    const obey = (robot, command, step) => {
      if (lastTried[robot] === step || !this.addresses(command, robot)) return;
      lastTried[robot] = step;
      const from = cells[robot];
      if (((givenWalls[from] | addedWalls[from]) >> command.direction) & 1) return;
      const to = this.neighbour(from, command.direction);
      if (occupants[to] >= 0) obey(occupants[to], command, step);
      if (occupants[to] >= 0) return;
      occupants[from] = -1;
      occupants[to] = robot;
      cells[robot] = to;
      distance += this.distance(to, destinations[robot]) - this.distance(from, destinations[robot]);
    };

    for (let step = 0; step <= this.length; step++) {
      this.cells(step).set(cells);
      this.distances[step] = distance;
      if (step === this.length) break;
      const command = this.command(step);
      for (const robot of this.robots) obey(robot, command, step);
    }
  }
}
