import { all, get, post } from "../api/client.js";
import { mayWrite } from "../api/session.js";
import { navigate, queryValue } from "../app/router.js";
import { DISTRICTS } from "../district/names.js";
import { settingFields, uploadField } from "../district/setting.js";
import { linkButton } from "../ui/buttons.js";
import { h } from "../ui/dom.js";
import { fields, form, group } from "../ui/form.js";
import { page } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { onSiteClock } from "../ui/time.js";
import { ALLOCATIONS } from "./names.js";
import { orderRows } from "./order-rows.js";
import { orderSettings } from "./order-settings.js";

/** @import { PlanRequest } from "./types.js" */

export async function orderPage() {
  const lead = "Leave some hours before an order for the buildings to prepare, and some after it to recover.";
  return page({ title: "New order", lead, parent: ALLOCATIONS }, await content());
}

async function content() {
  if (!mayWrite()) {
    return empty("A viewer cannot enter orders", "Sign in as an aggregator or an operator.");
  }
  const [districts, weather, before] = await Promise.all([all("/districts"), all("/weather"), requestToChange()]);
  if (!districts.length || !weather.length) {
    const missing = districts.length ? "weather" : "districts";
    return empty(
      `No ${missing} yet`,
      "A plan needs footprints and weather.",
      linkButton("Upload them", DISTRICTS.path, { kind: "primary" }),
    );
  }
  const district = uploadField("District", districts, before?.districtId ?? queryValue("district"));
  const setting = await settingFields(
    weather,
    before ?? { weatherId: queryValue("weather"), start: queryValue("start"), timeZone: queryValue("zone") },
  );
  const orders = orderRows(setting.start, before?.orders);
  const settings = orderSettings(before ?? {});

  async function submit() {
    const { id } = await post("/allocations", {
      ...before,
      districtId: district.value(),
      blocks: district.value() === before?.districtId ? before.blocks : undefined,
      ...setting.value(),
      orders: orders.value(setting.zone.value()),
      ...settings.value(),
    });
    navigate(`${ALLOCATIONS.path}/${id}`);
  }

  const where = group("Where and when", fields(district, setting.weather, setting.start, setting.zone));
  return h("div", { class: "card" }, form("Plan", submit, where, group("Orders", orders), settings));
}

/**
 * The request of the plan that the address names, with its times on the site's clock.
 * @returns {Promise<PlanRequest | undefined>}
 */
async function requestToChange() {
  const id = queryValue("from");
  if (!id) {
    return undefined;
  }
  /** @type {{request: PlanRequest}} */
  const { request } = await get(`/allocations/${encodeURIComponent(id)}`);
  const local = (/** @type {string} */ time) => onSiteClock(time, request);
  const orders = request.orders.map((order) => ({ ...order, start: local(order.start), end: local(order.end) }));
  return { ...request, start: local(request.start), orders };
}
