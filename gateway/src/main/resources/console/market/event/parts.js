// What each resource did in an event.
import { barChart } from "../../chart/bar-chart.js";
import { COLOURS } from "../../chart/palette.js";
import { h } from "../../ui/dom.js";
import { money, number, sentence } from "../../ui/format.js";
import { badge, card, link } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { table } from "../../ui/table.js";
import { EVENTS } from "../places.js";

/** @import { MarketEvent, Part } from "../types.js" */

const MOST_BARS = 8;

/** A resource's kW, from what it could give to what it is paid for. */
export const AMOUNTS = /** @type {const} */ ([
  { name: "Firm", key: "capacityKw", colour: COLOURS.grey, note: "Through the whole window" },
  { name: "Awarded", key: "awardedKw", colour: COLOURS.orange, note: "By the auction" },
  { name: "Dispatched", key: "dispatchedKw", colour: COLOURS.sky, note: "In its order" },
  { name: "Measured", key: "deliveredKw", colour: COLOURS.blue, note: "Against the baseline" },
  { name: "Paid", key: "paidKw", colour: COLOURS.green, note: "Up to the award" },
]);

/** @param {Part} part */
export function partBadge({ status }) {
  const tone = status.endsWith("failed") ? "bad" : status === "measured" ? "good" : "neutral";
  return badge(tone, sentence(status));
}

/** @param {Part[]} parts the winners first, then by size */
const largestFirst = (parts) =>
  parts.toSorted((a, b) => (b.awardedKw ?? 0) - (a.awardedKw ?? 0) || (b.capacityKw ?? 0) - (a.capacityKw ?? 0));

/** @param {MarketEvent} event */
export function partsChart({ resources }) {
  const able = largestFirst(resources.filter((part) => part.capacityKw));
  const shown = able.slice(0, MOST_BARS);
  return (
    shown.length > 0 &&
    barChart({
      title: "From capacity to payment",
      lead: able.length > MOST_BARS ? `The ${MOST_BARS} largest resources` : "Each resource's kW, stage by stage",
      unit: "kW",
      of: "Resource",
      categories: shown.map((part) => part.name),
      series: AMOUNTS.map(({ name, key, colour }) => ({ name, colour, values: shown.map((part) => part[key] ?? NaN) })),
    })
  );
}

/** @param {MarketEvent} event */
export function partsTable({ id, resources }) {
  /** @type {import("../../ui/table.js").Column<Part>[]} */
  const columns = [
    {
      title: "Resource",
      cell: (part) => [
        link(`${EVENTS.path}/${id}/resources/${part.resourceId}`, part.name),
        h("small", { class: "aside" }, `${sentence(part.kind)} of ${part.organisation}`),
      ],
    },
    { title: "Status", cell: (part) => [partBadge(part), part.reason && h("small", { class: "aside" }, part.reason)] },
    ...AMOUNTS.map(({ name, key }) => ({
      title: `${name} (kW)`,
      cell: (/** @type {Part} */ part) => number(part[key]),
      numeric: true,
    })),
    { title: "Payment", cell: (part) => money(part.payment), numeric: true },
  ];
  return card(
    { title: "Resources", lead: resources.length > 0 && "Open one for its signal, its meter and its results" },
    resources.length
      ? table("Resources", columns, largestFirst(resources))
      : empty("None that you may see", "A resource takes part in the events that are posted after it is enrolled."),
  );
}
