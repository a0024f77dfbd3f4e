// The axes and frames of charts.
import { byId, formatNumber, html, svg } from "./page.js";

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
export function axisAround(values, count, leastSpan, format) {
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
export function drawFrame(chart, across, up) {
  const letterWidth = 7;
  const left = 12 + letterWidth * Math.max(up.label(up.low).length, up.label(up.high).length);
  const right = chart.clientWidth - (letterWidth * across.label(across.high).length) / 2 - 4;
  const [top, bottom] = [10, chart.clientHeight - 24];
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
 * @param {string} id
 * @param {(chart: SVGSVGElement) => void} draw
 * @returns {void}
 */
export function keepDrawn(id, draw) {
  const chart = byId(id, SVGSVGElement);
  draw(chart);
  addEventListener("resize", () => draw(chart));
}

/**
 * In seconds, from zero, with ticks in the unit that suits.
 * @param {SVGSVGElement} chart
 * @param {number} total
 * @returns {Axis}
 */
export function timeAxis(chart, total) {
  const [unit, unitName] = total > 3 * 3600 ? [3600, "h"] : total > 180 ? [60, "min"] : [1, "s"];
  const { step, label } = axisAround(
    [0, total / unit],
    Math.max(1, chart.clientWidth / 80),
    0.1,
    (value, decimals) => `${formatNumber(value, decimals)} ${unitName}`,
  );
  return {
    low: 0,
    high: Math.max(total, step * unit),
    step: step * unit,
    label: (value) => label(value / unit),
  };
}

/**
 * In per cent.
 * @param {number[]} fitnesses From 0 to 1.
 * @returns {Axis}
 */
export function fitnessAxis(fitnesses) {
  return axisAround(
    fitnesses.map((fitness) => 100 * fitness),
    6,
    1,
    (value, decimals) => `${formatNumber(value, decimals)}%`,
  );
}

/**
 * The frame of scores against the number of robots.
 * @param {SVGSVGElement} chart
 * @param {number[]} robots
 * @param {number[]} scores
 * @returns {Frame}
 */
export function drawScoreFrame(chart, robots, scores) {
  return drawFrame(
    chart,
    axisAround(robots, 5, 5, (count) => `K ${count}`),
    axisAround(scores, 6, 10, formatNumber),
  );
}

/**
 * The style that gives the marks of a series their colour.
 * @param {number} series
 * @returns {string}
 */
export function seriesStyle(series) {
  return `--mark: var(--series-${series % 8})`;
}

/**
 * A name after a dot in the colour of its series.
 * @param {number} series
 * @param {string} name
 * @returns {HTMLElement}
 */
export function seriesName(series, name) {
  return html("span", { class: "series", title: name, style: seriesStyle(series) }, html("i"), name);
}
