// What auctions and events share: a call for so many kW in a window, and its result.
import { change, number, power, sentence } from "../ui/format.js";
import { badge, link } from "../ui/layout.js";
import { atOffset, dateTime, offsetOf, period, zoneOf } from "../ui/time.js";
import { placeOf } from "./places.js";

/** @import { Call } from "./types.js" */

/** @param {number | null | undefined} perKw exactly, since the last place can decide who wins */
export function price(perKw) {
  const places = perKw?.toFixed(9).replace(/0+$/, "").split(".")[1].length ?? 0;
  return number(perKw, Math.max(2, places));
}

/**
 * An instant on the clock of the call's window.
 * @param {string} instant
 * @param {Call} call
 */
export const onSiteClock = (instant, call) => atOffset(Date.parse(instant), offsetOf(call.start));

/** @type {(instant: string, call: Call) => string} */
export const when = (instant, call) => `${dateTime(onSiteClock(instant, call))} (${zoneOf(call.start)})`;

/** @param {Call} call */
const windowOf = (call) => `${period(call.start, onSiteClock(call.end, call))} (${zoneOf(call.start)})`;

/** @param {Call} call */
const rehearsalBadge = (call) => call.rehearsal && badge("warning", "Rehearsal");

/** @param {Call} call the line under a page's title */
export function summaryOf(call) {
  return [`${change(call.demandKw, call.direction)} on ${windowOf(call)} `, rehearsalBadge(call)];
}

/** @param {string} status of an auction, or an event's stage */
export const stateBadge = (status) => badge(status === "settled" ? "good" : "neutral", sentence(status));

/**
 * @param {{path: string}} list
 * @returns {import("../ui/table.js").Column<Call>[]}
 */
export function callColumns(list) {
  return [
    { title: "Name", cell: (call) => [link(placeOf(list, call).path, call.name), " ", rehearsalBadge(call)] },
    { title: "Window", cell: windowOf },
    { title: "Demand", cell: (call) => change(call.demandKw, call.direction) },
  ];
}

/**
 * The key numbers, of which the result's are blank until the auction has cleared.
 * @param {Call} call
 * @param {import("./types.js").Result | undefined} result
 */
export function callFigures(call, result) {
  const covered = result?.shortfallKw ? badge("warning", `${power(result.shortfallKw)} short`) : "The demand is met";
  return [
    {
      label: "Demand",
      value: power(call.demandKw),
      note: call.direction === "reduce" ? "Less consumption" : "More consumption",
    },
    { label: "Cleared", value: result ? power(result.clearedKw) : number(undefined), note: result && covered },
    {
      label: "Clearing price",
      value: price(result?.clearingPricePerKw),
      note: `Per kW, capped at ${price(call.priceCapPerKw)}`,
    },
  ];
}
