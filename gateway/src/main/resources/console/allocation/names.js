import { all } from "../api/client.js";
import { nameOf } from "../district/names.js";
import { change, number, power } from "../ui/format.js";
import { clock, onSiteClock } from "../ui/time.js";

/** @import { Order, PlanRequest } from "./types.js" */

export const ALLOCATIONS = { title: "Allocations", path: "/console/allocations" };

/** @param {Order} order gives "5,000 kW less" */
export function amountOf({ direction, minKw, maxKw = minKw }) {
  return maxKw > minKw ? `${power(minKw)} to ${change(maxKw, direction)}` : change(minKw, direction);
}

/** @param {PlanRequest} request */
export function ordersOf(request) {
  const at = (/** @type {string} */ time) => clock(onSiteClock(time, request));
  const named = request.orders
    .slice(0, 3)
    .map((order) => `${amountOf(order)} from ${at(order.start)} to ${at(order.end)}`);
  const others = request.orders.length - named.length;
  return named.join(", ") + (others ? ` and ${number(others)} more` : "");
}

/** Looks names up in the list, since a plan outlives its district. */
export async function districtNames() {
  /** @type {import("../district/types.js").District[]} */
  const districts = await all("/districts");
  return new Map(districts.map((district) => [district.id, nameOf(district)]));
}
