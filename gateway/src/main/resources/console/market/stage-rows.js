import { button } from "../ui/buttons.js";
import { h } from "../ui/dom.js";
import { numberField } from "../ui/fields.js";

/** @import { Stage } from "./types.js" */

/**
 * The stages of a cost curve, to edit. Adding or removing one is a change, like typing.
 * @param {Partial<Stage>[]} stages
 * @param {number} fewest how many must stay
 */
export function stageRows(stages, fewest) {
  /** @type {Map<HTMLElement, () => Partial<Stage>>} */
  const rows = new Map();
  const another = button("Add a stage", () => add({}).focus(), { kind: "quiet", icon: "add" });
  const element = h("div", { class: "stages" }, another);

  /** @param {Partial<Stage>} stage */
  function add(stage) {
    const kw = numberField("Stage (kW)", { value: stage.kw, min: 0 });
    const slope = numberField("Price rise with each kW", { value: stage.slope, min: 0 });
    const remove = removeButton("Remove this stage", () => {
      rows.delete(line);
      line.remove();
      another.focus();
      element.dispatchEvent(new Event("change", { bubbles: true }));
    });
    remove.classList.toggle("kept", rows.size < fewest);
    const line = h("div", { class: "stage" }, kw.element, slope.element, remove);
    rows.set(line, () => ({ kw: kw.value(), slope: slope.value() }));
    another.before(line);
    return kw.input;
  }

  stages.forEach(add);
  return { element, value: () => [...rows.values()].map((read) => read()) };
}

/**
 * @param {string} label for those who do not see the cross
 * @param {() => void} remove
 */
export function removeButton(label, remove) {
  return h(
    "button",
    { type: "button", class: "button quiet", "aria-label": label, title: label, onclick: remove },
    "×",
  );
}
