import { get, post, put } from "../../api/client.js";
import { belongsToMe, mayWrite } from "../../api/session.js";
import { navigate } from "../../app/router.js";
import { fill, h } from "../../ui/dom.js";
import { checkField, numberField, selectField, textField, zoneField } from "../../ui/fields.js";
import { fields, form, group } from "../../ui/form.js";
import { page, stack } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { placeOf, RESOURCES } from "../places.js";
import { stageRows } from "../stage-rows.js";
import { assetFields } from "./asset-fields.js";

/** @import { Resource } from "../types.js" */

/**
 * Enrols a resource, or changes the terms of the one that the address names.
 * @type {import("../../app/router.js").Page}
 */
export async function enrolPage({ id }) {
  /** @type {Resource | undefined} */
  const before = id ? await get(`/resources/${id}`) : undefined;
  const head = before
    ? { title: "Change the terms", lead: "For events that are posted from now on.", parent: placeOf(RESOURCES, before) }
    : { title: "Enrol a resource", lead: "Once, for every event that is posted afterwards.", parent: RESOURCES };
  if (!mayWrite() || (before && !belongsToMe(before))) {
    return page(
      head,
      empty("Only its owner sets a resource's terms", "Sign in as an aggregator of that organisation."),
    );
  }
  return page(head, h("div", { class: "card" }, await termsForm(before ?? {})));
}

/** @param {Partial<Resource>} before */
async function termsForm(before) {
  const assets = await assetFields(before);
  const name = textField("Name", { value: before.name, hint: "Its name in auctions. It cannot change." });
  name.input.disabled = Boolean(before.id);
  const kind = selectField(
    "Kind",
    Object.entries(assets).map(([value, { label }]) => [value, label]),
    { value: before.kind, hint: "Upload a fleet or a district to choose it" },
  );
  const zone = zoneField(before.meter?.timeZone);
  const asset = stack(assets[kind.value()].element);
  kind.input.addEventListener("change", () => fill(asset, assets[kind.value()].element));
  const cost = costFields(before.cost);
  const autoBid = checkField("Bid automatically", {
    value: before.autoBid,
    hint: "In every event, as far as its firm capacity and the price cap allow",
  });

  async function submit() {
    const terms = {
      name: name.value(),
      [kind.value()]: assets[kind.value()].value(),
      cost: cost.value(),
      meter: { timeZone: zone.value() },
      autoBid: autoBid.value(),
    };
    const { id } = await (before.id ? put(`/resources/${before.id}`, terms) : post("/resources", terms));
    navigate(`${RESOURCES.path}/${id}`);
  }

  return form(
    before.id ? "Save" : "Enrol",
    submit,
    group("What it is", fields(name, kind, zone), asset),
    group("What it costs", cost, autoBid),
  );
}

/** @param {Resource["cost"]} before */
function costFields(before) {
  const startPrice = numberField("Start price (per kW)", {
    value: before?.startPricePerKw,
    min: 0,
    hint: "Without stages, that of every kW",
  });
  const share = numberField("Building's share of the surplus", { value: before?.surplusShare ?? 0.5, min: 0, max: 1 });
  const stages = stageRows(before?.stages ?? [], 0);
  return {
    element: stack(fields(startPrice, share), stages.element),
    value: () => ({ startPricePerKw: startPrice.value(), surplusShare: share.value(), stages: stages.value() }),
  };
}
