// The parts of a form that describe a site.
import { h } from "../ui/dom.js";
import { checkField, textField, zoneField } from "../ui/fields.js";
import { fields, folded, group, shortFields } from "../ui/form.js";
import { rows } from "../ui/rows.js";
import { inZone, offsetOf, onSiteClock } from "../ui/time.js";
import { BATTERY, ROOM } from "./examples.js";
import { amount, inputs, optionalAmount, profile, text } from "./inputs.js";

/** @import { Maker } from "./inputs.js" */
/** @import { Battery, Site, SiteRequest, UploadedSeries } from "./types.js" */

export const EQUAL_STEPS =
  "Give one number, or equal steps that fill the horizon. You can paste a spreadsheet's column.";

const SHARE = { min: 0, max: 1 };

const BATTERY_FIELDS = {
  capacityKwh: amount("Capacity (kWh)", { min: 0 }),
  chargeKw: amount("Charges at (kW)", { min: 0 }),
  dischargeKw: amount("Discharges at (kW)", { min: 0 }),
  efficiency: amount("Efficiency (0–1)", SHARE),
  minSoc: amount("Lowest charge (0–1)", SHARE),
  maxSoc: amount("Highest charge (0–1)", SHARE),
  initialSoc: amount("First charge (0–1)", SHARE),
};

const ROOM_FIELDS = {
  name: text("Name", { optional: true }),
  count: amount("Rooms", { min: 1, step: 1 }),
  minC: amount("Coolest (°C)"),
  maxC: amount("Warmest (°C)"),
  initialC: amount("At the start (°C)"),
  minKw: amount("Least power (kW)", { min: 0 }),
  maxKw: amount("Most power (kW)", { min: 0 }),
  eer: amount("EER", { min: 0 }),
  capacityKjPerK: amount("Capacity (kJ/K)", { min: 0 }),
  resistanceKPerKw: amount("Resistance (K/kW)", { min: 0 }),
  windowM2: optionalAmount("Windows (m²)"),
  gainKw: optionalAmount("Heat gain (kW)"),
};

export const OFFER_FIELDS = {
  pricePerKwh: amount("Pays (per kWh)", { min: 0 }),
  minKw: amount("Least offer (kW)", { min: 0 }),
  maxKw: amount("Largest offer (kW)", { min: 0 }),
};

/**
 * @param {SiteRequest} before
 * @param {"date" | "datetime-local"} type
 */
export function startFields(before, type) {
  const first = onSiteClock(before.start, before);
  const start = textField("Start", { type, value: first.slice(0, type === "date" ? 10 : 16) });
  const zone = zoneField(before.timeZone ?? offsetOf(first));
  const value = () => ({
    start: inZone(type === "date" ? `${start.value()}T00:00` : start.value(), zone.value()),
    timeZone: zone.value(),
  });
  return { start, zone, value };
}

/** @param {UploadedSeries[]} uploads */
export const powerProfiles = (uploads) => ({
  pvKw: profile("PV (kW)", "power", uploads),
  loadKw: profile("Load (kW)", "power", uploads),
});

/** @param {Site} site */
export function batteryFields(site) {
  const present = checkField("The site has a battery", { value: Boolean(site.battery) });
  const { parts, value } = inputs(BATTERY_FIELDS, site.battery ?? BATTERY);
  const details = h("fieldset", {}, shortFields(...parts));
  const show = () => (details.hidden = details.disabled = !present.value());
  present.input.addEventListener("change", show);
  show();
  return {
    element: group("Battery", present, details),
    value: () => (present.value() ? /** @type {Battery} */ (value()) : undefined),
  };
}

/**
 * A site with rooms, and its tariff, as plans and studies take them.
 * @param {SiteRequest} before
 * @param {UploadedSeries[]} uploads
 * @param {string} help how to write a profile
 * @param {Record<string, Maker>} [furtherPrices]
 */
export function siteFields(before, uploads, help, furtherPrices) {
  const forecasts = inputs(
    {
      ...powerProfiles(uploads),
      outdoorC: profile("Outdoors (°C)", "temperature", uploads, { optional: true, placeholder: "Needed for rooms" }),
      irradianceWPerM2: profile("Sun on windows (W/m²)", "irradiance", uploads, { optional: true, placeholder: "0" }),
    },
    before.site,
  );
  const prices = inputs(
    {
      pricePerKwh: profile("Price (per kWh)", "price", uploads),
      ...furtherPrices,
      exportPricePerKwh: profile("Export price (per kWh)", "price", uploads, {
        optional: true,
        placeholder: "The same",
      }),
    },
    before,
  );
  const limits = inputs(
    {
      importLimitKw: optionalAmount("Import limit (kW)", "None"),
      exportLimitKw: optionalAmount("Export limit (kW)", "None"),
    },
    before.site,
  );
  const charges = inputs(
    {
      feePerKwh: optionalAmount("Fee on imports (per kWh)"),
      batteryCostPerKwh: optionalAmount("Battery wear (per kWh)"),
      switchCost: optionalAmount("Cost of a start or stop"),
      peakChargePerKw: optionalAmount("Demand charge (per kW)"),
      peakSoFarKw: optionalAmount("Peak so far (kW)"),
    },
    before,
  );
  const battery = batteryFields(before.site);
  /** @type {() => {count: number}} */
  const blank = () => ROOM;
  const rooms = rows({ name: "Rooms", add: "Add rooms", blank }, before.site.rooms ?? [], (draft) => {
    const { parts, value } = inputs(ROOM_FIELDS, draft);
    return { element: shortFields(...parts), value: () => ({ ...draft, ...value() }) };
  });
  return {
    parts: [
      group("Forecasts and prices", h("small", {}, help), fields(...forecasts.parts, ...prices.parts)),
      battery,
      group("Air-conditioned rooms", rooms),
    ],
    settings: folded("Grid limits and charges", ...limits.parts, ...charges.parts),
    value: () => ({
      ...prices.value(),
      ...charges.value(),
      site: {
        ...before.site,
        ...forecasts.value(),
        ...limits.value(),
        battery: battery.value(),
        rooms: rooms.entries().map((entry) => entry.value()),
      },
    }),
  };
}
