import { all, get, post, withQuery } from "../api/client.js";
import { belongsToMe, mayWrite } from "../api/session.js";
import { queryValue, reload } from "../app/router.js";
import { nameOf } from "../district/names.js";
import { deleteButton } from "../ui/buttons.js";
import { dropZone } from "../ui/drop-zone.js";
import { numberField } from "../ui/fields.js";
import { fields } from "../ui/form.js";
import { number, percent, quantity } from "../ui/format.js";
import { card, columns, figures, page, warnings } from "../ui/layout.js";
import { deferred, empty } from "../ui/states.js";
import { table } from "../ui/table.js";
import { stamp } from "../ui/time.js";
import { EVALUATION_COLUMNS, RUN_COLUMNS } from "./columns.js";
import { evaluationForm } from "./evaluation-form.js";
import { FLEETS } from "./names.js";
import { runForm } from "./run-form.js";

/** @import { Fleet } from "./types.js" */

/** @type {import("../app/router.js").Page} */
export async function fleetPage({ id }) {
  const path = `/fleets/${id}`;
  /** @type {[Fleet, any, any]} */
  const [fleet, evaluation, run] = await Promise.all([
    get(path),
    requestToChange("evaluation", "/evaluations"),
    requestToChange("run", "/control-runs"),
  ]);
  const mayChange = mayWrite() && belongsToMe(fleet);
  return page(
    {
      title: nameOf(fleet),
      lead: `A fleet of ${fleet.organisation}`,
      parent: FLEETS,
      actions: deleteButton("this fleet", path, FLEETS.path),
    },
    warnings(fleet.warnings),
    keyFigures(fleet),
    mayWrite() && columns(evaluationForm(fleet, evaluation), mayChange && runForm(fleet, run)),
    results("Evaluations", "/evaluations", EVALUATION_COLUMNS, fleet),
    results("Control runs", "/control-runs", RUN_COLUMNS, fleet),
    mayChange && telemetry(path),
  );
}

/**
 * The request of the job that the address names, if it names one.
 * @param {string} parameter
 * @param {string} collection
 */
async function requestToChange(parameter, collection) {
  const id = queryValue(parameter);
  return id ? (await get(`${collection}/${encodeURIComponent(id)}`)).request : undefined;
}

/** @param {Fleet} fleet */
function keyFigures({ units, surveyedUnits, onOffUnits, outdoorC, version, createdAt }) {
  return figures(
    { label: "Units", value: number(units), note: `${number(onOffUnits)} of them on/off` },
    { label: "Surveyed", value: number(surveyedUnits), note: `${percent(surveyedUnits / units)} of the fleet` },
    { label: "Outdoors", value: quantity(outdoorC, "°C"), note: "When the readings were taken" },
    { label: "Telemetry", value: `Version ${version}`, note: stamp(createdAt) },
  );
}

/**
 * @param {string} title
 * @param {string} collection
 * @param {import("../ui/table.js").Column<any>[]} columns
 * @param {Fleet} fleet
 */
function results(title, collection, columns, fleet) {
  const list = deferred("Loading", async () => {
    const jobs = (await all(collection)).filter((job) => job.request.fleetId === fleet.id);
    const advice = mayWrite() && belongsToMe(fleet) ? "Start one above." : "They appear here once one is started.";
    return jobs.length ? table(title, columns, jobs) : empty(`No ${title.toLowerCase()} yet`, advice);
  });
  return card({ title }, list);
}

/** @param {string} path */
function telemetry(path) {
  const outdoorC = numberField("Outdoors at the readings (°C)", { optional: true, placeholder: "If known" });
  const text = {
    label: "Drop telemetry here, or choose a file",
    hint: "unit_id, with any of power_kw, indoor_c, on, setpoint_c and tolerance_k",
  };
  return card(
    { title: "Fresh telemetry", lead: "Makes a new version. Units that the file leaves out keep their values." },
    fields(outdoorC),
    dropZone(text, (file) => post(withQuery(`${path}/telemetry`, { outdoorC: outdoorC.value() }), file).then(reload)),
  );
}
