import { directionField, numberField, textField, zoneField } from "../ui/fields.js";
import { fields, group } from "../ui/form.js";
import { inZone, plusMinutes, tomorrowAt } from "../ui/time.js";

/** The terms that an auction and an event have in common. Moving the window's start moves its end. */
export function callFields() {
  const name = textField("Name", { placeholder: "Such as Friday's peak" });
  const direction = directionField();
  const demandKw = numberField("By (kW)", { min: 0 });
  const start = textField("From", { type: "datetime-local", value: tomorrowAt("15:00") });
  const end = textField("Until", { type: "datetime-local", value: tomorrowAt("16:00") });
  const zone = zoneField();
  const priceCap = numberField("Price cap (per kW)", { value: 4, min: 0, hint: "For the whole window" });
  const penalty = numberField("Penalty (per kW)", { value: 0, min: 0, hint: "For what is awarded and not delivered" });
  let lastStart = start.value();

  function moveEnd() {
    const minutes = (Date.parse(`${start.value()}Z`) - Date.parse(`${lastStart}Z`)) / 60_000;
    if (end.value() && Number.isFinite(minutes)) {
      end.input.value = plusMinutes(`${end.value()}Z`, minutes).slice(0, 16);
    }
    lastStart = start.value() || lastStart;
  }

  start.input.addEventListener("change", moveEnd);
  return {
    groups: [group("What to buy", fields(name, direction, demandKw)), group("When", fields(start, end, zone))],
    prices: [priceCap, penalty],
    /**
     * @param {string} day such as "2025-07-18"
     * @param {string} offset
     */
    moveTo(day, offset) {
      zone.input.value = offset;
      start.input.value = day + lastStart.slice(10);
      moveEnd();
    },
    /** @param {string} local a reading of the site's clock, or nothing */
    time: (local) => (local ? inZone(local, zone.value()) : undefined),
    value: () => ({
      name: name.value(),
      direction: direction.value(),
      demandKw: Number(demandKw.value()),
      start: inZone(start.value(), zone.value()),
      end: inZone(end.value(), zone.value()),
      priceCapPerKw: priceCap.value(),
      penaltyPerKw: penalty.value(),
    }),
  };
}
