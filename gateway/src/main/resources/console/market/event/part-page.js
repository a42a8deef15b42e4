import { get, withQuery } from "../../api/client.js";
import { Problem } from "../../api/problem.js";
import { COLOURS } from "../../chart/palette.js";
import { timeChart } from "../../chart/time-chart.js";
import { h } from "../../ui/dom.js";
import { counted, money, power, quantity, sentence } from "../../ui/format.js";
import { card, facts, figures, link, notice, page, stack, warnings } from "../../ui/layout.js";
import { deferred, empty } from "../../ui/states.js";
import { live } from "../live.js";
import { EVENTS, placeOf } from "../places.js";
import { AMOUNTS, partBadge } from "./parts.js";
import { pauseMs } from "./stages.js";
import { timelineCard } from "./timeline.js";

/** @import { MarketEvent, Part } from "../types.js" */

const HEIGHT = 240;
const MEASUREMENT = "Meter against the baseline";
const SIGNAL_STEP_MINUTES = 15;

/**
 * What an event makes for a resource, by the name of its link, and the console's section for those that have a page.
 * @type {Record<string, {title: string, section?: string}>}
 */
const RESULTS = {
  history: { title: "Readings before the window" },
  evaluation: { title: "Evaluation of the fleet", section: "/console/fleets" },
  trial: { title: "Trial run", section: "/console/fleets" },
  firmCapacity: { title: "Search for the firm capacity" },
  controlRun: { title: "Control run of the award", section: "/console/fleets" },
  allocation: { title: "Plan of the award", section: "/console" },
  controller: { title: "Live controller" },
  meter: { title: "Readings as measured" },
  baseline: { title: "Baseline" },
};

/** @type {import("../../app/router.js").Page} */
export async function partPage({ id, resourceId }) {
  const path = `/events/${id}`;
  /** @type {MarketEvent} */
  const first = await get(path);

  /** @param {MarketEvent} event */
  function partOf(event) {
    const part = event.resources.find((one) => one.resourceId === resourceId);
    if (!part) {
      throw new Problem("No such resource takes part in this event, or it is another organisation's.", 404);
    }
    return part;
  }

  const { name, kind, organisation } = partOf(first);
  const event = live(path, first, pauseMs);
  return page(
    { title: name, lead: `${sentence(kind)} of ${organisation}`, parent: placeOf(EVENTS, first) },
    event.trouble,
    event.part(partOf, (now) => {
      const part = partOf(now);
      const entries = now.timeline.filter((entry) => entry.resourceId === resourceId);
      return [
        part.reason && notice(part.status.endsWith("failed") ? "bad" : "neutral", part.reason),
        figures(...AMOUNTS.map(({ name, key, note }) => ({ label: name, value: quantity(part[key], "kW"), note }))),
        h("div", { class: "columns pictures" }, signalChart(part), measurement(part, now)),
        results(part),
        entries.length > 0 && timelineCard(now, entries),
      ];
    }),
  );
}

/** @param {Part} part */
function signalChart({ signal }) {
  return (
    signal &&
    timeChart({
      title: "Signal",
      lead: "The consumption that delivers the award",
      height: HEIGHT,
      unit: "kW",
      time: signal.map((step) => step.start),
      series: [
        { name: "Expected baseline", values: signal.map((step) => step.baselineKw), colour: COLOURS.orange },
        { name: "Setpoint", values: signal.map((step) => step.setpointKw), colour: COLOURS.blue },
      ],
    })
  );
}

/**
 * @param {Part} part
 * @param {MarketEvent} event
 */
function measurement({ links, signal }, { rehearsal }) {
  if (links.baseline) {
    return againstHistory(links.baseline, rehearsal);
  }
  return links.meter && signal && againstSignal(links.meter, signal);
}

/**
 * A site is measured against the baseline of its own signal.
 * @param {string} meter
 * @param {NonNullable<Part["signal"]>} signal
 */
function againstSignal(meter, signal) {
  return deferred("Reading the meter", async () => {
    /** @type {{time: string[], value: number[]}} */
    const { time, value } = await get(
      withQuery(`${meter}/values`, { start: signal[0].start, stepMinutes: SIGNAL_STEP_MINUTES }),
    );
    const metered = new Map(time.map((start, i) => [Date.parse(start), value[i]]));
    return meterChart("The meter, and the baseline that the signal stood on", {
      time: signal.map((step) => step.start),
      baselineKw: signal.map((step) => step.baselineKw),
      meteredKw: signal.map((step) => metered.get(Date.parse(step.start)) ?? null),
    });
  });
}

/**
 * @param {string} baseline
 * @param {boolean} rehearsal
 */
function againstHistory(baseline, rehearsal) {
  return deferred("Reading the baseline", async () => {
    /** @type {{result?: {series: {time: string[], baselineKw: number[], meteredKw: number[]}, daysUsed: string[], warnings: string[]}}} */
    const { result } = await get(baseline);
    if (!result) {
      return card({ title: MEASUREMENT }, empty("Not measured", "The timeline says when it is, or why it cannot be."));
    }
    const lead = `${rehearsal ? "A simulated meter" : "The meter"}, and a baseline from ${counted(result.daysUsed.length, "day")}`;
    return stack(meterChart(lead, result.series), warnings(result.warnings));
  });
}

/**
 * @param {string} lead
 * @param {{time: string[], baselineKw: number[], meteredKw: (number | null)[]}} series
 */
function meterChart(lead, { time, baselineKw, meteredKw }) {
  return timeChart({
    title: MEASUREMENT,
    lead,
    height: HEIGHT,
    unit: "kW",
    time,
    series: [
      { name: "Baseline", values: baselineKw, colour: COLOURS.orange },
      { name: "Meter", values: meteredKw, colour: COLOURS.blue },
    ],
  });
}

/** @param {Part} part */
function results(part) {
  const made = Object.entries(part.links).map(([name, path]) => {
    const [, stem, count] = /^(.*?)(\d*)$/.exec(name) ?? [];
    const { title, section } = RESULTS[stem] ?? { title: sentence(stem) };
    const label = `${title} ${count}`.trim();
    // Recalling an award deletes its plan.
    const shown = section && !(part.status === "recalled" && stem === "allocation");
    return [
      label,
      shown ? link(path.replace("/api/v1", section), `Open the ${label.toLowerCase()}`) : h("code", {}, path),
    ];
  });
  return card(
    { title: "Results", lead: "All that was made for it, in order. Those without a page have their path in the API." },
    facts({
      Status: partBadge(part),
      ...Object.fromEntries(made),
      "Delivery when replayed": part.plannedKw === undefined ? undefined : power(part.plannedKw),
      Payment: part.payment === undefined ? undefined : money(part.payment),
    }),
  );
}
