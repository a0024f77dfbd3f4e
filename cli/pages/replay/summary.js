// The parts of the page that do not change as the plan plays.
import { keepDrawn } from "../shared/chart.js";
import { formatSigned } from "../shared/format.js";
import { byId, figure, fill, formatNumber, html, showCard } from "../shared/page.js";
import { keptLinks } from "./kept.js";
import { drawProgress } from "./progress.js";
import { penaltyPerCell } from "./rules.js";

/** @import { Playback, Replay, Stage } from "./rules.js" */

/**
 * @param {Replay} replay
 * @returns {void}
 */
function showHeading(replay) {
  const longestName = 90;
  const letters = [...replay.author];
  const author = letters.length > longestName ? `${letters.slice(0, longestName).join("")}…` : replay.author;
  document.title = `${author} on ${replay.caseName}`;
  byId("title", HTMLElement).textContent = document.title;
  const groupCount = new Set(replay.groups).size;
  const groups = `${groupCount} group${groupCount > 1 ? "s" : ""}`;
  const facts = [`K = ${replay.starts.length}`, `W = ${replay.segments}`, groups, replay.budget];
  byId("subtitle", HTMLElement).textContent = facts.filter(Boolean).join(" · ");
  if (replay.kept) byId("subtitle", HTMLElement).append(...keptLinks(replay.kept));
  const failure = replay.kept?.failure ?? "illegal plan";
  const notice = byId("fault", HTMLElement);
  notice.hidden = !replay.fault;
  notice.textContent =
    failure === "illegal plan"
      ? `This plan is illegal, and is shown up to its fault. ${replay.fault}`
      : `This case failed: ${failure}, ${replay.fault}. The output is shown as far as it is a plan.`;
}

/**
 * @param {Playback} playback
 * @returns {void}
 */
function showFigures(playback) {
  const { bound, fault, groups, givenWalls, addedWalls, kept } = playback.replay;
  const score = playback.score(playback.length);
  const [down, right] = [2, 8];
  const walls = addedWalls.flatMap((mask, cell) =>
    [down, right].filter((bit) => mask & ~givenWalls[cell] & bit),
  );
  const excess =
    score === bound
      ? "meets the bound"
      : `bound ${score > bound ? "+" : "−"} ${formatNumber(Math.abs(score - bound))}`;
  byId("figures", HTMLElement).append(
    figure("Score", fault ? "0" : formatNumber(score), fault ? (kept?.failure ?? "illegal plan") : excess),
    figure(
      "Bound",
      formatNumber(bound),
      fault || !score ? "" : `${formatNumber((100 * bound) / score, 1)}% of score`,
    ),
    figure("Home", formatNumber(playback.robotsHome(playback.length)), `of ${groups.length} robots`),
    figure("Walls", formatNumber(walls.length), "added"),
  );
}

/**
 * What the score is made of, as a bar with the bound marked on it.
 * @param {Playback} playback
 * @returns {void}
 */
function showBreakdown(playback) {
  const { bound, commands, fault } = playback.replay;
  const individual = commands.filter((_, step) => playback.command(step).isIndividual).length;
  const shares = [
    { name: "group", label: "group commands", amount: playback.length - individual },
    { name: "individual", label: "individual", amount: individual },
    { name: "penalty", label: "penalty", amount: penaltyPerCell * playback.distances[playback.length] },
  ];
  const [groups, moves, penalty] = shares.map(({ amount }, place) =>
    formatSigned(amount - (place ? 0 : bound), 0),
  );
  const over = formatNumber(playback.score(playback.length) - bound);
  if (!fault)
    fill(
      "excess",
      `Over the bound: ${over} = ${groups} group commands, ${moves} individual moves, ${penalty} for robots off target`,
    );
  /** @type {(amount: number) => string} */
  const percent = (amount) => `${(100 * amount) / Math.max(1, bound, playback.score(playback.length))}%`;
  /** @type {(swatch: string, text: string) => HTMLElement} */
  const key = (swatch, text) => html("li", {}, html("i", { class: `swatch ${swatch}` }), text);
  byId("breakdown", HTMLElement).append(
    html(
      "div",
      { class: "bar" },
      ...shares.map(({ name, amount }) =>
        html("span", { class: `${name}-share`, style: `width: ${percent(amount)}` }),
      ),
      html("span", { class: "bound", style: `left: ${percent(bound)}` }),
    ),
    html(
      "ul",
      { class: "legend muted" },
      ...shares.map(({ name, label, amount }) => key(`${name}-share`, `${formatNumber(amount)} ${label}`)),
      key("bound", "bound"),
    ),
  );
}

/**
 * @param {Stage} stage
 * @returns {HTMLElement}
 */
function stageRow({ name, work, milliseconds, score, gain }) {
  return html(
    "tr",
    {},
    html("td", {}, name),
    html("td", {}, formatNumber(work)),
    html("td", {}, `${formatNumber(milliseconds, milliseconds < 10 ? 1 : 0)}\u00a0ms`),
    html("td", {}, score === null ? "–" : formatNumber(score)),
    html("td", { class: (gain ?? 0) > 0 ? "gain" : "muted" }, gain === null ? "–" : formatNumber(gain)),
  );
}

/**
 * @param {Playback} playback
 * @returns {void}
 */
export function showSummary(playback) {
  const { branches, stages, progress, pipeline } = playback.replay;
  showHeading(playback.replay);
  showFigures(playback);
  showBreakdown(playback);
  byId("stages-panel", HTMLElement).hidden = stages.length === 0;
  byId("stages", HTMLElement).append(...stages.map(stageRow));
  fill("branches", ...branches.map((branch) => html("li", {}, "Branch: ", html("code", {}, branch))));
  if (showCard("progress", progress)) keepDrawn("progress", (chart) => drawProgress(chart, playback.replay));
  byId("pipeline-panel", HTMLElement).hidden = !pipeline;
  byId("pipeline", HTMLElement).textContent = pipeline;
}
