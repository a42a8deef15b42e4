import { directionField, numberField } from "../ui/fields.js";
import { line } from "../ui/form.js";
import { rows } from "../ui/rows.js";
import { moveWithDay, windowFields } from "../ui/window.js";

/** @typedef {Partial<import("./types.js").Order> & {start: string, end: string}} Draft its times are on the site's clock */

/**
 * A list of orders to edit. They move with the day on which the plan starts.
 * @param {import("../ui/fields.js").Field<string>} planStart
 * @param {Draft[]} [drafts] an evening's reduction unless given
 */
export function orderRows(planStart, drafts) {
  const at = (/** @type {string} */ time) => `${planStart.value().slice(0, 10)}T${time}`;
  /** @type {() => Draft} */
  const blank = () => ({ start: at("11:00"), end: at("14:00"), direction: "increase" });
  const first = drafts ?? [{ start: at("18:00"), end: at("21:00") }];
  const { element, entries } = rows({ name: "Order", add: "Add an order", blank }, first, orderRow);
  moveWithDay(planStart, () => entries().map((order) => order.times));
  return { element, value: (/** @type {string} */ zone) => entries().map((order) => order.value(zone)) };
}

/** @param {Draft} draft */
function orderRow(draft) {
  const direction = directionField(draft.direction);
  const minKw = numberField("By (kW)", { value: draft.minKw, min: 0 });
  const maxKw = numberField("Up to (kW)", { value: draft.maxKw, min: 0, optional: true, placeholder: "The same" });
  const times = windowFields(draft);
  return {
    element: line(direction, minKw, maxKw, times),
    times,
    /** @param {string} zone */
    value: (zone) => ({
      ...times.value(zone),
      direction: direction.value(),
      minKw: minKw.value(),
      maxKw: maxKw.value(),
    }),
  };
}
