import { h } from "../ui/dom.js";
import { selectField } from "../ui/fields.js";
import { fields, folded, group } from "../ui/form.js";
import { rows } from "../ui/rows.js";
import { COORDINATION } from "./examples.js";
import { amount, amounts, inputs, optionalAmount, profile, text } from "./inputs.js";
import { COORDINATIONS, formPage } from "./kinds.js";
import { batteryFields, EQUAL_STEPS, powerProfiles, startFields } from "./site-fields.js";

/** @import { Aggregator, CoordinationRequest, UploadedSeries } from "./types.js" */

const SETTINGS = {
  batteryCostPerKwh: optionalAmount("Battery wear (per kWh)"),
  maxRounds: optionalAmount("Most rounds", "Default"),
  roundTimeoutSeconds: optionalAmount("A round waits (seconds)", "Default"),
  sweepCompensationPerKwh: amounts("Compensations to try (per kWh)", "Each for all hosted aggregators"),
};

export function coordinationForm() {
  return formPage(COORDINATIONS, /** @type {CoordinationRequest} */ (COORDINATION), (before, uploads) => {
    const when = startFields(before, "datetime-local");
    const length = inputs({ hours: amount("Horizon (hours)", { min: 1, step: 1 }) }, before);
    const site = inputs(
      { ...powerProfiles(uploads), importLimitKw: optionalAmount("Import limit (kW)", "None") },
      before.site,
    );
    const prices = inputs(
      {
        pricePerKwh: profile("Price (per kWh)", "price", uploads),
        sheddingCostPerKwh: amount("Cost of shed load (per kWh)", { min: 0 }),
      },
      before,
    );
    const battery = batteryFields(before.site);
    const aggregators = rows(
      { name: "Aggregator", add: "Add an aggregator", blank: () => ({}) },
      before.aggregators,
      (draft) => aggregatorFields(draft, uploads),
    );
    const settings = inputs(SETTINGS, before);
    return {
      parts: [
        group("When", fields(when.start, when.zone, ...length.parts)),
        group("Forecasts and prices", h("small", {}, EQUAL_STEPS), fields(...site.parts, ...prices.parts)),
        battery,
        group("Aggregators", aggregators),
        folded("Rounds and comparisons", ...settings.parts),
      ],
      value: () => ({
        start: when.value().start,
        ...length.value(),
        ...prices.value(),
        ...settings.value(),
        site: { ...site.value(), battery: battery.value() },
        aggregators: aggregators.entries().map((aggregator) => aggregator.value()),
      }),
    };
  });
}

/**
 * @param {Aggregator} draft
 * @param {UploadedSeries[]} uploads
 */
function aggregatorFields(draft, uploads) {
  const name = inputs({ name: text("Name") }, draft);
  const compensationPerKwh = amount("Asks (per kWh)", { min: 0 });
  /** @type {Record<string, ReturnType<typeof inputs>>} */
  const ways = {
    hosted: inputs(
      draft.potentialId
        ? { potentialId: text("ID of its potential"), compensationPerKwh }
        : { potentialKw: profile("Can reduce (kW)", "power", uploads), compensationPerKwh },
      draft,
    ),
    own: inputs({ organisation: text("Organisation") }, draft),
  };
  const way = selectField(
    "Its data",
    [
      ["hosted", "Hosted here"],
      ["own", "Stays with it; it answers the rounds"],
    ],
    { value: draft.organisation ? "own" : "hosted" },
  );
  const element = fields(...name.parts, way, ...ways[way.value()].parts);
  way.input.addEventListener("change", () => {
    Object.values(ways).forEach(({ parts }) => parts.forEach((part) => part.remove()));
    element.append(...ways[way.value()].parts);
  });
  return { element, value: () => ({ ...name.value(), ...ways[way.value()].value() }) };
}
