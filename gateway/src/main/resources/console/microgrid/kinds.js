// The three kinds of work on a site, and what their pages share.
import { all, get, post } from "../api/client.js";
import { mayWrite } from "../api/session.js";
import { navigate, queryValue } from "../app/router.js";
import { deleteButton, linkButton } from "../ui/buttons.js";
import { h } from "../ui/dom.js";
import { form } from "../ui/form.js";
import { counted, energy } from "../ui/format.js";
import { jobView } from "../ui/job.js";
import { page } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { date, onSiteClock } from "../ui/time.js";

/** @import { Site, SiteRequest, UploadedSeries } from "./types.js" */
/** @typedef {{noun: string, title: string, verb: string, api: string, path: string}} Kind */

export const MICROGRIDS = { title: "Micro-grids", path: "/console/microgrids" };

/** @type {Kind} */
export const PLANS = {
  noun: "plan",
  title: "Day-ahead plan",
  verb: "Plan",
  api: "/microgrid-plans",
  path: `${MICROGRIDS.path}/plans`,
};

/** @type {Kind} */
export const STUDIES = {
  noun: "study",
  title: "Study",
  verb: "Run the study",
  api: "/microgrid-studies",
  path: `${MICROGRIDS.path}/studies`,
};

/** @type {Kind} */
export const COORDINATIONS = {
  noun: "coordination",
  title: "Coordination",
  verb: "Coordinate",
  api: "/coordinations",
  path: `${MICROGRIDS.path}/coordinations`,
};

/** @param {SiteRequest} request */
export const firstDay = (request) => date(onSiteClock(request.start, request));

/** @param {Site} site gives "600 kWh battery, 1,000 rooms" */
export function equipmentOf({ battery, rooms, fleetId }) {
  const count = (rooms ?? []).reduce((sum, group) => sum + group.count, 0);
  const parts = [battery ? `${energy(battery.capacityKwh)} battery` : "No battery"];
  return [...parts, count && counted(count, "room"), fleetId && "a fleet"].filter(Boolean).join(", ");
}

/**
 * A form that starts from the job that the address names, or else from a generated example.
 * @template {SiteRequest} Q
 * @param {Kind} kind
 * @param {Q} example
 * @param {(before: Q, uploads: UploadedSeries[]) => {parts: import("../ui/form.js").FormPart[], value: () => object}} build
 */
export async function formPage(kind, example, build) {
  const head = { title: `New ${kind.noun}`, parent: MICROGRIDS };
  if (!mayWrite()) {
    return page(head, empty(`A viewer cannot start a ${kind.noun}`, "Sign in as an aggregator or an operator."));
  }
  const from = queryValue("from");
  const [job, uploads] = await Promise.all([from && get(`${kind.api}/${encodeURIComponent(from)}`), all("/series")]);
  const before = from ? job.request : example;
  const { parts, value } = build(before, uploads);
  const submit = async () => navigate(`${kind.path}/${(await post(kind.api, value())).id}`);
  const lead = from ? undefined : "Filled in with a generated site. Run it as it is, or enter your own.";
  return page({ ...head, lead }, h("div", { class: "card" }, form(kind.verb, submit, ...parts)));
}

/**
 * @template {SiteRequest} Q
 * @template R
 * @param {Kind} kind
 * @param {string} id
 * @param {(request: Q) => string} describe
 * @param {(result: R, request: Q) => import("../ui/dom.js").Child} show
 */
export async function resultPage(kind, id, describe, show) {
  const path = `${kind.api}/${id}`;
  /** @type {{request: Q}} */
  const { request } = await get(path);
  const again = () => mayWrite() && linkButton("Change and run again", `${kind.path}/new?from=${id}`);
  return page(
    {
      title: `${kind.title}, ${firstDay(request)}`,
      lead: describe(request),
      parent: MICROGRIDS,
      actions: [deleteButton(`this ${kind.noun}`, path, MICROGRIDS.path), again()],
    },
    jobView(path, (/** @type {R} */ result) => show(result, request), again()),
  );
}
