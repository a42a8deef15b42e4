import { post } from "../api/client.js";
import { navigate } from "../app/router.js";
import { directionField, numberField, selectField, textField, zoneField } from "../ui/fields.js";
import { fields, folded, form } from "../ui/form.js";
import { card } from "../ui/layout.js";
import { inZone, offsetOf, plusMinutes, tomorrowAt } from "../ui/time.js";
import { FLEETS, STRATEGIES } from "./names.js";

/** @import { RunRequest } from "./types.js" */

/** @type {(start: string, end: string) => number} */
const minutesBetween = (start, end) => (Date.parse(end) - Date.parse(start)) / 60_000;

/**
 * @param {import("./types.js").Fleet} fleet
 * @param {RunRequest} [before] a request to begin from
 */
export function runForm(fleet, before) {
  const order = orderFields(before?.order);
  const outdoorC = numberField("Outdoors (°C)", { value: before?.outdoorC.constant ?? fleet.outdoorC });
  const recovery = numberField("Recovery to show (minutes)", {
    value: before ? Math.max(0, before.minutes - minutesBetween(before.start, before.order.end)) : 60,
    min: 0,
    step: 1,
  });
  const control = controlFields(before ?? {});

  async function submit() {
    const given = order.value();
    const { id } = await post("/control-runs", {
      fleetId: fleet.id,
      fleetVersion: fleet.version,
      outdoorC: { constant: outdoorC.value() },
      start: given.start,
      minutes: minutesBetween(given.start, given.end) + Number(recovery.value()),
      order: given,
      ...control.value(),
    });
    navigate(`${FLEETS.path}/control-runs/${id}`);
  }

  return card(
    { title: "Try an order", lead: "A controller switches each unit of a simulated copy of the fleet" },
    form(
      "Run",
      submit,
      fields(...order.fields, outdoorC),
      folded("Controller and simulation", recovery, ...control.fields),
    ),
  );
}

/** @param {RunRequest["order"] | undefined} before */
function orderFields(before) {
  const direction = directionField(before?.direction);
  const kw = numberField("By (kW)", { value: before?.kw, min: 0 });
  const start = textField("From", { type: "datetime-local", value: before?.start.slice(0, 16) ?? tomorrowAt("15:00") });
  const minutes = numberField("For (minutes)", {
    value: before ? minutesBetween(before.start, before.end) : 60,
    min: 1,
    step: 1,
  });
  const zone = zoneField(before && offsetOf(before.start));
  return {
    fields: [direction, kw, start, zone, minutes],
    value() {
      const from = inZone(start.value(), zone.value());
      const end = plusMinutes(from, Number(minutes.value()));
      return { start: from, end, direction: direction.value(), kw: kw.value() };
    },
  };
}

/** @param {Partial<RunRequest>} before */
function controlFields({ strategy, allowedRiseK = 1, allowedDropK = 0, lockoutSeconds = 180, simulation }) {
  const { ignoringShare = 0, modelError = 0 } = simulation ?? {};
  const method = selectField("Strategy", Object.entries(STRATEGIES), { value: strategy });
  const lockout = numberField("Lockout (seconds)", { value: lockoutSeconds, min: 0, step: 1 });
  const rise = numberField("Allowed rise (K)", { value: allowedRiseK, min: 0 });
  const drop = numberField("Allowed drop (K)", { value: allowedDropK, min: 0 });
  const ignoring = numberField("Share that ignores commands", { value: ignoringShare, min: 0, max: 1 });
  const error = numberField("Error of the model, as a share", { value: modelError, min: 0, max: 0.5 });
  return {
    fields: [method, lockout, rise, drop, ignoring, error],
    value: () => ({
      strategy: method.value(),
      lockoutSeconds: lockout.value(),
      allowedRiseK: rise.value(),
      allowedDropK: drop.value(),
      simulation: { ignoringShare: ignoring.value(), modelError: error.value() },
    }),
  };
}
