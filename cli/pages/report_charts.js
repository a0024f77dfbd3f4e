import { formatNumber, svg } from "./page.js";
import { formatDuration, formatPercent } from "./report_data.js";

/** @import { Case, Generation } from "./report_data.js" */

/**
 * @typedef {{ low: number, high: number, step: number, label: (value: number) => string }} Axis
 * @typedef {{ x: (value: number) => number, y: (value: number) => number, top: number, bottom: number }} Frame
 */

/**
 * An axis whose ends are ticks, with about `count` round steps between them.
 * @param {number[]} values
 * @param {number} count
 * @param {number} leastSpan
 * @param {(value: number, decimals: number) => string} format
 * @returns {Axis}
 */
function axisAround(values, count, leastSpan, format) {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b), least + leastSpan);
  const rough = (most - least) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  return {
    low: Math.floor(least / step) * step,
    high: Math.ceil(most / step) * step,
    step,
    label: (value) => format(value, decimals),
  };
}

/**
 * Clears the chart, and draws its grid and labels.
 * @param {SVGSVGElement} chart
 * @param {Axis} across
 * @param {Axis} up
 * @returns {Frame}
 */
function drawFrame(chart, across, up) {
  const [left, right, top, bottom] = [44, chart.clientWidth - 18, 10, chart.clientHeight - 24];
  /** @type {Frame} */
  const frame = {
    x: (value) => left + ((value - across.low) / (across.high - across.low)) * (right - left),
    y: (value) => bottom - ((value - up.low) / (up.high - up.low)) * (bottom - top),
    top,
    bottom,
  };
  /** @type {(axis: Axis) => number[]} */
  const ticks = ({ low, high, step }) =>
    Array.from({ length: Math.floor((high - low) / step + 1e-6) + 1 }, (_, index) => low + index * step);
  chart.replaceChildren(
    ...ticks(up).flatMap((value) => [
      svg("line", { class: "grid", x1: left, x2: right, y1: frame.y(value), y2: frame.y(value) }),
      svg("text", { x: left - 8, y: frame.y(value) + 4, "text-anchor": "end" }, up.label(value)),
    ]),
    ...ticks(across).map((value) =>
      svg("text", { x: frame.x(value), y: bottom + 18, "text-anchor": "middle" }, across.label(value)),
    ),
  );
  return frame;
}

/**
 * @param {SVGSVGElement} chart
 * @param {Generation[]} history Not empty.
 * @returns {void}
 */
export function drawFitness(chart, history) {
  const total = history[history.length - 1].seconds;
  const [unit, unitName] = total > 3 * 3600 ? [3600, "h"] : total > 180 ? [60, "min"] : [1, "s"];
  const crowned = history.filter((generation) => generation.champion !== 0);
  const across = axisAround(
    [0, total / unit],
    Math.max(1, chart.clientWidth / 80),
    0.1,
    (value, decimals) => `${formatNumber(value, decimals)} ${unitName}`,
  );
  across.high = Math.max(total / unit, across.step);
  const fitnesses = [...history.map((at) => at.training), ...crowned.map((at) => at.selection)];
  const up = axisAround(
    fitnesses.map((fitness) => 100 * fitness),
    6,
    1,
    (value, decimals) => `${formatNumber(value, decimals)}%`,
  );
  const frame = drawFrame(chart, across, up);
  /** @type {(generation: Generation) => number} */
  const x = (generation) => frame.x(generation.seconds / unit);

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
        svg("text", { x: edge - 6, y: frame.top + 12, "text-anchor": "end" }, "new budget or primitives"),
      );
    }
    chart.append(
      svg("path", { class: "training", d: training.join("") }),
      ...(history.length <= 200 ? stretch.map((at) => dot(at, "training", 2.5, "The leader")) : []),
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
  const across = axisAround(
    cases.map((at) => at.robots),
    5,
    5,
    (robots) => `K ${robots}`,
  );
  const frame = drawFrame(
    chart,
    across,
    axisAround(
      cases.flatMap((at) => [at.score, at.bound]),
      6,
      10,
      formatNumber,
    ),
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
