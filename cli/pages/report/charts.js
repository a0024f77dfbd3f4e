import { drawFrame, drawScoreFrame, fitnessAxis, timeAxis } from "../shared/chart.js";
import { formatDuration, formatPercent } from "../shared/format.js";
import { svg } from "../shared/page.js";

/** @import { Case, Generation } from "./data.js" */

/**
 * @param {SVGSVGElement} chart
 * @param {Generation[]} history Not empty.
 * @returns {void}
 */
export function drawFitness(chart, history) {
  const total = history[history.length - 1].seconds;
  const crowned = history.filter((generation) => generation.champion !== 0);
  const fitnesses = [...history.map((at) => at.training), ...crowned.map((at) => at.selection)];
  const frame = drawFrame(chart, timeAxis(chart, total), fitnessAxis(fitnesses));
  /** @type {(generation: Generation) => number} */
  const x = (generation) => frame.x(generation.seconds);

  /** @type {(at: Generation, series: "training" | "selection", radius: number, who: string) => Element} */
  const dot = (at, series, radius, who) =>
    svg(
      "circle",
      { class: series, cx: x(at), cy: frame.y(100 * at[series]), r: radius },
      svg(
        "title",
        {},
        `${who}: ${formatPercent(at[series], 2)} in generation ${at.number}, after ${formatDuration(at.seconds)}`,
      ),
    );

  // Scores of different eras are not comparable, so no line joins them.
  for (const era of new Set(history.map((at) => at.era))) {
    const stretch = history.filter((at) => at.era === era);
    const reign = crowned.filter((at) => at.era === era);
    const training = stretch.map((at, index) => `${index ? "L" : "M"}${x(at)},${frame.y(100 * at.training)}`);
    const selection = reign.map(
      (at, index) => `${index ? "H" : "M"}${x(at)}${index ? "V" : ","}${frame.y(100 * at.selection)}`,
    );
    if (stretch[0] !== history[0]) {
      const edge = x(stretch[0]);
      chart.append(
        svg("line", { class: "era", x1: edge, x2: edge, y1: frame.top, y2: frame.bottom }),
        svg("text", { x: edge - 6, y: frame.top + 12, "text-anchor": "end" }, "new era"),
      );
    }
    chart.append(
      svg("path", { class: "training", d: training.join("") }),
      ...(history.length <= 200 ? stretch.map((at) => dot(at, "training", 2.5, "In training")) : []),
      svg("path", { class: "selection", d: selection.join("") }),
      ...reign
        .filter((at, index) => at.champion !== reign[index - 1]?.champion)
        .map((at) => dot(at, "selection", 4.5, `Champion #${at.champion}`)),
    );
  }
}

/**
 * @param {SVGSVGElement} chart
 * @param {Case[]} cases Not empty.
 * @returns {void}
 */
export function drawScores(chart, cases) {
  const frame = drawScoreFrame(
    chart,
    cases.map((at) => at.robots),
    cases.flatMap((at) => [at.score, at.bound]),
  );
  const radius = cases.length > 300 ? 2 : 3;
  for (const { robots, bound } of cases) {
    chart.append(svg("circle", { class: "bound", cx: frame.x(robots), cy: frame.y(bound), r: radius - 1 }));
  }
  for (const { seed, file, robots, segments, score, bound } of cases) {
    const name = file || `Seed ${seed}`;
    const sort = `case segments-${Math.min(segments, 2)}`;
    chart.append(
      svg(
        "circle",
        { class: sort, cx: frame.x(robots), cy: frame.y(score), r: radius },
        svg("title", {}, `${name}, K ${robots}, W ${segments}: score ${score}, bound ${bound}`),
      ),
    );
  }
}
