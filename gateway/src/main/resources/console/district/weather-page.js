import { get, withQuery } from "../api/client.js";
import { COLOURS } from "../chart/palette.js";
import { timeChart } from "../chart/time-chart.js";
import { deleteButton } from "../ui/buttons.js";
import { page, stack, warnings } from "../ui/layout.js";
import { deferred } from "../ui/states.js";
import { date, plusMinutes } from "../ui/time.js";
import { coverageOf, DISTRICTS, nameOf } from "./names.js";
import { hottestDay } from "./setting.js";

const STEP_MINUTES = 30;

/** @type {import("../app/router.js").Page} */
export async function weatherPage({ id }) {
  /** @type {import("./types.js").Weather} */
  const weather = await get(`/weather/${id}`);
  return page(
    {
      title: nameOf(weather),
      lead: `Weather from ${coverageOf(weather)}`,
      parent: DISTRICTS,
      actions: deleteButton("this weather", `/weather/${id}`, DISTRICTS.path),
    },
    warnings(weather.warnings),
    deferred("Reading the hottest day", () => charts(weather)),
  );
}

/** @param {import("./types.js").Weather} weather */
async function charts(weather) {
  const start = await hottestDay(weather.id);
  const query = { start, hours: Math.min(24, Math.floor(weather.hours)), stepMinutes: STEP_MINUTES };
  /** @type {{horizon: Record<string, number>[]}} */
  const { horizon } = await get(withQuery(`/weather/${weather.id}/steps`, query));
  const time = horizon.map((_, step) => plusMinutes(start, step * STEP_MINUTES));
  const lead = `On the hottest day, ${date(start)}`;
  return stack(
    [
      { name: "Air temperature", field: "outdoorC", unit: "°C", colour: COLOURS.vermilion },
      { name: "Irradiance", field: "irradianceWPerM2", unit: "W/m²", colour: COLOURS.orange },
      { name: "Wind", field: "windMPerS", unit: "m/s", colour: COLOURS.blue },
    ].map(({ name, field, unit, colour }) =>
      timeChart({
        title: name,
        lead,
        unit,
        height: 190,
        fromZero: field !== "outdoorC",
        time,
        series: [{ name, colour, values: horizon.map((step) => step[field]) }],
      }),
    ),
  );
}
