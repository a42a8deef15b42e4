import { button } from "../ui/buttons.js";
import { h } from "../ui/dom.js";
import { numberField, selectField, textField } from "../ui/fields.js";
import { row, stack } from "../ui/layout.js";
import { inZone, plusMinutes } from "../ui/time.js";

/** @typedef {Partial<import("./types.js").Order> & {start: string, end: string}} Draft its times are on the site's clock */

const HOUR_MINUTES = 60;

/**
 * @param {string} local
 * @param {number} minutes
 */
const later = (local, minutes) => plusMinutes(`${local.slice(0, 16)}Z`, minutes).slice(0, 16);

/**
 * @param {string} local a time of the day
 * @param {number} hour
 * @returns {Draft} three hours of that day
 */
export function draftAt(local, hour) {
  const start = later(`${local.slice(0, 10)}T00:00`, hour * HOUR_MINUTES);
  return { start, end: later(start, 3 * HOUR_MINUTES) };
}

/**
 * A list of orders to edit. They move with the day on which the plan starts.
 * @param {Draft[]} drafts
 * @param {import("../ui/fields.js").Field<string>} planStart
 */
export function orderRows(drafts, planStart) {
  const list = stack();
  /** @type {Set<ReturnType<typeof orderRow>>} */
  const rows = new Set();
  let lastStart = planStart.value();

  /** @param {Draft} draft */
  function add(draft) {
    const order = orderRow(draft, () => {
      rows.delete(order);
      order.element.remove();
      another.focus();
    });
    rows.add(order);
    list.append(order.element);
    return order;
  }

  const another = button("Add an order", () => add({ ...draftAt(lastStart, 11), direction: "increase" }).focus(), {
    icon: "add",
  });
  drafts.forEach(add);
  planStart.input.addEventListener("change", () => {
    if (planStart.value()) {
      const minutes = (Date.parse(planStart.value().slice(0, 10)) - Date.parse(lastStart.slice(0, 10))) / 60_000;
      rows.forEach((order) => order.shift(minutes));
      lastStart = planStart.value();
    }
  });
  return {
    element: stack(list, row(another)),
    value: (/** @type {string} */ zone) => [...rows].map((order) => order.value(zone)),
  };
}

/**
 * @param {Draft} draft
 * @param {() => void} onRemove
 */
function orderRow(draft, onRemove) {
  const direction = selectField(
    "Consumption",
    [
      ["reduce", "Reduce"],
      ["increase", "Increase"],
    ],
    { value: draft.direction },
  );
  const minKw = numberField("By (kW)", { value: draft.minKw, min: 0 });
  const maxKw = numberField("Up to (kW)", { value: draft.maxKw, min: 0, optional: true, placeholder: "The same" });
  const start = textField("From", { type: "datetime-local", value: draft.start.slice(0, 16) });
  const end = textField("Until", { type: "datetime-local", value: draft.end.slice(0, 16) });
  const parts = [direction, minKw, maxKw, start, end].map((field) => field.element);
  return {
    element: h(
      "div",
      { class: "order", role: "group", "aria-label": "Order" },
      parts,
      button("Remove", onRemove, { kind: "quiet" }),
    ),
    focus: () => direction.input.focus(),
    /** @param {number} minutes */
    shift(minutes) {
      for (const field of [start, end].filter((time) => time.value())) {
        field.input.value = later(field.value(), minutes);
      }
    },
    /** @param {string} zone */
    value: (zone) => ({
      start: inZone(start.value(), zone),
      end: inZone(end.value(), zone),
      direction: direction.value(),
      minKw: minKw.value(),
      maxKw: maxKw.value(),
    }),
  };
}
