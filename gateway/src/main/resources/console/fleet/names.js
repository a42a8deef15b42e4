import { all } from "../api/client.js";
import { nameOf } from "../district/names.js";
import { change, quantity } from "../ui/format.js";
import { clock } from "../ui/time.js";

/** @import { EvaluationRequest, Fleet, RunRequest } from "./types.js" */

export const FLEETS = { title: "Fleets", path: "/console/fleets" };

/** @type {Record<string, string>} */
export const STRATEGIES = { priority: "Priority", "state-queue": "State queue", setpoint: "Setpoint shift" };

/** @param {EvaluationRequest} request gives "Shed for 10 min at 37 °C" */
export function questionOf({ direction, durationMinutes, outdoorC }) {
  const verb = direction === "reduce" ? "Shed" : "Add";
  return `${verb} for ${quantity(durationMinutes, "min")} at ${quantity(outdoorC, "°C")}`;
}

/** @param {RunRequest["order"]} order */
export const amountOf = ({ kw, direction }) => (kw === undefined ? "A varying order" : change(kw, direction));

/** @param {RunRequest} request gives "580 kW less from 13:00 to 14:00" */
export const orderOf = ({ order }) => `${amountOf(order)} from ${clock(order.start)} to ${clock(order.end)}`;

/**
 * Looks fleets up in the list, since a result outlives its fleet.
 * @returns {Promise<Map<string, Fleet>>}
 */
export async function fleetsById() {
  /** @type {Fleet[]} */
  const fleets = await all("/fleets");
  return new Map(fleets.map((fleet) => [fleet.id, fleet]));
}

/** @param {Fleet | undefined} fleet the page above one of its results */
export const parentOf = (fleet) => (fleet ? { title: nameOf(fleet), path: `${FLEETS.path}/${fleet.id}` } : FLEETS);
