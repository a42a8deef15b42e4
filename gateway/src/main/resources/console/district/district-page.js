import { get, withQuery } from "../api/client.js";
import { mayWrite } from "../api/session.js";
import { navigate, queryValue } from "../app/router.js";
import { Footprints } from "../map/footprints.js";
import { deleteButton, linkButton } from "../ui/buttons.js";
import { fill } from "../ui/dom.js";
import { selectField } from "../ui/fields.js";
import { fields } from "../ui/form.js";
import { counted, energy, number, percent, power, quantity } from "../ui/format.js";
import { jobView } from "../ui/job.js";
import { card, page, stack, warnings } from "../ui/layout.js";
import { deferred, empty } from "../ui/states.js";
import { table } from "../ui/table.js";
import { date, stamp } from "../ui/time.js";
import { explorer } from "./explorer.js";
import { DISTRICTS, nameOf } from "./names.js";
import { readDay, studiesOf, studyForm } from "./study.js";

/** @import { Block, District, Study, StudyRequest } from "./types.js" */
/** @import { StudyJob } from "./study.js" */
/** @typedef {(study: Study, request: StudyRequest) => void} OnDay */

const NEW_ORDER = "/console/allocations/new";

/** @type {import("../ui/table.js").Column<Block>[]} */
const BLOCK_COLUMNS = [
  { title: "Block", cell: (block) => block.id },
  { title: "Aggregator", cell: (block) => block.aggregator },
  { title: "Buildings", cell: (block) => number(block.buildingCount), numeric: true },
  { title: "Floor area (m²)", cell: (block) => number(block.floorAreaM2, 0), numeric: true },
  { title: "Mean height (m)", cell: (block) => number(block.meanHeightM, 1), numeric: true },
  { title: "Ground built on", cell: (block) => percent(block.planDensity, 0), numeric: true },
];

/** @type {import("../app/router.js").Page} */
export async function districtPage({ id }) {
  /** @type {District} */
  const district = await get(`/districts/${id}`);
  const size = `${counted(district.buildingCount, "building")} in ${counted(district.blocks.length, "block")}`;
  const lead = document.createTextNode(`${size}.`);
  const plan = linkButton("Plan an order", withQuery(NEW_ORDER, { district: id }), { kind: "primary" });

  /** @type {OnDay} */
  function onDay(study, { weatherId, timeZone }) {
    lead.appendData(` ${summary(study)}`);
    plan.href = withQuery(NEW_ORDER, { district: id, weather: weatherId, start: study.series.time[0], zone: timeZone });
  }

  return page(
    {
      title: nameOf(district),
      lead,
      parent: DISTRICTS,
      actions: [deleteButton("this district", `/districts/${id}`, DISTRICTS.path), mayWrite() && plan],
    },
    warnings(district.warnings, { open: false }),
    deferred(`Reading ${size}`, () => mapAndDay(district, onDay)),
    card(
      { title: "Blocks", lead: "The buildings of a block share their street air." },
      table("Blocks", BLOCK_COLUMNS, district.blocks),
    ),
  );
}

/**
 * @param {District} district
 * @param {OnDay} onDay
 */
async function mapAndDay(district, onDay) {
  const [{ features }, studies] = await Promise.all([
    get(`/districts/${district.id}/buildings`, { Accept: "application/geo+json" }),
    studiesOf(district.id),
  ]);
  const footprints = new Footprints(features);
  const { element, side, showDay } = explorer(district, footprints);
  const shown = studies.find((study) => study.id === queryValue("study")) ?? studies.at(0);
  const simulate = mayWrite() && deferred("Loading", () => studyForm(district.id, shown?.request));
  if (!shown) {
    const lead = "To colour the map by power, indoor temperature and street heating.";
    const none = empty("No day has been simulated", "An aggregator or an operator can simulate one.");
    side.append(simulate ? card({ title: "Simulate a day", lead }, simulate) : none);
    return element;
  }
  const notes = stack();
  side.append(
    jobView(`/heat-studies/${shown.id}`, async (/** @type {Study} */ study) => {
      showDay(await readDay(shown.id, study, footprints.buildings));
      fill(notes, warnings(study.warnings));
      onDay(study, shown.request);
      return undefined;
    }),
  );
  const earlier = studies.length > 1 && fields(studyChoice(studies, shown));
  return [element, notes, (simulate || earlier) && card({ title: "Another day" }, earlier, simulate)];
}

/**
 * @param {StudyJob[]} studies
 * @param {StudyJob} shown
 */
function studyChoice(studies, shown) {
  const text = (/** @type {StudyJob} */ study) => `${date(study.request.start)} (run ${stamp(study.createdAt)})`;
  const choice = selectField(
    "Day on the map",
    studies.map((study) => [study.id, text(study)]),
    { value: shown.id },
  );
  choice.input.addEventListener("change", () => navigate(`${location.pathname}?study=${choice.value()}`));
  return choice;
}

/** @param {Study} study */
function summary({ series, energyKwh, peakKw, maxCanopyRiseK }) {
  const load = `${energy(energyKwh.withWasteHeat)}, peaks at ${power(peakKw.withWasteHeat)}`;
  return `On ${date(series.time[0])} cooling takes ${load} and warms a street by up to ${quantity(maxCanopyRiseK, "K", 2)}.`;
}
