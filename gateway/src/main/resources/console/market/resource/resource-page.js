import { get, post, send } from "../../api/client.js";
import { belongsToMe, mayWrite } from "../../api/session.js";
import { navigate } from "../../app/router.js";
import { xyChart } from "../../chart/xy-chart.js";
import { DISTRICTS } from "../../district/names.js";
import { FLEETS } from "../../fleet/names.js";
import { button, confirmed, linkButton } from "../../ui/buttons.js";
import { fill } from "../../ui/dom.js";
import { counted, percent, power, quantity, sentence } from "../../ui/format.js";
import { card, columns, facts, link, notice, page, stack, warnings } from "../../ui/layout.js";
import { price } from "../call.js";
import { meterUpload } from "../meter-upload.js";
import { placeOf, RESOURCES } from "../places.js";
import { readingsChart } from "./readings-chart.js";

/** @import { Resource } from "../types.js" */

/** @type {import("../../app/router.js").Page} */
export async function resourcePage({ id }) {
  const path = `/resources/${id}`;
  /** @type {Resource} */
  const resource = await get(path);
  const readings = stack(readingsChart(resource));
  const uploaded = stack();

  async function withdraw() {
    if (await confirmed("Withdraw this resource?", "Its readings go with it. This cannot be undone.", "Withdraw it")) {
      await send("DELETE", path);
      navigate(RESOURCES.path);
    }
  }

  /** @param {import("../types.js").Series} series */
  async function addReadings(series) {
    /** @type {{count: number}} */
    const { count } = await post(`${path}/readings`, { seriesId: series.id });
    fill(uploaded, notice("good", `Added ${counted(count, "reading")}.`), warnings(series.warnings));
    fill(readings, readingsChart(await get(path)));
  }

  const upload = meterUpload(() => resource.meter.timeZone, addReadings);
  return page(
    {
      title: resource.name,
      lead: `${sentence(resource.kind)} of ${resource.organisation}`,
      parent: RESOURCES,
      actions: mayWrite() && [
        button("Withdraw", withdraw, { kind: "quiet" }),
        belongsToMe(resource) && linkButton("Change the terms", `${placeOf(RESOURCES, resource).path}/terms`),
      ],
    },
    columns(terms(resource), costChart(resource)),
    readings,
    mayWrite() && card({ title: "Add readings", lead: "They replace any that they overlap" }, upload, uploaded),
  );
}

/** @param {Resource} resource */
function terms({ site, fleet, district, cost, meter, autoBid }) {
  return card(
    { title: "Terms", lead: !cost && "Only its owner sees what it costs" },
    facts({
      ...(site && { "Can shed": power(site.reduceKw), "Can add": power(site.increaseKw) }),
      ...(fleet && {
        Fleet: link(`${FLEETS.path}/${fleet.fleetId}`, "Open the fleet"),
        "Allowed rise": quantity(fleet.allowedRiseK, "K"),
        "Allowed drop": quantity(fleet.allowedDropK, "K"),
      }),
      ...(district && {
        District: link(`${DISTRICTS.path}/${district.districtId}`, "Open the map"),
        Blocks: district.blocks.join(", "),
      }),
      ...(cost && {
        "Start price": `${price(cost.startPricePerKw)} per kW`,
        "Building's share of the surplus": percent(cost.surplusShare, 0),
      }),
      Bids: autoBid ? "Automatically" : "By hand",
      "Meter's time zone": meter.timeZone,
    }),
  );
}

/** @param {Resource} resource */
function costChart({ cost }) {
  if (!cost?.stages.length) {
    return undefined;
  }
  const points = [[0, cost.startPricePerKw]];
  for (const { kw, slope } of cost.stages) {
    const [fromKw, fromPrice] = points[points.length - 1];
    points.push([fromKw + kw, fromPrice + slope * kw]);
  }
  return xyChart({
    title: "Cost curve",
    lead: "What each further kW costs through a whole window",
    height: 200,
    x: { name: "Capacity", unit: "kW", fromZero: true },
    y: { name: "Price", unit: "per kW", fromZero: true },
    series: [{ name: "Marginal cost", points }],
  });
}
