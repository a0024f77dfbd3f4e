// Joins the parts of the replay page to its controls and keys.
import { byId, formatNumber, html, pageData } from "../shared/page.js";
import { Board } from "./board.js";
import { loadKeptReplay } from "./kept.js";
import { showMoves } from "./moves_panel.js";
import { Player, speeds } from "./player.js";
import { describeCommand, legsOf } from "./route.js";
import { RoutePanel } from "./route_panel.js";
import { Playback } from "./rules.js";
import { showSummary } from "./summary.js";
import { drawTimeline, runsOf } from "./timeline.js";

/** @import { Replay } from "./rules.js" */

class ReplayPage {
  /** @param {Playback} playback */
  constructor(playback) {
    this.playback = playback;
    this.runs = runsOf(playback);
    this.player = new Player(playback.length, () => this.#show());
    this.board = new Board(byId("board", SVGSVGElement), playback, (robot) => this.#select(robot));
    this.routePanel = new RoutePanel(playback, (step) => this.player.seek(step));
    this.scrubber = byId("scrubber", HTMLInputElement);
    this.speedMenu = byId("speed", HTMLSelectElement);
    this.robotMenu = byId("robot", HTMLSelectElement);
    /** @type {number | null} */
    this.robot = null;

    showSummary(playback);
    showMoves(playback, (step, robot) => {
      this.#select(robot);
      this.player.seek(step);
    });
    this.#connectTimeline();
    this.#connectMenus();
    this.#connectActions();
    this.#select(null);
  }

  /** @returns {void} */
  #show() {
    const { playback, player } = this;
    const { step } = player;
    this.board.show(player.time);
    this.routePanel.show(step);
    this.scrubber.valueAsNumber = step;
    this.speedMenu.value = String(player.speed);
    byId("play", HTMLElement).ariaPressed = String(player.isPlaying);
    const command = step > 0 ? ` · ${describeCommand(playback.command(step - 1))}` : "";
    byId("step", HTMLElement).textContent =
      `${formatNumber(step)} of ${formatNumber(playback.length)}${command}`;
    byId("state", HTMLElement).textContent =
      `${playback.robotsHome(step)} home · score here ${formatNumber(playback.score(step))}`;
  }

  /**
   * @param {number | null} robot
   * @returns {void}
   */
  #select(robot) {
    const legs = robot === null ? [] : legsOf(this.playback, robot);
    this.robot = robot;
    this.robotMenu.value = String(robot ?? "");
    this.board.select(robot, legs);
    this.routePanel.select(robot, legs);
    this.#show();
  }

  /** @returns {void} */
  #connectTimeline() {
    const canvas = byId("timeline", HTMLCanvasElement);
    const draw = () => drawTimeline(canvas, this.playback, this.runs);
    new ResizeObserver(draw).observe(canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
    this.scrubber.max = String(this.playback.length);
    this.scrubber.addEventListener("input", () => this.player.seek(this.scrubber.valueAsNumber));
  }

  /** @returns {void} */
  #connectMenus() {
    const { speedMenu, robotMenu } = this;
    speedMenu.append(...speeds.map((value) => html("option", { value }, `${formatNumber(value)} / s`)));
    speedMenu.addEventListener("change", () => (this.player.speed = Number(speedMenu.value)));
    robotMenu.append(
      html("option", { value: "" }, "no robot"),
      ...this.playback.robots.map((value) => html("option", { value }, `robot ${value}`)),
    );
    robotMenu.addEventListener("change", () =>
      this.#select(robotMenu.value ? Number(robotMenu.value) : null),
    );
    const tethers = byId("tethers", HTMLInputElement);
    tethers.addEventListener("change", () =>
      this.board.root.classList.toggle("with-tethers", tethers.checked),
    );
  }

  /** @returns {{ keys: string[], button?: string, act: () => void }[]} */
  #actions() {
    const { player, runs } = this;
    const count = this.playback.robots.length;
    const nextRun = () => runs.find((run) => run.to > player.step)?.to ?? player.length;
    const lastRun = () => runs.findLast((run) => run.to < player.step)?.to ?? 0;
    return [
      { keys: [" "], button: "play", act: () => player.toggle() },
      { keys: ["Home"], button: "first", act: () => player.seek(0) },
      { keys: ["End"], button: "last", act: () => player.seek(player.length) },
      { keys: ["ArrowLeft"], button: "back", act: () => player.seek(player.step - 1) },
      { keys: ["ArrowRight"], button: "forward", act: () => player.seek(player.step + 1) },
      { keys: ["Shift+ArrowLeft"], act: () => player.seek(lastRun()) },
      { keys: ["Shift+ArrowRight"], act: () => player.seek(nextRun()) },
      { keys: ["+", "="], act: () => player.shiftSpeed(1) },
      { keys: ["-"], act: () => player.shiftSpeed(-1) },
      { keys: ["["], act: () => this.#select(((this.robot ?? 0) + count - 1) % count) },
      { keys: ["]"], act: () => this.#select(((this.robot ?? -1) + 1) % count) },
      { keys: ["Escape"], act: () => this.#select(null) },
    ];
  }

  /** @returns {void} */
  #connectActions() {
    const actions = this.#actions();
    for (const { button, act } of actions) {
      if (button) byId(button, HTMLElement).addEventListener("click", act);
    }
    addEventListener("keydown", (event) => {
      const isForControl = event.key === " " && document.activeElement?.matches("button, select, #tethers");
      if (event.ctrlKey || event.metaKey || event.altKey || isForControl) return;
      const key = event.shiftKey && event.key.startsWith("Arrow") ? `Shift+${event.key}` : event.key;
      const action = actions.find(({ keys }) => keys.includes(key));
      if (!action) return;
      event.preventDefault();
      action.act();
    });
  }
}

const shownReplay = /** @type {Replay | null} */ (pageData()) ?? (await loadKeptReplay());
if (shownReplay) new ReplayPage(new Playback(shownReplay));
