// The map's day is a heat study that keeps its frames.
import { all, get, post } from "../api/client.js";
import { keepInQuery, reload } from "../app/router.js";
import { linkButton } from "../ui/buttons.js";
import { fields, form } from "../ui/form.js";
import { empty } from "../ui/states.js";
import { DISTRICTS } from "./names.js";
import { settingFields } from "./setting.js";

/** @import { Day, Study, StudyRequest, Weather } from "./types.js" */
/** @typedef {import("../api/jobs.js").Job<StudyRequest, Study>} StudyJob */

/** Half hours keep the largest district within the limit on frames. */
const FRAME_MINUTES = 30;
const FRAMES_AT_ONCE = 4;

/** @param {StudyRequest} request */
export function startStudy(request) {
  return post("/heat-studies", { ...request, reportMinutes: FRAME_MINUTES, frames: true });
}

/**
 * The studies that a district's map can show, newest first.
 * @param {string} districtId
 */
export async function studiesOf(districtId) {
  /** @type {StudyJob[]} */
  const jobs = await all("/heat-studies");
  return jobs.filter(({ request }) => request.districtId === districtId && request.frames);
}

/**
 * @param {string} districtId
 * @param {StudyRequest} [before]
 */
export async function studyForm(districtId, before) {
  /** @type {Weather[]} */
  const weather = await all("/weather");
  if (!weather.length) {
    return empty("No weather yet", "A simulation needs a weather file.", linkButton("Upload weather", DISTRICTS.path));
  }
  const setting = await settingFields(weather, before);
  const submit = async () => {
    await startStudy({ districtId, ...setting.value() });
    keepInQuery("study", undefined);
    reload();
  };
  return form("Simulate", submit, fields(setting.weather, setting.start, setting.zone));
}

/**
 * Reads all of a study's frames, so that the slider never waits.
 * @param {string} id
 * @param {Study} study
 * @param {import("../map/footprints.js").Building[]} buildings
 * @returns {Promise<Day>}
 */
export async function readDay(id, study, buildings) {
  const path = `/heat-studies/${id}/frames`;
  /** @type {{buildingId: string[]}} */
  const { buildingId } = await get(path);
  const places = new Map(buildingId.map((building, place) => [building, place]));
  const order = buildings.map((building) => Number(places.get(building.building_id)));
  const inOrder = (/** @type {number[]} */ values) => new Float32Array(order.map((place) => values[place]));
  /** @type {Day} */
  const day = { ...study, powerKw: [], indoorC: [] };
  const unread = study.series.time.keys();
  const read = async () => {
    for (const interval of unread) {
      /** @type {{powerKw: number[], indoorC: number[]}} */
      const frame = await get(`${path}/${interval}`);
      day.powerKw[interval] = inOrder(frame.powerKw);
      day.indoorC[interval] = inOrder(frame.indoorC);
    }
  };
  await Promise.all(Array.from({ length: FRAMES_AT_ONCE }, read));
  return day;
}
