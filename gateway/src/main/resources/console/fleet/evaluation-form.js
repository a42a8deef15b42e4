import { post } from "../api/client.js";
import { navigate } from "../app/router.js";
import { directionField, numberField, selectField } from "../ui/fields.js";
import { fields, folded, form } from "../ui/form.js";
import { card } from "../ui/layout.js";
import { FLEETS } from "./names.js";

/**
 * @param {import("./types.js").Fleet} fleet
 * @param {Partial<import("./types.js").EvaluationRequest>} [before] a request to begin from
 */
export function evaluationForm(fleet, before = {}) {
  const direction = directionField(before.direction);
  const minutes = numberField("For (minutes)", { value: before.durationMinutes ?? 10, min: 0.1, max: 1440 });
  const outdoorC = numberField("Outdoors (°C)", { value: before.outdoorC ?? fleet.outdoorC });
  const sun = numberField("Sun (W/m²)", { value: before.irradianceWPerM2 ?? 0, min: 0 });
  const method = selectField(
    "Method",
    [
      ["mixture-regression", "Mixture with regression"],
      ["mixture", "Mixture, as published"],
    ],
    { value: before.method },
  );
  const components = numberField("Components", {
    value: before.components,
    optional: true,
    min: 1,
    step: 1,
    placeholder: "Chosen by BIC",
  });

  async function submit() {
    const { id } = await post("/evaluations", {
      ...before,
      fleetId: fleet.id,
      fleetVersion: fleet.version,
      direction: direction.value(),
      durationMinutes: minutes.value(),
      outdoorC: outdoorC.value(),
      irradianceWPerM2: sun.value(),
      method: method.value(),
      components: components.value(),
    });
    navigate(`${FLEETS.path}/evaluations/${id}`);
  }

  return card(
    { title: "Evaluate its capacity", lead: "How much it can shed or add, and how sure that is" },
    form("Evaluate", submit, fields(direction, minutes, outdoorC, sun), folded("Estimation", method, components)),
  );
}
