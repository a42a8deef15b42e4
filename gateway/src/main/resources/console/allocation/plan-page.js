import { download, get, withQuery } from "../api/client.js";
import { mayWrite } from "../api/session.js";
import { DISTRICTS } from "../district/names.js";
import { deleteButton, linkButton } from "../ui/buttons.js";
import { selectField, textField } from "../ui/fields.js";
import { fields, form } from "../ui/form.js";
import { energy, money, number, power, quantity } from "../ui/format.js";
import { jobView } from "../ui/job.js";
import { badge, card, columns, facts, figures, notice, page, warnings } from "../ui/layout.js";
import { date, onSiteClock, zoneOf } from "../ui/time.js";
import { ALLOCATIONS, districtNames, ordersOf } from "./names.js";
import { comfortChart, payoutChart, powerChart, responseChart } from "./plan-charts.js";

/** @import { Plan, PlanRequest } from "./types.js" */

/** @type {import("../app/router.js").Page} */
export async function planPage({ id }) {
  const path = `/allocations/${id}`;
  /** @type {[{request: PlanRequest}, Map<string, string>]} */
  const [{ request }, names] = await Promise.all([get(path), districtNames()]);
  const start = onSiteClock(request.start, request);
  const again = () => mayWrite() && linkButton("Change and plan again", `${ALLOCATIONS.path}/new?from=${id}`);
  const map = names.has(request.districtId) && linkButton("Open the map", `${DISTRICTS.path}/${request.districtId}`);
  return page(
    {
      title: `${names.get(request.districtId) ?? "A deleted district"}, ${date(start)}`,
      lead: `${ordersOf(request)} (${zoneOf(start)})`,
      parent: ALLOCATIONS,
      actions: [deleteButton("this plan", path, ALLOCATIONS.path), map, again()],
    },
    jobView(
      path,
      (/** @type {Plan} */ plan) => [
        plan.reason && notice("warning", plan.reason),
        warnings(plan.warnings),
        keyFigures(plan),
        columns(powerChart(plan, request.orders), responseChart(plan, request.orders)),
        columns(comfortChart(plan, request.orders), payoutChart(plan)),
        columns(replay(plan), schedule(path, plan)),
      ],
      again(),
    ),
  );
}

/** @param {Plan} plan */
function keyFigures({ outcome, responseKwh, shortfallKwh, value, independentValue, check }) {
  const met = outcome === "met";
  return figures(
    {
      label: "Outcome",
      value: met ? badge("good", "Met") : badge("warning", "Short"),
      note: met ? "In every step" : `${energy(shortfallKwh)} missing`,
    },
    { label: "Response", value: energy(responseKwh), note: "In the orders' directions" },
    { label: "Value", value: money(value), note: `${money(independentValue)} if each acted alone` },
    {
      label: "Buildings out of band",
      value: check.buildingsOutOfBand ? badge("bad", number(check.buildingsOutOfBand)) : "0",
      note: "Because of the plan, in its replay",
    },
  );
}

/** @param {Plan} plan */
function replay({ check, reboundLimitKw }) {
  return card(
    { title: "Replay", lead: "The schedule, run again by a model that had no part in planning it" },
    facts({
      "Largest delivery error": quantity(check.maxDeliveryErrorKw, "kW", 1),
      "Largest rebound": `${power(check.maxReboundKw)}, of ${power(reboundLimitKw)} allowed`,
      "Furthest that the plan pushes a building out of band": quantity(check.maxBandExcessK, "K", 2),
      "Buildings out of band even without an order": number(check.baselineBuildingsOutOfBand),
      "Buildings asked for more than they can give": number(check.buildingsOutOfPowerRange),
    }),
  );
}

/**
 * @param {string} path
 * @param {Plan} plan
 */
function schedule(path, { blocks }) {
  const block = selectField("Block", [
    ["", "All blocks"],
    ...blocks.map(({ id }) => /** @type {[string, string]} */ ([id, id])),
  ]);
  const building = textField("Building", { optional: true, placeholder: "All, or one ID" });
  const save = () =>
    download(
      withQuery(`${path}/schedule`, { block: block.value() || undefined, building: building.value() || undefined }),
      "schedule.csv",
    );
  return card(
    { title: "Schedule", lead: "Baseline, planned power and indoor temperature for each building and step" },
    form("Download CSV", save, fields(block, building)),
  );
}
