import { Problem } from "../api/problem.js";
import { button } from "../ui/buttons.js";
import { h } from "../ui/dom.js";
import { checkField } from "../ui/fields.js";
import { row, stack } from "../ui/layout.js";

/**
 * Several things to choose among. Its value is their ids, or undefined for all, as the API takes it.
 * @param {{id: string, name: string, hint: string}[]} items
 * @param {string[]} [chosen] all unless given
 */
export function checkList(items, chosen) {
  const boxes = items.map(({ id, name, hint }) => ({
    id,
    ...checkField(name, { hint, value: chosen?.includes(id) ?? true }),
  }));
  const setAll = (/** @type {boolean} */ checked) => () =>
    boxes.forEach(({ input }) => Object.assign(input, { checked }));
  const list = h(
    "div",
    { class: "fields check-list" },
    boxes.map((box) => box.element),
  );
  return {
    element: stack(list, boxes.length > 1 && row(button("All", setAll(true)), button("None", setAll(false)))),
    value() {
      const ids = boxes.filter((box) => box.value()).map((box) => box.id);
      if (!ids.length) {
        throw new Problem("Nothing in the list is ticked. Tick at least one.");
      }
      return ids.length === boxes.length ? undefined : ids;
    },
  };
}
