import { get } from "../api/client.js";
import { belongsToMe, mayWrite } from "../api/session.js";
import { COLOURS, INK } from "../chart/palette.js";
import { timeChart } from "../chart/time-chart.js";
import { deleteButton, downloadButton, linkButton } from "../ui/buttons.js";
import { energy, number, percent, power } from "../ui/format.js";
import { jobView } from "../ui/job.js";
import { badge, card, columns, facts, figures, notice, page, warnings } from "../ui/layout.js";
import { date, zoneOf } from "../ui/time.js";
import { amountOf, fleetsById, orderOf, parentOf, STRATEGIES } from "./names.js";

/** @import { Fleet, Run, RunRequest } from "./types.js" */

/** @type {import("../app/router.js").Page} */
export async function runPage({ id }) {
  const path = `/control-runs/${id}`;
  /** @type {[import("../api/jobs.js").Job<RunRequest, Run>, Map<string, Fleet>]} */
  const [job, fleets] = await Promise.all([get(path), fleetsById()]);
  const { order, fleetId, strategy } = job.request;
  const fleet = fleets.get(fleetId);
  const parent = parentOf(fleet);
  const again = () =>
    mayWrite() && fleet && belongsToMe(fleet) && linkButton("Change and run again", `${parent.path}?run=${id}`);
  return page(
    {
      title: orderOf(job.request),
      lead: `A simulated run on ${date(order.start)} (${zoneOf(order.start)}). Strategy: ${STRATEGIES[strategy]}.`,
      parent,
      actions: [deleteButton("this run", path, parent.path), again()],
    },
    jobView(
      path,
      (/** @type {Run} */ run) => [
        run.reason && notice("warning", run.reason),
        warnings(run.basis.warnings),
        keyFigures(run, order),
        powerChart(run, order),
        columns(errorChart(run, order), checks(run, belongsToMe(job) && `${path}/commands`)),
      ],
      again(),
    ),
  );
}

/**
 * @param {Run} run
 * @param {RunRequest["order"]} order
 */
function keyFigures({ outcome, orderedKwh, shortfallKwh, check, basis }, { kw }) {
  const ofOrder = (/** @type {number} */ part) => kw && `${percent(part / kw)} of the order`;
  return figures(
    {
      label: "Outcome",
      value: outcome === "met" ? badge("good", "Met") : badge("warning", "Short"),
      note: `${energy(shortfallKwh)} missing of ${energy(orderedKwh)}`,
    },
    { label: "Largest error", value: power(check.maxErrorKw), note: ofOrder(check.maxErrorKw) },
    { label: "Rebound", value: power(check.reboundKw), note: ofOrder(check.reboundKw) },
    {
      label: "Units out of band",
      value: check.unitsOutOfBand ? badge("bad", number(check.unitsOutOfBand)) : "0",
      note: `Of ${number(basis.units)}`,
    },
  );
}

/**
 * @param {Run} run
 * @param {RunRequest["order"]} order
 */
function powerChart({ series: { time, baselineKw, targetKw, powerKw } }, order) {
  return timeChart({
    title: "Power against the target",
    lead: "The baseline is what the fleet would draw on average, left to its thermostats",
    unit: "kW",
    time,
    fromZero: false,
    series: [
      { name: "Baseline", values: baselineKw, colour: COLOURS.orange },
      { name: "Fleet", values: powerKw, colour: COLOURS.blue },
      { name: "Target", values: duringOrder(targetKw, time, order), colour: INK, shape: "dashed" },
    ],
    windows: [{ ...order, label: amountOf(order) }],
  });
}

/**
 * @param {Run} run
 * @param {RunRequest["order"]} order
 */
function errorChart({ series: { time, targetKw, powerKw } }, order) {
  const steps = [...time.keys()].filter((step) => isWithin(time[step], order));
  return (
    steps.length > 0 &&
    timeChart({
      title: "Error",
      lead: "The fleet's power less the target, during the order",
      height: 240,
      unit: "kW",
      time: steps.map((step) => time[step]),
      series: [{ name: "Error", values: steps.map((step) => powerKw[step] - targetKw[step]) }],
    })
  );
}

/** @type {(time: string, order: RunRequest["order"]) => boolean} */
const isWithin = (time, { start, end }) => Date.parse(start) <= Date.parse(time) && Date.parse(time) < Date.parse(end);

/** @type {(values: number[], time: string[], order: RunRequest["order"]) => (number | null)[]} */
const duringOrder = (values, time, order) => values.map((value, step) => (isWithin(time[step], order) ? value : null));

/**
 * @param {Run} run
 * @param {string | false} commands where they can be downloaded, which only the fleet's owner may
 */
function checks({ check, basis }, commands) {
  return card(
    {
      title: "Checks",
      lead: "Measured by code that does not steer the units",
      actions: commands && downloadButton("Commands", commands, "commands.csv"),
    },
    facts({
      "Largest error in the first minute": power(check.firstMinuteErrorKw),
      "Switches within a lockout": number(check.lockoutViolations),
      "Switches for each unit and hour": number(check.switchesPerUnitHour, 2),
      "Units that began or drifted beyond reach": number(check.unitsBeyondReach),
      "Rooms still recovering at the end": number(check.unitsStillRecovering),
      "Rooms whose model is estimated": number(basis.filledInUnits),
    }),
  );
}
