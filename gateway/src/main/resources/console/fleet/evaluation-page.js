import { get } from "../api/client.js";
import { belongsToMe, mayWrite } from "../api/session.js";
import { COLOURS, INK } from "../chart/palette.js";
import { xyChart } from "../chart/xy-chart.js";
import { deleteButton, downloadButton, linkButton } from "../ui/buttons.js";
import { number, percent, power, quantity } from "../ui/format.js";
import { jobView } from "../ui/job.js";
import { card, columns, figures, page, warnings } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { componentTable, MIXTURE, mixtureChart } from "./mixture-chart.js";
import { fleetsById, parentOf, questionOf } from "./names.js";

/** @import { Evaluation, EvaluationRequest, Fleet } from "./types.js" */

const HEIGHT = 340;

/** @type {import("../app/router.js").Page} */
export async function evaluationPage({ id }) {
  const path = `/evaluations/${id}`;
  /** @type {[import("../api/jobs.js").Job<EvaluationRequest, Evaluation>, Map<string, Fleet>]} */
  const [job, fleets] = await Promise.all([get(path), fleetsById()]);
  const fleet = fleets.get(job.request.fleetId);
  const parent = parentOf(fleet);
  const again = () => mayWrite() && fleet && linkButton("Change and evaluate again", `${parent.path}?evaluation=${id}`);
  return page(
    { title: questionOf(job.request), parent, actions: [deleteButton("this evaluation", path, parent.path), again()] },
    jobView(
      path,
      (/** @type {Evaluation} */ result) => [
        warnings(result.warnings),
        keyFigures(result),
        columns(
          capacityChart(result, job.request),
          result.mixture ? mixtureChart(result.mixture, HEIGHT) : whyNoMixture(result),
        ),
        result.mixture && componentTable(result.mixture),
        belongsToMe(job) && job.organisation === result.fleetOrganisation && unitDownload(path),
      ],
      again(),
    ),
  );
}

/** @param {Evaluation} result */
function keyFigures({ capacityKw, lowKw, highKw, units, surveyedUnits, fleetVersion }) {
  const margin = capacityKw > 0 ? (highKw - lowKw) / 2 / capacityKw : 0;
  return figures(
    { label: "Capacity", value: power(capacityKw), note: `${quantity(capacityKw / units, "kW")} for each unit` },
    { label: "Can be promised", value: power(lowKw), note: "The low end of the interval" },
    { label: "95% interval", value: `±${percent(margin)}`, note: `${power(lowKw)} to ${power(highKw)}` },
    {
      label: "Surveyed",
      value: number(surveyedUnits),
      note: `Of ${number(units)} units, telemetry version ${fleetVersion}`,
    },
  );
}

/**
 * @param {Evaluation} result
 * @param {EvaluationRequest} request
 */
function capacityChart({ curve, capacityKw }, { durationMinutes }) {
  return xyChart({
    title: "Capacity against duration",
    lead: "The change that it can hold for so long",
    height: HEIGHT,
    x: { name: "Duration", unit: "minutes", fromZero: true },
    y: { name: "Capacity", unit: "kW" },
    series: [
      { name: "Capacity", points: curve.map((point) => [point.durationMinutes, point.capacityKw]) },
      { name: "Asked for", points: [[durationMinutes, capacityKw]], shape: "point", colour: INK },
    ],
    bands: [
      {
        name: "95% interval",
        points: curve.map((point) => [point.durationMinutes, point.lowKw, point.highKw]),
        colour: COLOURS.blue,
      },
    ],
  });
}

/** @param {Evaluation} result */
function whyNoMixture({ components }) {
  return card(
    { title: MIXTURE },
    components
      ? empty("Only the fleet's owner sees it", "It shows single units. Ask the owner to evaluate the fleet.")
      : empty("No unit had to be estimated", "The survey is complete, so the capacity is computed unit by unit."),
  );
}

/** @param {string} path */
function unitDownload(path) {
  return card({
    title: "Each unit's part",
    lead: "Its capacity, and whether it was surveyed",
    actions: downloadButton("Download CSV", `${path}/units`, "units.csv"),
  });
}
