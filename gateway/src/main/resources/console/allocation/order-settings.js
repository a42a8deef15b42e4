import { checkField, numberField, selectField } from "../ui/fields.js";
import { folded } from "../ui/form.js";

const PRICES = {
  responsePerKwh: "Payment for response (per kWh)",
  shortfallPerKwh: "Shortfall penalty (per kWh)",
  discomfortPerM2KH: "Discomfort (per m² K h)",
  outdoorHeatPerM2KH: "Street heating (per m² K h)",
};

/**
 * What an order seldom needs to change. An empty field leaves the API's default.
 * @param {Partial<import("./types.js").PlanRequest>} before
 */
export function orderSettings(before) {
  const usual = { optional: true, min: 0, placeholder: "Default" };
  const hours = numberField("Horizon (hours)", { value: before.hours ?? 24, min: 1, step: 1 });
  const stepMinutes = numberField("Step (minutes)", { value: before.stepMinutes ?? 10, min: 1, step: 1 });
  const rebound = numberField("Rebound limit (kW)", {
    ...usual,
    value: before.reboundLimitKw,
    hint: "Outside the orders, either way",
  });
  const split = selectField(
    "Split in a block",
    [
      ["equal-soc", "Equal comfort"],
      ["pro-rata", "By floor area, ignoring comfort"],
    ],
    { value: before.split },
  );
  const prices = Object.entries(PRICES).map(([name, label]) => ({
    name,
    ...numberField(label, { ...usual, value: before.prices?.[name] }),
  }));
  const sharing = selectField(
    "Sharing rule",
    [
      ["core", "Core"],
      ["shapley", "Shapley value"],
      ["marginal", "Marginal contribution"],
    ],
    { value: before.sharing },
  );
  const cooperation = checkField("Aggregators cooperate", {
    value: before.cooperation ?? true,
    hint: "Otherwise each answers its own share",
  });
  return {
    element: folded("Horizon, prices and sharing", hours, stepMinutes, rebound, split, ...prices, sharing, cooperation),
    value: () => ({
      hours: hours.value(),
      stepMinutes: stepMinutes.value(),
      reboundLimitKw: rebound.value(),
      split: split.value(),
      prices: Object.fromEntries(prices.map((price) => [price.name, price.value()])),
      sharing: sharing.value(),
      cooperation: cooperation.value(),
    }),
  };
}
