// The list of the selected robot's legs, which follows the clock.
import { byId, formatNumber, html } from "../shared/page.js";
import { describeCell, describeLeg } from "./route.js";
import { arrows } from "./rules.js";

/** @import { Leg } from "./route.js" */
/** @import { Playback } from "./rules.js" */

/** The longest plans have 100,000 legs, so only those round the present one are listed. */
const legsListed = 100;

export class RoutePanel {
  /**
   * @param {Playback} playback
   * @param {(step: number) => void} onSeek
   */
  constructor(playback, onSeek) {
    this.playback = playback;
    this.onSeek = onSeek;
    this.list = byId("legs", HTMLElement);
    this.robot = 0;
    /** @type {Leg[]} */
    this.legs = [];
    /** @type {number | null} The index of the leg that is marked; -1 before the first. */
    this.current = null;
    /** @type {number | null} */
    this.firstListed = null;
  }

  /**
   * @param {number | null} robot
   * @param {Leg[]} legs Its own.
   * @returns {void}
   */
  select(robot, legs) {
    Object.assign(this, { robot: robot ?? 0, legs, current: null, firstListed: null });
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
    const first = Math.max(0, Math.min(current - legsListed / 2, this.legs.length - legsListed));
    if (first !== this.firstListed) {
      this.firstListed = first;
      this.list.replaceChildren(...this.legs.slice(first, first + legsListed).map((leg) => this.#item(leg)));
    }
    this.list.querySelectorAll("button").forEach((button, place) => {
      button.ariaCurrent = String(first + place === current);
      if (first + place === current) this.list.scrollTop = button.offsetTop - this.list.clientHeight / 2;
    });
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
    return html("li", {}, button);
  }
}
