// What a plan and a coordination both show: the site's power, its battery and the prices behind them.
import { get, withQuery } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { COLOURS, INK } from "../chart/palette.js";
import { timeChart } from "../chart/time-chart.js";
import { card } from "../ui/layout.js";
import { deferred, empty } from "../ui/states.js";
import { plusMinutes } from "../ui/time.js";

/** @import { TimeChart, TimeSeries } from "../chart/time-chart.js" */
/** @import { Profile, SiteRequest } from "./types.js" */

const HEIGHT = 210;

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * @param {number[]} first
 * @param {number[]} second
 */
export const less = (first, second) => first.map((value, t) => value - second[t]);

/**
 * @param {string[]} time
 * @param {[name: string, colour: string, values: number[]][]} sources those that are idle throughout are left out
 * @param {TimeSeries[]} loads
 * @param {TimeChart["windows"]} [windows]
 */
export function powerChart(time, sources, loads, windows) {
  const areas = sources
    .filter(([, , values]) => values.some((kw) => Math.abs(kw) > 0.001))
    .map(([name, colour, values]) => ({ name, colour, values, shape: /** @type {const} */ ("area") }));
  return timeChart({
    title: "Power",
    lead: "What supplies the site is above zero; charging and exports are below",
    unit: "kW",
    time,
    series: [...areas, ...loads.map((load) => ({ colour: INK, ...load }))],
    windows,
  });
}

/**
 * @param {SiteRequest} request
 * @param {{time: string[], batteryKwh: number[]}} series
 */
export function batteryChart({ site: { battery } }, { time, batteryKwh }) {
  const title = "Battery";
  if (!battery) {
    return card({ title }, empty("This site has no battery", "Run it again with one to see what it would save."));
  }
  return timeChart({
    title,
    lead: "The energy that it holds",
    height: HEIGHT,
    unit: "kWh",
    time,
    atEnd: true,
    fromZero: true,
    series: [
      { name: "Stored", values: batteryKwh, initial: battery.initialSoc * battery.capacityKwh, colour: COLOURS.green },
    ],
    marks: [
      { label: "Lowest", y: battery.minSoc * battery.capacityKwh },
      { label: "Highest", y: battery.maxSoc * battery.capacityKwh },
    ],
  });
}

/**
 * @param {SiteRequest} request
 * @param {string[]} time
 */
export function priceChart({ pricePerKwh, exportPricePerKwh }, time) {
  const title = "Prices";
  return deferred("Reading the prices", async () => {
    try {
      /** @type {TimeSeries[]} */
      const series = [{ name: "Price", values: await hourly(pricePerKwh, time), colour: COLOURS.blue }];
      if (exportPricePerKwh) {
        const values = await hourly(exportPricePerKwh, time);
        series.push({ name: "Export price", values, colour: COLOURS.orange, shape: "dashed" });
      }
      return timeChart({ title, lead: "Day-ahead, before fees", height: HEIGHT, unit: "per kWh", time, series });
    } catch (error) {
      if (error instanceof Problem && error.status === 404) {
        return card({ title }, empty("Their series has been deleted", "The rest of this result stands."));
      }
      throw error;
    }
  });
}

/**
 * A profile's mean in each hour, as the API reads it.
 * @param {Profile} profile
 * @param {string[]} time
 * @returns {Promise<number[]>}
 */
async function hourly({ constant, values, seriesId }, time) {
  if (seriesId) {
    const query = { start: time[0], end: plusMinutes(time[0], 60 * time.length), stepMinutes: 60 };
    return (await get(withQuery(`/series/${seriesId}/values`, query))).value;
  }
  const steps = values ?? [Number(constant)];
  const stepHours = time.length / steps.length;
  const overlap = (/** @type {number} */ step, /** @type {number} */ hour) =>
    Math.max(0, Math.min(hour + 1, (step + 1) * stepHours) - Math.max(hour, step * stepHours));
  return time.map((_, hour) => sum(steps.map((value, step) => value * overlap(step, hour))));
}
