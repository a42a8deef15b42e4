import { button } from "../../ui/buttons.js";
import { h } from "../../ui/dom.js";
import { numberField, textField } from "../../ui/fields.js";
import { row, stack } from "../../ui/layout.js";
import { removeButton, stageRows } from "../stage-rows.js";

/** @typedef {Partial<Omit<import("../types.js").Building, "stages">> & {stages?: Partial<import("../types.js").Stage>[]}} Draft */

/**
 * A bid's buildings, to edit. Removing one is a change, like typing.
 * @param {Draft[]} drafts
 */
export function bidRows(drafts) {
  const list = h("div", { class: "bid-rows" });
  /** @type {Set<ReturnType<typeof buildingRow>>} */
  const rows = new Set();
  const another = button("Add a building", () => add({}).focus(), { icon: "add" });

  /** @param {Draft} draft */
  function add(draft) {
    const building = buildingRow(draft, () => {
      rows.delete(building);
      building.element.remove();
      another.focus();
      list.dispatchEvent(new Event("change", { bubbles: true }));
    });
    rows.add(building);
    list.append(building.element);
    return building;
  }

  drafts.forEach(add);
  return { element: stack(list, row(another)), value: () => ({ buildings: [...rows].map((one) => one.value()) }) };
}

/**
 * @param {Draft} draft
 * @param {() => void} onRemove
 */
function buildingRow(draft, onRemove) {
  const name = textField("Building", { value: draft.buildingId });
  const startPrice = numberField("Start price", { value: draft.startPricePerKw, min: 0 });
  const share = numberField("Its share", { value: draft.surplusShare ?? 0.5, min: 0, max: 1 });
  const lowest = numberField("Lowest share", { value: draft.minSurplusShare, min: 0, max: 1, optional: true });
  const stages = stageRows(draft.stages ?? [{}], 1);
  return {
    element: h(
      "div",
      { class: "building", role: "group", "aria-label": "A building's offer" },
      removeButton("Remove this building", onRemove),
      [name, startPrice, share, lowest, stages].map((part) => part.element),
    ),
    focus: () => name.input.focus(),
    value: () => ({
      buildingId: name.value(),
      startPricePerKw: startPrice.value(),
      surplusShare: share.value(),
      minSurplusShare: lowest.value(),
      stages: stages.value(),
    }),
  };
}
