// The board, drawn in units of one cell.
import { svg } from "../shared/page.js";
import { describeCell } from "./route.js";
import { columnSteps, rowSteps } from "./rules.js";

/** @import { Leg } from "./route.js" */
/** @import { Playback } from "./rules.js" */

/**
 * The groups in use take the page's series colours, and further ones take hues spread round the circle.
 * @param {number[]} groups Each robot's.
 * @returns {Map<number, string>}
 */
export function groupColours(groups) {
  const seriesCount = 8;
  const used = [...new Set(groups)].sort((a, b) => a - b);
  return new Map(
    used.map((group, rank) => [
      group,
      rank < seriesCount ? `var(--series-${rank})` : `hsl(${(rank * 137.5) % 360} 50% 48%)`,
    ]),
  );
}

export class Board {
  /**
   * @param {SVGSVGElement} root
   * @param {Playback} playback
   * @param {(robot: number | null) => void} onPick Told of a click on a robot, its destination, or neither.
   */
  constructor(root, playback, onPick) {
    const { side, groups, destinations, givenWalls, addedWalls } = playback.replay;
    this.root = root;
    this.playback = playback;
    const colours = groupColours(groups);
    this.styles = groups.map((group) => `--group: ${colours.get(group)}`);
    /** @type {(robot: number, part: string) => Record<string, string | number>} */
    const owned = (robot, part) => ({ class: part, style: this.styles[robot], "data-robot": robot });

    this.destinations = destinations.map((cell, robot) => {
      const [x, y] = this.#centre(cell);
      const square = { x: x - 0.36, y: y - 0.36, width: 0.72, height: 0.72, rx: 0.14 };
      const title = svg("title", {}, `Destination ${describeCell(playback, cell)} of robot ${robot}`);
      return svg("rect", { ...owned(robot, "destination"), ...square }, title);
    });
    this.tethers = groups.map((_, robot) => svg("path", owned(robot, "tether")));
    this.robots = groups.map((group, robot) =>
      svg(
        "g",
        owned(robot, "robot"),
        svg("circle", { r: 0.38 }),
        svg("text", { y: 0.15 }, String(robot)),
        svg("title", {}, `Robot ${robot} of group ${group}`),
      ),
    );
    this.routeLayer = svg("g");
    this.played = svg("path", { class: "route-played" });
    /** @type {number[]} The steps from which the selected robot moves. */
    this.moves = [];

    const gridLines = Array.from({ length: side }, (_, line) => `M0 ${line}H${side}M${line} 0V${side}`);
    const newWalls = addedWalls.map((mask, cell) => mask & ~givenWalls[cell]);
    root.setAttribute("viewBox", `-0.15 -0.15 ${side + 0.3} ${side + 0.3}`);
    root.append(
      svg("rect", { class: "floor", width: side, height: side }),
      svg("path", { class: "grid", d: gridLines.join("") }),
      ...this.tethers,
      ...this.destinations,
      svg("path", { class: "added", d: this.#wallsPath(newWalls) }),
      svg("path", { class: "given", d: this.#wallsPath(givenWalls) }),
      this.routeLayer,
      ...this.robots,
    );
    root.addEventListener("click", ({ target }) => {
      const robot = target instanceof Element && target.closest("[data-robot]")?.getAttribute("data-robot");
      onPick(robot ? Number(robot) : null);
    });
  }

  /**
   * @param {number} time A step, or a moment between two.
   * @returns {void}
   */
  show(time) {
    const { playback } = this;
    const before = playback.cells(Math.floor(time));
    const after = playback.cells(Math.ceil(time));
    const command = time > 0 ? playback.command(Math.ceil(time) - 1) : null;
    this.robots.forEach((element, robot) => {
      const destination = playback.replay.destinations[robot];
      const to = this.#centre(after[robot]);
      const at = this.#centre(before[robot]).map((from, axis) => from + (to[axis] - from) * (time % 1));
      element.setAttribute("transform", `translate(${at})`);
      element.classList.toggle("moving-alone", command?.isIndividual === true && command.index === robot);
      this.tethers[robot].setAttribute("d", `M${at}L${this.#centre(destination)}`);
      this.destinations[robot].classList.toggle("reached", before[robot] === destination);
    });
    // Every move is one unit long, so a dash as long as the moves made covers just those.
    const lastMove = this.moves.findLastIndex((step) => step < time);
    const length = lastMove < 0 ? 0 : lastMove + Math.min(1, time - this.moves[lastMove]);
    this.played.setAttribute("stroke-dasharray", `${length} ${this.moves.length + 1}`);
  }

  /**
   * @param {number | null} robot
   * @param {Leg[]} legs Its own.
   * @returns {void}
   */
  select(robot, legs) {
    this.root.classList.toggle("with-selection", robot !== null);
    for (const parts of [this.robots, this.destinations]) {
      parts.forEach((part, owner) => part.classList.toggle("selected", owner === robot));
    }
    this.moves = legs.flatMap((leg) => leg.moves);
    this.routeLayer.replaceChildren();
    if (robot === null) return;

    const [cx, cy] = this.#centre(this.playback.replay.starts[robot]);
    const ends = legs.map((leg) => `L${this.#centre(this.playback.cells(leg.to)[robot])}`);
    const route = `M${cx},${cy}${ends.join("")}`;
    const stops = legs.flatMap((leg) =>
      leg.stops.map(({ cell }) => this.#edge(cell, leg.command.direction, 0.3)),
    );
    this.played.setAttribute("d", route);
    this.routeLayer.setAttribute("style", this.styles[robot]);
    this.routeLayer.append(
      svg("path", { class: "route", d: route }),
      this.played,
      svg("circle", { class: "route-start", cx, cy, r: 0.24 }),
      svg("path", { class: "stop", d: [...new Set(stops)].join("") }),
    );
  }

  /**
   * @param {number} cell
   * @returns {number[]} x and y.
   */
  #centre(cell) {
    const [row, column] = this.playback.place(cell);
    return [column + 0.5, row + 0.5];
  }

  /**
   * @param {number} cell
   * @param {number} direction
   * @param {number} reach How far the line goes each way from the middle of that side of the cell.
   * @returns {string}
   */
  #edge(cell, direction, reach) {
    const [x, y] = this.#centre(cell);
    const [outX, outY] = [columnSteps[direction], rowSteps[direction]];
    /** @type {(along: number) => number[]} */
    const end = (along) => [x + outX / 2 + outY * along, y + outY / 2 + outX * along];
    return `M${end(-reach)}L${end(reach)}`;
  }

  /**
   * @param {number[]} masks
   * @returns {string}
   */
  #wallsPath(masks) {
    return masks
      .flatMap((mask, cell) =>
        rowSteps.map((_, side) => ((mask >> side) & 1 ? this.#edge(cell, side, 0.5) : "")),
      )
      .join("");
  }
}
