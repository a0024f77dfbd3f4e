import { byId, fill, formatNumber, showCard } from "../shared/page.js";
import { showCases, showGaps } from "./cases.js";
import { evaluation, rows } from "./data.js";
import { showScores, showStandings } from "./overview.js";

fill("title", "eval");
const budgets = new Set(
  evaluation.contenders.map((one) => one.budget ?? `a limit of ${one.time_limit_seconds} s`),
);
fill(
  "subtitle",
  `${formatNumber(rows.length)} case${rows.length === 1 ? "" : "s"}, each with ${[...budgets].join(" or ")}`,
);
fill(
  "unfinished",
  `This eval was stopped, or still runs: ${formatNumber(rows.length)} of its ${formatNumber(evaluation.asked)} cases are here.`,
);
byId("unfinished", HTMLElement).hidden = rows.length === evaluation.asked;
if (showCard("standings", rows)) showStandings();
if (showCard("scores", rows)) showScores();
if (showCard("gaps", rows)) showGaps();
if (showCard("cases", rows)) showCases();
