import { COLOURS } from "../chart/palette.js";
import { downloadButton } from "../ui/buttons.js";
import { counted, energy, money, number, percent, power, quantity } from "../ui/format.js";
import { badge, card, columns, facts, figures, warnings } from "../ui/layout.js";
import { equipmentOf, PLANS, resultPage } from "./kinds.js";
import { batteryChart, less, powerChart, priceChart, sum } from "./site-charts.js";

/** @import { Plan, PlanRequest } from "./types.js" */

/** @type {import("../app/router.js").Page} */
export function planPage({ id }) {
  return resultPage(
    PLANS,
    id,
    (/** @type {PlanRequest} */ request) => `${counted(request.hours, "hour")}. ${equipmentOf(request.site)}.`,
    (/** @type {Plan} */ plan, request) => [
      warnings(plan.broken),
      keyFigures(plan),
      flows(plan, request),
      columns(batteryChart(request, plan.series), priceChart(request, plan.series.time)),
      columns(costs(plan), replay(plan, id)),
    ],
  );
}

/** @param {Plan} plan */
function keyFigures({ cost, gap, series, regulation, check }) {
  return figures(
    { label: "Cost", value: money(cost), note: `Within ${percent(Math.ceil(1e4 * gap + 1e-9) / 1e4, 2)} of the best` },
    { label: "Imported", value: energy(sum(series.importKw)), note: `At most ${power(Math.max(...series.importKw))}` },
    { label: "PV used", value: energy(sum(series.pvKw)), note: `${energy(sum(series.exportKw))} exported` },
    regulation.length > 0 && {
      label: "Regulation earns",
      value: money(sum(regulation.map((offer) => offer.revenue))),
      note: `For up to ${power(Math.max(...regulation.map((offer) => offer.kw)))} more`,
    },
    {
      label: "Rooms out of band",
      value: check.roomsOutOfBand ? badge("bad", number(check.roomsOutOfBand)) : "0",
      note: "In a replay of the plan",
    },
  );
}

/**
 * @param {Plan} plan
 * @param {PlanRequest} request
 */
function flows({ series, regulation }, request) {
  const gridKw = less(series.importKw, series.exportKw);
  const batteryKw = less(series.dischargeKw, series.chargeKw);
  const loadKw = series.pvKw.map((kw, t) => kw + gridKw[t] + batteryKw[t] + series.unservedKw[t]);
  /** @type {import("../chart/time-chart.js").TimeSeries[]} */
  const loads = [{ name: "Whole load", values: loadKw }];
  if (series.hvacKw.some(Boolean)) {
    loads.push({ name: "Load without cooling", values: less(loadKw, series.hvacKw), shape: "dashed" });
  }
  return powerChart(
    series.time,
    [
      ["PV", COLOURS.orange, series.pvKw],
      ["Battery", COLOURS.green, batteryKw],
      ["Grid", COLOURS.sky, gridKw],
      ["Unserved", COLOURS.vermilion, series.unservedKw],
    ],
    loads,
    request.regulation.map((window, w) => ({
      ...window,
      label: regulation[w].kw ? `Offers ${power(regulation[w].kw)}` : "No offer",
    })),
  );
}

/** @param {Plan} plan */
function costs({ costs }) {
  const unlessZero = (/** @type {number} */ amount) => (amount ? money(amount) : undefined);
  return card(
    { title: "Costs", lead: "In the prices' currency; revenue counts against them" },
    facts({
      Imports: money(costs.imports),
      Fees: unlessZero(costs.fees),
      "Demand charge": unlessZero(costs.peakCharge),
      "Battery wear": unlessZero(costs.batteryWear),
      "Starts and stops": unlessZero(costs.switching),
      Exports: unlessZero(-costs.exportRevenue),
      Regulation: unlessZero(-costs.regulationRevenue),
    }),
  );
}

/**
 * @param {Plan} plan
 * @param {string} id
 */
function replay({ check, series }, id) {
  const rooms = series.hvacKw.some(Boolean) && downloadButton("Rooms as CSV", `${PLANS.api}/${id}/rooms`, "rooms.csv");
  return card(
    { title: "Replay", lead: "The plan, run again by code that did not make it", actions: rooms },
    facts({
      "Largest error in the balance": quantity(check.maxBalanceErrorKw, "kW", 2),
      "Furthest beyond a power limit": quantity(check.maxLimitExcessKw, "kW", 2),
      "Furthest outside a comfort band": quantity(check.maxComfortExcessK, "K", 2),
      "Load not served": quantity(check.unservedKwh, "kWh", 2),
    }),
  );
}
