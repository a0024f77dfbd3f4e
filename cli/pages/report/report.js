import { keepDrawn } from "../shared/chart.js";
import { commandBox } from "../shared/command.js";
import { formatDuration, formatPercent, formatSigned } from "../shared/format.js";
import { byId, figure, fill, formatNumber, html, showCard } from "../shared/page.js";
import { ancestorItem, treeItem } from "./champion.js";
import { drawFitness, drawScores } from "./charts.js";
import { report } from "./data.js";
import { casesTable, failuresTable, leadersTable, marksTable, splitsTable, tallyTable } from "./tables.js";

const worstCasesShown = 8;

/** @returns {HTMLElement[]} */
function headFigures() {
  const { test, splits, history, case_noun } = report;
  /** @type {(failures: number) => string} */
  const leftOut = (failures) => (failures > 0 ? `, without ${failures} failed` : "");
  const figures = [];
  if (test) {
    const decimals = Math.abs(test.gain.high) < 0.001 ? 3 : 1;
    const gain = `${formatSigned(100 * test.gain.mean, decimals)}%`;
    const interval = `${formatPercent(test.gain.low, decimals)} to ${formatPercent(test.gain.high, decimals)}`;
    const certainty = test.is_within_noise ? `${interval}, within noise` : interval;
    const source = report.is_held_out ? `on test ${case_noun}s` : "not held out";
    figures.push(
      figure("Champion", formatNumber(test.score, 1), source + leftOut(test.failures)),
      figure(report.program ? "Your file" : "Best start", formatNumber(test.start, 1), "on the same"),
      figure("Gain", gain, (test.cases >= 6 ? certainty : "too few cases to tell") + leftOut(test.failures)),
    );
    if (!report.program) figures.push(figure("Bound", formatNumber(test.bound, 1), "no plan is shorter"));
  } else if (splits.length > 0 && splits[0].score !== null) {
    figures.push(
      figure(
        "Champion",
        formatNumber(splits[0].score, 1),
        `on its ${case_noun}s so far${leftOut(splits[0].failures)}`,
      ),
      figure("Bound", formatNumber(splits[0].bound, 1), "on the same"),
    );
  }
  return [
    ...figures,
    figure("Generations", formatNumber(history.length), `in ${formatDuration(report.seconds)}`),
    figure(
      "Evaluations",
      formatNumber(report.evaluations),
      `of ${formatNumber(report.candidates)} candidates`,
    ),
  ];
}

/** @returns {void} */
function showSummary() {
  document.title = `${report.folder}: drover report`;
  fill("title", report.folder);
  const budget = report.program ? "" : `, ${formatNumber(report.work)} units of work a case`;
  fill("subtitle", `population ${report.population}${budget}`);
  fill("fitness-title", `Fitness: ${report.program ? "relative to the start" : "bound ÷ score"}`);
  fill("notices", report.notices.join(" "));
  byId("notices", HTMLElement).hidden = report.notices.length === 0;
  fill("figures", ...headFigures());
  fill("bred-for", report.bred_for);
  fill("verdict", report.verdict);
  fill("result", report.result?.text ?? "");
  const { text, command } = report.advice;
  fill("advice", text, command && commandBox(command));
}

/** @returns {void} */
function showChampion() {
  const { champion, lineage } = report;
  showCard("champion", report.program ? [] : lineage);
  showCard("lineage", lineage);
  if (!champion) return;
  fill("champion-title", `Champion #${champion.id}, ${champion.size} nodes`);
  fill("champion-text", champion.text);
  fill("lineage-title", `Ancestry; champions so far: ${lineage.filter((one) => one.was_champion).length}`);
  fill("lineage", ...lineage.map(ancestorItem));
  if (champion.tree) fill("tree", treeItem(champion.tree));
  byId("champion-details", HTMLDetailsElement).open = !champion.tree;
}

/** @returns {void} */
function showTables() {
  const { splits, leaders, operators, primitives, cases, failures } = report;
  if (showCard("marks", report.marks)) fill("marks", ...marksTable(report.marks));
  if (showCard("splits", splits)) fill("splits", ...splitsTable(splits));
  if (showCard("leaders", leaders)) fill("leaders", ...leadersTable(leaders, report.champion?.id));
  if (showCard("operators", operators)) fill("operators", ...tallyTable("", operators, operators));
  if (showCard("primitives", primitives)) {
    const tables = [...new Set(primitives.map((tally) => tally.kind))].map((kind) => {
      const ofKind = primitives.filter((tally) => tally.kind === kind);
      return html("table", { class: "tally" }, ...tallyTable(kind || "unknown", ofKind, primitives));
    });
    fill("primitives", ...tables);
  }
  if (showCard("worst", cases)) fill("worst", ...casesTable(cases.slice(0, worstCasesShown)));
  fill("worst-title", `The champion's worst ${report.case_noun}s`);
  if (showCard("failures", failures)) fill("failures", ...failuresTable(failures));
  fill("failures-title", `Failed candidates: ${formatNumber(report.failed_candidates)}`);
}

showSummary();
showChampion();
showTables();
if (showCard("fitness", report.history)) keepDrawn("fitness", (chart) => drawFitness(chart, report.history));
if (showCard("scores", report.cases)) keepDrawn("scores", (chart) => drawScores(chart, report.cases));
