// The API's times carry the site's offset. They are shown on that clock, wherever the browser is.
import { Problem } from "../api/problem.js";

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** @param {string} time such as "2025-07-18T18:00-05:00" */
export function offsetOf(time) {
  return /[+-]\d\d:\d\d$/.exec(time)?.[0] ?? "+00:00";
}

/** @param {string} time */
export function offsetMs(time) {
  return -Date.parse(`1970-01-01T00:00${offsetOf(time)}`);
}

/**
 * An instant, written with an offset.
 * @param {number} epochMs
 * @param {string} offset
 */
export function atOffset(epochMs, offset) {
  return new Date(epochMs + offsetMs(offset)).toISOString().slice(0, 19) + offset;
}

/**
 * @param {string} time
 * @param {number} minutes
 */
export function plusMinutes(time, minutes) {
  return atOffset(Date.parse(time) + minutes * MINUTE_MS, offsetOf(time));
}

/** @param {string} time gives "18:00" */
export const clock = (time) => time.slice(11, 16);

/** @param {string} time gives "18 Jul" */
export const day = (time) => `${Number(time.slice(8, 10))} ${MONTHS[Number(time.slice(5, 7)) - 1]}`;

/** @param {string} time gives "18 Jul 2025" */
export const date = (time) => `${day(time)} ${time.slice(0, 4)}`;

/** @param {string} time gives "18 Jul 2025, 18:00" */
export const dateTime = (time) => `${date(time)}, ${clock(time)}`;

/** @param {string} time gives "UTC−05:00" */
export const zoneOf = (time) => `UTC${offsetOf(time).replace("-", "−").replace("+00:00", "")}`;

/**
 * Gives "18 Jul 2025, 18:00–21:00".
 * @param {string} start
 * @param {string} end
 */
export function period(start, end) {
  return date(start) === date(end) ? `${dateTime(start)}–${clock(end)}` : `${dateTime(start)} – ${dateTime(end)}`;
}

/** @param {string} instant when something was done, such as `createdAt`; it belongs to no site, so the reader's clock shows it */
export function stamp(instant) {
  const epochMs = Date.parse(instant);
  return dateTime(atOffset(epochMs, offsetIn(browserZone(), epochMs)));
}

/** @param {string} time such as "15:00"; gives a value for a form's date and time */
export function tomorrowAt(time) {
  const epochMs = Date.now() + DAY_MS;
  return `${atOffset(epochMs, offsetIn(browserZone(), epochMs)).slice(0, 10)}T${time}`;
}

export function browserZone() {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** @param {string} zone */
function isOffset(zone) {
  return /^[+-](0\d|1[0-8]):[0-5]\d$/.test(zone);
}

/**
 * @param {string} zone a name such as "Asia/Shanghai", or an offset
 * @param {number} epochMs
 */
export function offsetIn(zone, epochMs) {
  if (isOffset(zone.replace(/^(UTC?|GMT)/, "")) || zone === "Z") {
    return offsetOf(zone);
  }
  try {
    return offsetOf(new Intl.DateTimeFormat("en", { timeZone: zone, timeZoneName: "longOffset" }).format(epochMs));
  } catch {
    throw new Problem(`"${zone}" is not a time zone. Give a name such as Asia/Shanghai, or an offset such as -05:00.`);
  }
}

/**
 * A reading of the site's clock as the API takes it. Of an hour that comes twice, this is the first.
 * @param {string} local such as "2025-07-18T18:00"
 * @param {string} zone
 */
export function inZone(local, zone) {
  const near = Date.parse(`${local}Z`);
  const offset = [near - DAY_MS, near + DAY_MS]
    .map((epochMs) => offsetIn(zone, epochMs))
    .find((candidate) => offsetIn(zone, Date.parse(local + candidate)) === candidate);
  if (!offset) {
    throw new Problem(`The clocks of ${zone} skip ${dateTime(local)}. Give a time before or after the change.`);
  }
  return local + offset;
}

/**
 * A time of a request on the clock of its result, whichever offset it was written with.
 * @param {string} time
 * @param {{start: string, timeZone?: string}} request
 */
export function onSiteClock(time, { start, timeZone }) {
  const epochMs = Date.parse(time);
  return atOffset(epochMs, offsetIn(timeZone ?? offsetOf(start), epochMs));
}
