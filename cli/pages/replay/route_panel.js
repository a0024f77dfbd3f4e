// The list of the selected robot's legs, which follows the clock.
import { byId, formatNumber, html } from "../shared/page.js";
import { LongList } from "./long_list.js";
import { describeCell, describeLeg } from "./route.js";
import { arrows } from "./rules.js";

/** @import { Leg } from "./route.js" */
/** @import { Playback } from "./rules.js" */

export class RoutePanel {
  /**
   * @param {Playback} playback
   * @param {(step: number) => void} onSeek
   */
  constructor(playback, onSeek) {
    this.playback = playback;
    this.onSeek = onSeek;
    /** @type {LongList | null} */
    this.list = null;
    this.robot = 0;
    /** @type {Leg[]} */
    this.legs = [];
    /** @type {number | null} The index of the leg that is marked; -1 before the first. */
    this.current = null;
  }

  /**
   * @param {number | null} robot
   * @param {Leg[]} legs Its own.
   * @returns {void}
   */
  select(robot, legs) {
    Object.assign(this, { robot: robot ?? 0, legs, current: null });
    this.list = new LongList(byId("legs", HTMLElement), legs.length, (index) => this.#item(legs[index]));
    byId("route-summary", HTMLElement).textContent =
      robot === null ? "Click a robot to see its whole route, and what stopped it where." : this.#summary();
  }

  /**
   * @param {number} step
   * @returns {void}
   */
  show(step) {
    const current = this.legs.findLastIndex((leg) => leg.from < step);
    if (current === this.current) return;
    this.current = current;
    byId("legs", HTMLElement).querySelector("[aria-current]")?.removeAttribute("aria-current");
    const item = this.list?.reveal(Math.max(0, current));
    if (current >= 0) item?.setAttribute("aria-current", "true");
  }

  /** @returns {string} */
  #summary() {
    const { playback, robot } = this;
    const { starts, destinations, groups } = playback.replay;
    const moves = this.legs.reduce((sum, leg) => sum + leg.moves.length, 0);
    const missedBy = playback.distance(playback.cells(playback.length)[robot], destinations[robot]);
    return (
      `Robot ${robot} of group ${groups[robot]}, from ${describeCell(playback, starts[robot])} to ` +
      `${describeCell(playback, destinations[robot])}: moves ${formatNumber(moves)} and ends ` +
      (missedBy === 0 ? "at home." : `${missedBy} off target.`)
    );
  }

  /**
   * @param {Leg} leg
   * @returns {HTMLElement}
   */
  #item(leg) {
    const { isIndividual, direction } = leg.command;
    const button = html(
      "button",
      {},
      html("span", { class: "muted" }, leg.count > 1 ? `${leg.from + 1}–${leg.to}` : String(leg.to)),
      html(
        "span",
        {},
        html("b", {}, `${arrows[direction]} ${leg.count}`),
        isIndividual ? " individual" : " group",
      ),
      html("span", {}, describeLeg(this.playback, this.robot, leg)),
    );
    button.addEventListener("click", () => this.onSeek(leg.to));
    return button;
  }
}
