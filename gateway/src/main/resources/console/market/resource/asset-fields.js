// What a resource stands for: a site, a fleet, or blocks of a district.
import { all } from "../../api/client.js";
import { belongsToMe } from "../../api/session.js";
import { uploadField } from "../../district/setting.js";
import { fill } from "../../ui/dom.js";
import { numberField } from "../../ui/fields.js";
import { fields } from "../../ui/form.js";
import { counted } from "../../ui/format.js";
import { stack } from "../../ui/layout.js";
import { checkList } from "../check-list.js";

/** @import { District } from "../../district/types.js" */
/** @import { Fleet } from "../../fleet/types.js" */
/** @import { Resource } from "../types.js" */
/** @typedef {{label: string, element: HTMLElement, value: () => object}} Asset */

/**
 * The fields of each kind that the organisation has something for.
 * @param {Partial<Resource>} before
 * @returns {Promise<Record<string, Asset>>}
 */
export async function assetFields(before) {
  const own = async (/** @type {string} */ path) => (await all(path)).filter(belongsToMe);
  const [fleets, districts] = await Promise.all([own("/fleets"), own("/districts")]);
  return {
    site: siteFields(before.site),
    ...(fleets.length > 0 && { fleet: fleetFields(fleets, before.fleet) }),
    ...(districts.length > 0 && { district: districtFields(districts, before.district) }),
  };
}

/** @param {Resource["site"]} before */
function siteFields(before) {
  const reduceKw = numberField("Can shed (kW)", { value: before?.reduceKw, min: 0 });
  const increaseKw = numberField("Can add (kW)", { value: before?.increaseKw ?? 0, min: 0 });
  return {
    label: "A site that steers itself",
    element: fields(reduceKw, increaseKw),
    value: () => ({ reduceKw: reduceKw.value(), increaseKw: increaseKw.value() }),
  };
}

/**
 * @param {Fleet[]} fleets
 * @param {Resource["fleet"]} before
 */
function fleetFields(fleets, before) {
  const fleet = uploadField("Fleet", fleets, before?.fleetId);
  const rise = numberField("Allowed rise (K)", {
    value: before?.allowedRiseK ?? 1,
    min: 0,
    hint: "Above the deadband",
  });
  const drop = numberField("Allowed drop (K)", {
    value: before?.allowedDropK ?? 0,
    min: 0,
    hint: "Below the deadband",
  });
  return {
    label: "A fleet of on/off units",
    element: fields(fleet, rise, drop),
    value: () => ({ fleetId: fleet.value(), allowedRiseK: rise.value(), allowedDropK: drop.value() }),
  };
}

/**
 * @param {District[]} districts
 * @param {Resource["district"]} before
 */
function districtFields(districts, before) {
  const district = uploadField("District", districts, before?.districtId);
  const blockList = () =>
    checkList(
      districts
        .filter(({ id }) => id === district.value())
        .flatMap(({ blocks }) => blocks)
        .map(({ id, buildingCount }) => ({ id, name: id, hint: counted(buildingCount, "building") })),
      district.value() === before?.districtId ? before.blocks : undefined,
    );
  let blocks = blockList();
  const place = stack(blocks.element);
  district.input.addEventListener("change", () => {
    blocks = blockList();
    fill(place, blocks.element);
  });
  return {
    label: "Blocks of a district",
    element: stack(fields(district), place),
    value: () => ({ districtId: district.value(), blocks: blocks.value() }),
  };
}
