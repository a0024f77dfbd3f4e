// The standings, and the chart of scores.
import { drawScoreFrame, keepDrawn, seriesName, seriesStyle } from "../shared/chart.js";
import { differenceColumns, meanCell } from "../shared/difference.js";
import { formatPercent } from "../shared/format.js";
import { fill, formatNumber, html, svg } from "../shared/page.js";
import { tableParts } from "../shared/table.js";
import { evaluation, replayLink, rows } from "./data.js";

/** @returns {void} */
export function showStandings() {
  const standings = evaluation.contenders.map(({ name, summary }, series) => ({
    name,
    series,
    ...summary.all,
  }));
  /** @type {(standing: (typeof standings)[number]) => (typeof standing)["difference"]} */
  const difference = (standing) => standing.difference;
  fill(
    "standings",
    ...tableParts(standings, [
      ["", ({ series, name }) => seriesName(series, name)],
      ["Mean", ({ mean, failures }) => meanCell(mean, failures)],
      ["Relative", (standing) => formatPercent(standing.relative_score, 2)],
      ["Wins", (standing) => formatNumber(standing.wins)],
      ["Slowest", (standing) => `${formatNumber(standing.slowest_seconds, 3)} s`],
      ...(standings.length > 1 ? differenceColumns(difference) : []),
    ]),
  );
  fill("notes", evaluation.notes.join(" "));
}

/**
 * A failure is a ring at the top.
 * @param {SVGSVGElement} chart
 * @returns {void}
 */
function drawAttempts(chart) {
  const scores = rows.flatMap((row) => [row.bound, ...row.attempts.flatMap((made) => made.score ?? [])]);
  const frame = drawScoreFrame(
    chart,
    rows.map((row) => row.K),
    scores,
  );
  const radius = scores.length > 900 ? 2 : 3;
  for (const { K, bound } of rows) {
    chart.append(svg("circle", { class: "bound", cx: frame.x(K), cy: frame.y(bound), r: radius - 0.5 }));
  }
  for (const row of rows) {
    row.attempts.forEach(({ score, failure }, contender) => {
      const place = { cx: frame.x(row.K), cy: score === null ? frame.top - 4 : frame.y(score), r: radius };
      const dot = svg("circle", {
        class: failure ? "case failed" : "case",
        style: seriesStyle(contender),
        ...place,
      });
      const title = `${evaluation.contenders[contender].name} on ${row.name}: ${failure ?? score}, bound ${row.bound}`;
      chart.append(
        svg("a", { href: replayLink(row, contender), tabindex: -1 }, dot, svg("title", {}, title)),
      );
    });
  }
}

/** @returns {void} */
export function showScores() {
  const hasFailures = rows.some((row) => row.attempts.some((made) => made.failure));
  fill(
    "scores-key",
    ...evaluation.contenders.map(({ name }, series) => html("li", {}, seriesName(series, name))),
    html("li", {}, html("i", { class: "bound" }), "bound"),
    hasFailures ? html("li", {}, "○ failed") : "",
  );
  keepDrawn("scores", drawAttempts);
}
