import { barChart } from "../chart/bar-chart.js";
import { COLOURS } from "../chart/palette.js";
import { xyChart } from "../chart/xy-chart.js";
import { counted, CURRENCY, energy, money, number, percent, sentence } from "../ui/format.js";
import { card, columns, figures, notice } from "../ui/layout.js";
import { table } from "../ui/table.js";
import { equipmentOf, resultPage, STUDIES } from "./kinds.js";

/** @import { Case, Study, StudyRequest } from "./types.js" */

const EXPORTS = [
  { name: "With export", export: true, colour: COLOURS.blue },
  { name: "Without export", export: false, colour: COLOURS.orange },
];

/** @type {import("../ui/table.js").Column<Case>[]} */
const COLUMNS = [
  { title: "Steered", cell: (one) => sentence(one.flexibility) },
  { title: "Export", cell: (one) => (one.export ? "Yes" : "No") },
  { title: "Day-ahead", cell: ({ outcome }) => money(outcome.dayAheadCost), numeric: true },
  { title: "Regulation", cell: ({ outcome }) => money(-outcome.regulationRevenue), numeric: true },
  { title: "Real-time", cell: ({ outcome }) => money(outcome.realTimeCost), numeric: true },
  { title: "Demand charge", cell: ({ outcome }) => money(outcome.peakCharge), numeric: true },
  { title: "Total", cell: ({ outcome }) => money(outcome.totalCost), numeric: true },
  { title: "PV curtailed", cell: ({ outcome }) => percent(outcome.curtailment), numeric: true },
  { title: "Out of band (K·h)", cell: ({ outcome }) => number(outcome.discomfortKelvinHours, 0), numeric: true },
];

/** @type {import("../app/router.js").Page} */
export function studyPage({ id }) {
  return resultPage(
    STUDIES,
    id,
    (/** @type {StudyRequest} */ request) =>
      `${counted(request.days, "day")}, each planned ahead and steered every quarter hour. ${equipmentOf(request.site)}.`,
    (/** @type {Study} */ study) => [
      study.perfectForesight &&
        notice("warning", "Decisions saw the real PV and prices, which overstates what a real site can save."),
      unserved(study.cases),
      figures(...study.cases.filter((one) => one.export).map(keyFigure)),
      columns(
        byCase(study, "Saving", "Against steering neither", CURRENCY, (one) => one.saving),
        study.cases.some((one) => one.outcome.selfConsumption > 0) &&
          byCase(
            study,
            "PV used on site",
            "Neither exported nor curtailed",
            "%",
            (one) => 100 * one.outcome.selfConsumption,
          ),
      ),
      study.batterySizes.length > 0 && bySize(study),
      card({ title: "The four cases", lead: "Money is in the prices' currency" }, table("Cases", COLUMNS, study.cases)),
    ],
  );
}

/** @param {Case[]} cases load that is not served costs nothing in a total, which would otherwise mislead */
function unserved(cases) {
  const mostKwh = Math.max(...cases.map(({ outcome }) => outcome.unservedKwh));
  const advice = "No total counts that, so raise the limit before you compare them.";
  return mostKwh > 0.01 && notice("warning", `The import limit leaves up to ${energy(mostKwh)} unserved. ${advice}`);
}

/** @param {Case} one */
function keyFigure({ flexibility, saving, outcome: { totalCost } }) {
  const neither = totalCost + saving;
  const change = neither > 0 ? percent(Math.abs(saving) / neither) : money(Math.abs(saving));
  const comparison =
    Math.abs(saving) < 0.005 ? "The same as neither" : `Costs ${change} ${saving < 0 ? "more" : "less"} than neither`;
  return {
    label: sentence(flexibility),
    value: money(totalCost),
    note: flexibility === "neither" ? "Total cost, with export" : comparison,
  };
}

/**
 * @param {Study} study
 * @param {string} title
 * @param {string} lead
 * @param {string} unit
 * @param {(one: Case) => number} valueOf
 */
function byCase({ cases }, title, lead, unit, valueOf) {
  return barChart({
    title,
    lead,
    unit,
    height: 240,
    of: "What is steered",
    categories: cases.filter((one) => one.export).map((one) => sentence(one.flexibility)),
    series: EXPORTS.map((way) => ({ ...way, values: cases.filter((one) => one.export === way.export).map(valueOf) })),
  });
}

/** @param {Study} study */
function bySize({ cases, batterySizes }) {
  const both = [...cases, ...batterySizes]
    .filter((one) => one.flexibility === "battery-and-buildings")
    .sort((a, b) => a.batteryCapacityKwh - b.batteryCapacityKwh);
  return xyChart({
    title: "Battery sizes",
    lead: "The saving when battery and buildings are both steered",
    height: 240,
    x: { name: "Capacity", unit: "kWh", fromZero: true },
    y: { name: "Saving", unit: CURRENCY, fromZero: true },
    series: EXPORTS.map((way) => ({
      ...way,
      points: both.filter((one) => one.export === way.export).map((one) => [one.batteryCapacityKwh, one.saving]),
    })),
  });
}
