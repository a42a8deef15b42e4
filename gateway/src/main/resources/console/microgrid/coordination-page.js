import { COLOURS } from "../chart/palette.js";
import { xyChart } from "../chart/xy-chart.js";
import { counted, CURRENCY, energy, money, power, sentence } from "../ui/format.js";
import { badge, card, columns, figures, warnings } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { table } from "../ui/table.js";
import { COORDINATIONS, equipmentOf, resultPage } from "./kinds.js";
import { batteryChart, less, powerChart, priceChart, sum } from "./site-charts.js";

/** @import { Coordination, CoordinationRequest, Share } from "./types.js" */

const HEIGHT = 210;

/** @type {import("../ui/table.js").Column<Share>[]} */
const COLUMNS = [
  { title: "Name", cell: (share) => share.name },
  { title: "Standing", cell: ({ status }) => badge(status === "agreed" ? "good" : "warning", sentence(status)) },
  { title: "Reduces", cell: (share) => energy(sum(share.reductionKw)), numeric: true },
  { title: "At most", cell: (share) => power(Math.max(...share.reductionKw)), numeric: true },
  { title: "Is paid", cell: (share) => money(share.compensation), numeric: true },
];

/** @type {import("../app/router.js").Page} */
export function coordinationPage({ id }) {
  return resultPage(
    COORDINATIONS,
    id,
    (/** @type {CoordinationRequest} */ { hours, aggregators, site }) =>
      `${counted(hours, "hour")} with ${counted(aggregators.length, "aggregator")}. ${equipmentOf(site)}.`,
    (/** @type {Coordination} */ result, request) => [
      warnings(result.warnings),
      keyFigures(result, request),
      residualCharts(result),
      flows(result),
      columns(batteryChart(request, result.series), priceChart(request, result.series.time)),
      columns(shares(result), result.sweep.length > 1 && sweepChart(result)),
    ],
  );
}

/**
 * @param {Coordination} result
 * @param {CoordinationRequest} request
 */
function keyFigures({ converged, iterations, cost, shedKwh, withoutAggregators: alone, series }, { aggregators }) {
  const unpaid = aggregators.some((aggregator) => aggregator.organisation);
  return figures(
    {
      label: "Outcome",
      value: converged ? badge("good", "Agreed") : badge("warning", "Not agreed"),
      note: `After ${counted(iterations, "round")}`,
    },
    {
      label: unpaid ? "Cost, before paying those not hosted" : "Cost",
      value: money(cost),
      note: `${money(alone.cost)} without aggregators`,
    },
    { label: "Load shed", value: energy(shedKwh), note: `${energy(alone.shedKwh)} without aggregators` },
    {
      label: "Reduced",
      value: energy(sum(series.reductionKw)),
      note: `At most ${power(Math.max(...series.reductionKw))}`,
    },
  );
}

/** @param {Coordination} result */
function residualCharts({ residuals }) {
  /**
   * @param {string} title
   * @param {string} lead
   * @param {"primalKw" | "dualPerKwh"} field
   * @param {string} unit
   */
  function chart(title, lead, field, unit) {
    if (!residuals.some((round) => round[field])) {
      return card({ title, lead }, empty("Zero throughout", "There was nothing to negotiate."));
    }
    return xyChart({
      title,
      lead,
      height: HEIGHT,
      x: { name: "Round", whole: true },
      y: { name: "Residual", unit, log: true },
      series: [{ name: title, points: residuals.map((round) => [round.round, round[field]]) }],
    });
  }

  return columns(
    chart("Primal residual", "What the site wants, less what aggregators offer", "primalKw", "kW"),
    chart("Dual residual", "How far the targets still move, as a price", "dualPerKwh", "per kWh"),
  );
}

/** @param {Coordination} result */
function flows({ series }) {
  return powerChart(
    series.time,
    [
      ["PV", COLOURS.orange, series.pvKw],
      ["Grid", COLOURS.sky, series.importKw],
      ["Battery", COLOURS.green, less(series.dischargeKw, series.chargeKw)],
      ["Aggregators", COLOURS.blue, series.reductionKw],
      ["Shed", COLOURS.vermilion, series.shedKw],
    ],
    [{ name: "Load", values: series.loadKw }],
  );
}

/** @param {Coordination} result */
function shares({ aggregators }) {
  const none = empty("None took part", "Run it again with some, to see what they would save.");
  return card({ title: "Aggregators" }, aggregators.length ? table("Aggregators", COLUMNS, aggregators) : none);
}

/** @param {Coordination} result */
function sweepChart({ sweep, withoutAggregators }) {
  const points = sweep.map((one) => [one.compensationPerKwh, one.cost]).sort(([a], [b]) => a - b);
  return xyChart({
    title: "Other compensations",
    lead: "The site's cost if every hosted aggregator asked the same",
    height: HEIGHT,
    x: { name: "Compensation", unit: "per kWh" },
    y: { name: "Cost", unit: CURRENCY },
    series: [
      { name: "With aggregators", points },
      { name: "Without", points: points.map(([x]) => [x, withoutAggregators.cost]), shape: "dashed" },
    ],
  });
}
