import { nameOf } from "../../district/names.js";
import { h } from "../../ui/dom.js";
import { numberField, selectField } from "../../ui/fields.js";
import { number } from "../../ui/format.js";
import { table } from "../../ui/table.js";

/** @import { Award, Series, Statement } from "../types.js" */

/**
 * A stated figure or a meter for each award. A row gets its fields when the table first shows it.
 * @param {Award[]} awards
 * @param {Series[]} series
 * @param {Statement} [statement] the one to correct
 */
export function deliveryRows(awards, series, statement) {
  const meters = series.filter(({ measure }) => measure === "power");
  const settledKw = new Map(statement?.lines.map((line) => [line.awardId, line.deliveredKw]));
  /** @type {Map<Award, ReturnType<typeof deliveryFields>>} */
  const rows = new Map();

  /** @param {Award} award */
  function rowOf(award) {
    const row = rows.get(award) ?? deliveryFields(award, meters, settledKw.get(award.id));
    rows.set(award, row);
    return row;
  }

  /** @type {import("../../ui/table.js").Column<Award>[]} */
  const columns = [
    { title: "Building", cell: (award) => award.buildingId },
    { title: "Organisation", cell: (award) => award.organisation },
    { title: "Awarded (kW)", cell: (award) => number(award.kw), numeric: true },
    { title: "Delivered (kW)", cell: (award) => rowOf(award).kw.element },
    { title: "Or its meter", cell: (award) => rowOf(award).meter.element },
  ];
  return {
    element: h("div", { class: "deliveries" }, table("Deliveries", columns, awards)),
    /** @param {Series} meter one that was just uploaded */
    offer(meter) {
      meters.unshift(meter);
      rows.forEach((row) => row.meter.input.firstChild?.after(h("option", { value: meter.id }, nameOf(meter))));
    },
    value: () => [...rows.values()].flatMap((row) => row.value()),
  };
}

/**
 * @param {Award} award
 * @param {Series[]} meters
 * @param {number | undefined} settledKw
 */
function deliveryFields({ id, buildingId }, meters, settledKw) {
  const kw = numberField(`Delivered by ${buildingId} (kW)`, {
    optional: true,
    placeholder: settledKw === undefined ? undefined : `Stays ${number(settledKw)}`,
  });
  const meter = selectField(`Meter of ${buildingId}`, [
    ["", "None"],
    ...meters.map((one) => /** @type {[string, string]} */ ([one.id, nameOf(one)])),
  ]);
  kw.input.addEventListener("input", () => (meter.input.value = ""));
  meter.input.addEventListener("change", () => (kw.input.value = ""));
  return {
    kw,
    meter,
    value() {
      const delivery = { awardId: id, deliveredKw: kw.value(), seriesId: meter.value() || undefined };
      return delivery.deliveredKw === undefined && !delivery.seriesId ? [] : [delivery];
    },
  };
}
