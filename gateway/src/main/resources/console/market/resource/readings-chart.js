import { get, withQuery } from "../../api/client.js";
import { timeChart } from "../../chart/time-chart.js";
import { card } from "../../ui/layout.js";
import { deferred, empty } from "../../ui/states.js";
import { period, plusMinutes } from "../../ui/time.js";

const TITLE = "Meter";
const WEEK_MINUTES = 7 * 24 * 60;

/** @param {import("../types.js").Resource} resource */
export function readingsChart({ id, readings: span }) {
  if (!span) {
    const advice = "A real event leaves it out until its owner adds some weeks of them, since it could not be paid.";
    return card({ title: TITLE }, empty("No readings yet", advice));
  }
  return deferred("Reading the meter", async () => {
    /** @type {{readings: {start: string, end: string, kw: number}[]}} */
    const { readings } = await get(
      withQuery(`/resources/${id}/readings`, { start: plusMinutes(span.end, -WEEK_MINUTES) }),
    );
    // A gap is a step without a value, or the reading before it would be drawn across it.
    const steps = readings.flatMap((reading, i) => {
      const gap = readings[i + 1] && Date.parse(readings[i + 1].start) > Date.parse(reading.end);
      return gap ? [reading, { start: reading.end, kw: null }] : [reading];
    });
    return timeChart({
      title: TITLE,
      lead: `The last week of the readings of ${period(span.start, span.end)}`,
      height: 240,
      unit: "kW",
      time: steps.map((step) => step.start),
      series: [{ name: "Consumption", values: steps.map((step) => step.kw) }],
    });
  });
}
