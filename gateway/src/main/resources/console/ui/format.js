// Numbers as people read them. Whatever the browser's language, they match the English around them.

const LOCALE = "en-GB";
const MISSING = "–";

/** The unit of money on an axis. The API names no currency. */
export const CURRENCY = "in the prices' currency";

/**
 * @param {number | null | undefined} value
 * @param {number} [decimals] unless given, enough for three or four significant figures
 */
export function number(value, decimals) {
  if (value === null || value === undefined || Number.isNaN(value)) {
    return MISSING;
  }
  const size = Math.abs(value);
  const digits =
    decimals === undefined && size < 1
      ? { maximumSignificantDigits: 3 }
      : { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? usualDecimals(size) };
  return value
    .toLocaleString(LOCALE, digits)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/** @param {number} size */
function usualDecimals(size) {
  return size >= 1000 ? 0 : size >= 100 ? 1 : 2;
}

/**
 * @param {number | null | undefined} value
 * @param {string} unit
 * @param {number} [decimals]
 */
export function quantity(value, unit, decimals) {
  const text = number(value, decimals);
  return text === MISSING ? text : `${text}\u00a0${unit}`;
}

/**
 * The unit that suits values up to a size: megawatts from 10,000 kW, and the same for energy.
 * @param {string} unit
 * @param {number} largest
 */
export function scaleFor(unit, largest) {
  const mega = /^kWh?$/.test(unit) && Math.abs(largest) >= 10_000;
  return mega ? { unit: unit.replace("k", "M"), divisor: 1000 } : { unit, divisor: 1 };
}

/**
 * @param {number} value
 * @param {"kW" | "kWh"} baseUnit
 */
function scaled(value, baseUnit) {
  const { unit, divisor } = scaleFor(baseUnit, value);
  return quantity(value / divisor, unit);
}

/** @param {number} kw */
export const power = (kw) => scaled(kw, "kW");

/**
 * Gives "200 kW less".
 * @param {number} kw
 * @param {string} direction
 */
export const change = (kw, direction) => `${power(kw)} ${direction === "reduce" ? "less" : "more"}`;

/** @param {number} kwh */
export const energy = (kwh) => scaled(kwh, "kWh");

/** @param {number | null | undefined} amount in whichever currency the prices were given */
export const money = (amount) => number(amount, 2);

/**
 * @param {number} share from 0 to 1
 * @param {number} [decimals]
 */
export const percent = (share, decimals = 1) => `${number(100 * share, decimals)}%`;

/**
 * @param {number} count
 * @param {string} noun one whose plural adds an s
 */
export const counted = (count, noun) => `${number(count, 0)} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} name of one of the API's constants, such as "equal-soc" */
export function sentence(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}
