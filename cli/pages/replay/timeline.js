// The strip under the scrubber: the distance left, the runs of group commands, and the individual moves.
import { groupColours } from "./board.js";
import { arrows } from "./rules.js";

/** @import { Command, Playback } from "./rules.js" */

/**
 * Equal group commands with nothing but individual moves between them.
 * @typedef {{ command: Command, from: number, to: number, count: number }} Run
 */

const lanes = {
  distance: { top: 0, height: 24 },
  group: { top: 28, height: 24 },
  individual: { top: 56, height: 12 },
};

/**
 * @param {Playback} playback
 * @returns {Run[]}
 */
export function runsOf(playback) {
  const { commands } = playback.replay;
  /** @type {Run[]} */
  const runs = [];
  for (let step = 0; step < playback.length; step++) {
    const command = playback.command(step);
    if (command.isIndividual) continue;
    const last = runs.at(-1);
    if (last && commands[last.from] === commands[step])
      Object.assign(last, { to: step + 1, count: last.count + 1 });
    else runs.push({ command, from: step, to: step + 1, count: 1 });
  }
  return runs;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Playback} playback
 * @param {number} width
 * @returns {void}
 */
function drawDistance(pen, playback, width) {
  const { top, height } = lanes.distance;
  const largest = playback.distances.reduce((a, b) => Math.max(a, b), 1);
  const points = Math.max(1, Math.min(playback.length, width));
  pen.beginPath();
  pen.moveTo(0, top + height);
  for (let point = 0; point <= points; point++) {
    const distance = playback.distances[Math.round((point / points) * playback.length)];
    pen.lineTo((point / points) * width, top + height * (1 - distance / largest));
  }
  pen.lineTo(width, top + height);
  pen.fill();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Run} run
 * @param {number} scale Pixels for each step.
 * @param {string} textColour
 * @returns {void}
 */
function drawRun(pen, run, scale, textColour) {
  const { top, height } = lanes.group;
  const width = (run.to - run.from) * scale;
  pen.fillRect(run.from * scale, top, width > 4 ? width - 1.5 : width, height);
  if (width < 13) return;
  pen.fillStyle = textColour;
  const label = arrows[run.command.direction] + (width > 36 ? ` ${run.count}` : "");
  pen.fillText(label, run.from * scale + (width - 1.5) / 2, top + height / 2 + 4);
}

/**
 * Draws at the canvas's present size and in the present colour scheme.
 * @param {HTMLCanvasElement} canvas
 * @param {Playback} playback
 * @param {Run[]} runs
 * @returns {void}
 */
export function drawTimeline(canvas, playback, runs) {
  const pen = canvas.getContext("2d");
  if (!pen) return;
  const width = canvas.clientWidth;
  canvas.width = width * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(canvas);
  /** @type {(colour: string) => string} */
  const resolve = (colour) => colour.replace(/var\((.*)\)/, (_, name) => style.getPropertyValue(name));
  const colours = new Map(
    [...groupColours(playback.replay.groups)].map(([group, colour]) => [group, resolve(colour)]),
  );
  const [muted, card] = ["var(--muted)", "var(--card)"].map(resolve);
  const scale = width / Math.max(1, playback.length);

  pen.fillStyle = resolve("var(--sunken)");
  for (const { top, height } of Object.values(lanes)) pen.fillRect(0, top, width, height);
  pen.fillStyle = resolve("var(--line)");
  drawDistance(pen, playback, width);

  pen.font = `600 12px ${style.fontFamily}`;
  pen.textAlign = "center";
  for (const run of runs) {
    pen.fillStyle = colours.get(run.command.index) ?? muted;
    drawRun(pen, run, scale, card);
  }

  pen.fillStyle = muted;
  const { top, height } = lanes.individual;
  for (let step = 0; step < playback.length; step++) {
    if (playback.command(step).isIndividual)
      pen.fillRect(step * scale, top, scale > 3 ? scale - 1 : scale, height);
  }
}
