// Where and when something is to be simulated or planned.
import { get } from "../api/client.js";
import { selectField, textField, zoneField } from "../ui/fields.js";
import { inZone, offsetOf, stamp } from "../ui/time.js";
import { nameOf } from "./names.js";

/**
 * @param {string} weatherId
 * @returns {Promise<string>} when it begins
 */
export async function hottestDay(weatherId) {
  return (await get(`/weather/${weatherId}/hottest-day`)).start;
}

/**
 * A choice among uploads. Those of one name are told apart by when they came.
 * @param {string} label
 * @param {{id: string, name?: string, createdAt: string}[]} uploads
 * @param {string} [value]
 */
export function uploadField(label, uploads, value) {
  const isTwin = (/** @type {(typeof uploads)[0]} */ one) =>
    uploads.some((other) => other !== one && nameOf(other) === nameOf(one));
  return selectField(
    label,
    uploads.map((one) => [one.id, isTwin(one) ? `${nameOf(one)} (${stamp(one.createdAt)})` : nameOf(one)]),
    { value },
  );
}

/**
 * Fields for the weather, a start and the site's zone. Choosing weather moves the start to its hottest day.
 * @param {import("./types.js").Weather[]} uploads
 * @param {{weatherId?: string, start?: string, timeZone?: string}} [before] a request to begin from
 */
export async function settingFields(uploads, before = {}) {
  const weather = uploadField("Weather", uploads, before.weatherId);
  const first = (weather.value() === before.weatherId && before.start) || (await hottestDay(weather.value()));
  const start = textField("Start", { type: "datetime-local", value: first.slice(0, 16), hint: "On the site's clock" });
  const zone = zoneField(first === before.start && before.timeZone ? before.timeZone : offsetOf(first));
  weather.input.addEventListener("change", async () => {
    // Only a suggestion: if it cannot be had, the fields stay as they are.
    const day = await hottestDay(weather.value()).catch(() => undefined);
    if (day) {
      zone.input.value = offsetOf(day);
      start.input.value = day.slice(0, 16);
      start.input.dispatchEvent(new Event("change"));
    }
  });
  const value = () => ({
    weatherId: weather.value(),
    start: inZone(start.value(), zone.value()),
    timeZone: zone.value(),
  });
  return { weather, start, zone, value };
}
