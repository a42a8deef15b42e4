import { barChart } from "../chart/bar-chart.js";
import { COLOURS, INK } from "../chart/palette.js";
import { timeChart } from "../chart/time-chart.js";
import { CURRENCY, number } from "../ui/format.js";
import { card } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { amountOf } from "./names.js";

/** @import { Order, Plan, Player } from "./types.js" */

const HEIGHT = 240;

/** @param {Order[]} orders */
const windowsOf = (orders) => orders.map((order) => ({ ...order, label: orders.length <= 3 ? amountOf(order) : "" }));

/**
 * @param {Plan} plan
 * @param {Order[]} orders
 */
export function powerChart({ series: { time, baselineKw, plannedKw } }, orders) {
  return timeChart({
    title: "Baseline and plan",
    lead: "The district's air conditioning",
    height: HEIGHT,
    unit: "kW",
    time,
    fromZero: false,
    series: [
      { name: "Baseline", values: baselineKw, colour: COLOURS.orange },
      { name: "Plan", values: plannedKw, colour: COLOURS.blue },
    ],
    windows: windowsOf(orders),
  });
}

/**
 * @param {Plan} plan
 * @param {Order[]} orders
 */
export function responseChart({ series: { time, baselineKw, plannedKw } }, orders) {
  const orderedKw = time.map((start) => {
    const order = orders.find(
      (one) => Date.parse(one.start) <= Date.parse(start) && Date.parse(start) < Date.parse(one.end),
    );
    return order ? order.minKw * (order.direction === "reduce" ? -1 : 1) : null;
  });
  return timeChart({
    title: "Response",
    lead: "The plan less the baseline",
    height: HEIGHT,
    unit: "kW",
    time,
    series: [
      {
        name: "Planned",
        values: plannedKw.map((kw, step) => Math.round(10 * (kw - baselineKw[step])) / 10),
        colour: COLOURS.sky,
        shape: "area",
      },
      { name: "Ordered", values: orderedKw, colour: INK },
    ],
    windows: windowsOf(orders),
  });
}

/**
 * Where bands differ, temperatures say little, so each building is placed within its own band.
 * @param {Plan} plan
 * @param {Order[]} orders
 */
export function comfortChart({ comfort, check, series: { time } }, orders) {
  const title = "Indoor temperatures";
  if (!comfort) {
    return card({ title }, empty("This plan is older than this chart", "Plan it again, or download its schedule."));
  }
  const { band, indoorC, soc } = comfort;
  const warmth = (/** @type {number[]} */ values) => values.map((value) => 100 * (1 - value));
  const spread = band
    ? indoorC
    : {
        lowest: warmth(soc.highest),
        p10: warmth(soc.p90),
        median: warmth(soc.median),
        p90: warmth(soc.p10),
        highest: warmth(soc.lowest),
      };
  const lead = band
    ? "The buildings in their comfort band"
    : "Each building's place in its own band, from cool to warm";
  const beyondHelp = check.baselineBuildingsOutOfBand;
  return timeChart({
    title,
    lead: beyondHelp ? `${lead}; ${number(beyondHelp)} would leave it anyway` : lead,
    height: HEIGHT,
    unit: band ? "°C" : "%",
    time,
    atEnd: true,
    series: [{ name: "Median", values: spread.median }],
    bands: [
      { name: "Middle 80%", low: spread.p10, high: spread.p90 },
      { name: "All buildings", low: spread.lowest, high: spread.highest, colour: COLOURS.sky },
    ],
    marks: [
      { label: "Cool edge", y: band?.minC ?? 0 },
      { label: "Warm edge", y: band?.maxC ?? 100 },
    ],
    windows: windowsOf(orders),
  });
}

/** @param {Player} player */
function gainOf({ payout, independentValue }) {
  const gain = Math.round(100 * (payout - independentValue)) / 100;
  return `${gain < 0 ? "" : "+"}${number(gain)}`;
}

/** @param {Plan} plan */
export function payoutChart({ players }) {
  return barChart({
    title: "Payouts",
    lead: "Against what each would earn by answering its share alone",
    height: HEIGHT,
    unit: CURRENCY,
    of: "Aggregator",
    categories: players.map((player) => player.id),
    series: [
      { name: "Alone", values: players.map((player) => player.independentValue), colour: COLOURS.orange },
      {
        name: "Payout",
        values: players.map((player) => player.payout),
        notes: players.map(gainOf),
        colour: COLOURS.blue,
      },
    ],
  });
}
