import { changeList } from "../shared/changes.js";
import { drawFrame, fitnessAxis, keepDrawn, seriesName, seriesStyle, timeAxis } from "../shared/chart.js";
import { commandBox } from "../shared/command.js";
import { differenceColumns, meanCell } from "../shared/difference.js";
import { formatDuration, formatPercent } from "../shared/format.js";
import { fill, formatNumber, html, pageData, showCard, svg } from "../shared/page.js";
import { tableParts } from "../shared/table.js";

/** @import { Change } from "../shared/changes.js" */
/** @import { Difference } from "../shared/difference.js" */
/** @import { Column } from "../shared/table.js" */

/**
 * What cli/side_by_side/side_by_side_json.cpp writes, as far as the page reads it.
 * @typedef {{ other: number, obstacle: string, command: string, score: number | null, other_score: number | null,
 *   is_held_out: boolean, difference: Difference | null }} Pairing
 * @typedef {{ mean: number, low: number, high: number }} Interval
 * @typedef {{ cases: number, interval: Interval, start_interval: Interval, gain: Interval,
 *   is_within_noise: boolean }} Test
 * @typedef {{ folder: string, settings: Record<string, string>, scale: number,
 *   progress: { processor_seconds: number, fitness: number }[], changes: Change[] | null,
 *   pairing: Pairing | null, test: Test | null }} Run
 */

const { runs } = /** @type {{ runs: Run[] }} */ (pageData());

/** @type {(run: Run) => HTMLElement} */
const runName = (run) => seriesName(runs.indexOf(run), run.folder);

/** @returns {void} */
function showGains() {
  /** @type {(pick: (test: Test) => Interval, format: (value: number) => string) => (run: Run) => Node | string} */
  const cell =
    (pick, format) =>
    ({ test }) => {
      if (!test) return "not tested yet";
      const { mean, low, high } = pick(test);
      const interval = html("span", { class: "muted" }, ` (${format(low)} to ${format(high)})`);
      return html("span", {}, html("b", {}, format(mean)), test.cases > 1 ? interval : "");
    };
  /** @type {(score: number) => string} */
  const points = (score) => formatNumber(score, 1);
  fill(
    "gains",
    ...tableParts(runs, [
      ["", runName],
      ["Cases", (run) => formatNumber(run.test?.cases ?? 0)],
      ["Start, 95%", cell((test) => test.start_interval, points)],
      ["Champion, 95%", cell((test) => test.interval, points)],
      ["Gain, 95%", cell((test) => test.gain, formatPercent)],
      ["", (run) => (run.test?.is_within_noise ? "within noise" : ""), "words muted"],
    ]),
  );
}

/** @returns {void} */
function showPairings() {
  const pairs = runs.flatMap((run) => (run.pairing ? [{ run, ...run.pairing }] : []));
  const compared = pairs.filter((pair) => pair.difference);
  /** @type {Column<(typeof pairs)[number]>[]} */
  const columns = [
    [
      "",
      ({ run, other }) =>
        html("span", {}, runName(run), html("span", { class: "muted" }, " against "), runName(runs[other])),
      "wraps",
    ],
    [
      "On",
      ({ is_held_out, difference }) =>
        formatNumber(difference?.all_cases ?? 0) + (is_held_out ? " cases" : " cases, not held out"),
    ],
    ["Score", (pair) => meanCell(pair.score, pair.difference?.failures ?? 0)],
    ["Against", (pair) => meanCell(pair.other_score, pair.difference?.other_failures ?? 0)],
    ...differenceColumns((/** @type {Pairing} */ pair) => pair.difference),
  ];
  if (compared.length > 0) fill("pairings", ...tableParts(compared, columns));
  fill(
    "obstacles",
    ...pairs
      .filter((pair) => pair.obstacle)
      .map(({ run, other, obstacle, command }) =>
        html(
          "p",
          {},
          "The scores of ",
          runName(runs[other]),
          " and ",
          runName(run),
          ` are not comparable: ${obstacle}.`,
          command && " This compares them:",
          command && commandBox(command),
        ),
      ),
  );
}

/**
 * @param {SVGSVGElement} chart
 * @param {Run[]} alike Each has progress.
 * @returns {void}
 */
function drawProgress(chart, alike) {
  const points = alike.flatMap((run) => run.progress);
  const longest = points.reduce((most, point) => Math.max(most, point.processor_seconds), 0);
  const frame = drawFrame(chart, timeAxis(chart, longest), fitnessAxis(points.map((point) => point.fitness)));
  for (const run of alike) {
    const style = seriesStyle(runs.indexOf(run));
    const steps = run.progress.map(
      ({ processor_seconds, fitness }, index) =>
        `${index ? "H" : "M"}${frame.x(processor_seconds)}${index ? "V" : ","}${frame.y(100 * fitness)}`,
    );
    chart.append(svg("path", { style, d: steps.join("") }));
    run.progress.forEach(({ processor_seconds, fitness }, index) => {
      if (fitness === run.progress[index - 1]?.fitness) return;
      const title = `${run.folder}: ${formatPercent(fitness, 2)} after ${formatDuration(processor_seconds)}`;
      chart.append(
        svg(
          "circle",
          { style, cx: frame.x(processor_seconds), cy: frame.y(100 * fitness), r: 4 },
          svg("title", {}, title),
        ),
      );
    });
  }
}

/**
 * Only runs with the same cases, budget and primitives share a chart.
 * @returns {void}
 */
function showProgress() {
  const begun = runs.filter((run) => run.progress.length > 0);
  const groups = [...new Set(begun.map((run) => run.scale))].map((scale) =>
    begun.filter((run) => run.scale === scale),
  );
  if (!showCard("progress", groups)) return;
  fill(
    "progress",
    ...groups.map((alike, index) =>
      html(
        "div",
        {},
        html(
          "ul",
          { class: "key muted" },
          ...alike.map((run) => html("li", {}, runName(run))),
          index > 0 ? html("li", {}, "(other cases, budget or primitives)") : "",
        ),
        svg("svg", {
          id: `progress-${index}`,
          class: "chart",
          role: "img",
          "aria-label": "Fitness by processor time",
        }),
      ),
    ),
  );
  groups.forEach((alike, index) => keepDrawn(`progress-${index}`, (chart) => drawProgress(chart, alike)));
}

/**
 * What differs from the first run is bold.
 * @returns {void}
 */
function showSettings() {
  const first = runs[0].settings;
  /** @type {Column<string>[]} */
  const columns = runs.map((run) => [
    runName(run),
    (name) => html(run.settings[name] === first[name] ? "span" : "b", {}, run.settings[name]),
    "words wraps",
  ]);
  fill("settings", ...tableParts(Object.keys(first), [["", (name) => name, "muted"], ...columns]));
}

/** @returns {void} */
function showChanges() {
  const changed = runs.slice(1).filter((run) => run.changes);
  if (!showCard("changes", changed)) return;
  const [, body] = tableParts(changed, [
    ["", runName],
    ["", (run) => changeList(run.changes ?? []) || "the same", "words long"],
  ]);
  fill("changes", body);
}

document.title = `${runs.map((run) => run.folder).join(", ")}: drover report`;
fill("title", `${runs.length} runs side by side`);
showGains();
showPairings();
showProgress();
showSettings();
showChanges();
