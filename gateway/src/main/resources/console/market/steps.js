import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";

/**
 * Stages in their order, and how far something has come through them.
 * @param {string[]} names
 * @param {number} done how many are over
 * @param {boolean} stopped whether it was cancelled in the next one
 */
export function steps(names, done, stopped) {
  const items = names.map((name, i) => {
    const state = i < done ? "done" : i > done ? "to come" : stopped ? "cancelled" : "now";
    const mark = state === "done" ? icon("good") : state === "cancelled" ? "×" : i + 1;
    return h(
      "li",
      { "data-state": state, "aria-current": state === "now" && "step" },
      h("span", { class: "mark", role: "img", "aria-label": state }, mark),
      h("span", {}, name),
    );
  });
  return h("ol", { class: "steps", "aria-label": "Stages" }, items);
}
