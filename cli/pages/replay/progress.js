// The best score so far, against the work that the pipeline had spent.
import { axisAround, drawFrame } from "../shared/chart.js";
import { formatNumber, svg } from "../shared/page.js";

/** @import { Replay } from "./rules.js" */

/**
 * A first plan may be many times as long as the last, so the axis ends at three times that.
 * @param {SVGSVGElement} chart
 * @param {Replay} replay It has progress.
 * @returns {void}
 */
export function drawProgress(chart, { progress, bound }) {
  const last = progress[progress.length - 1];
  const shown = progress.filter(({ score }) => score <= 3 * last.score);
  /** @type {(work: number, decimals: number) => string} */
  const thousands = (work, decimals) => `${formatNumber(work, decimals)}k`;
  const frame = drawFrame(
    chart,
    axisAround([0, last.work / 1000], Math.max(1, chart.clientWidth / 90), 0.1, thousands),
    axisAround([bound, ...shown.map(({ score }) => score)], 4, 4, formatNumber),
  );
  const steps = shown.map(
    ({ work, score }, index) =>
      `${index ? "H" : "M"}${frame.x(work / 1000)}${index ? "V" : ","}${frame.y(score)}`,
  );
  chart.append(
    svg("path", { class: "bound", d: `M${frame.x(0)},${frame.y(bound)}H${frame.x(last.work / 1000)}` }),
    svg("path", { class: "best", d: steps.join("") }),
    ...shown.map(({ work, score }) =>
      svg(
        "circle",
        { class: "best", cx: frame.x(work / 1000), cy: frame.y(score), r: 2 },
        svg("title", {}, `${formatNumber(score)} after ${formatNumber(work)} units of work`),
      ),
    ),
  );
}
