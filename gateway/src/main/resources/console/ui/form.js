import { whileBusy } from "./buttons.js";
import { fill, h } from "./dom.js";
import { notice, row } from "./layout.js";

/** @typedef {import("./dom.js").Part | {element: HTMLElement}} FormPart a field, or anything else to show */

/** @param {FormPart[]} parts */
function elements(parts) {
  return parts.map((part) => (part && typeof part === "object" && "element" in part ? part.element : part));
}

/**
 * A form that keeps what was typed when it is refused, and shows why.
 * @param {string} verb the label of its button
 * @param {() => unknown} submit
 * @param {...FormPart} parts
 */
export function form(verb, submit, ...parts) {
  const refusal = h("div");
  const button = h("button", { class: "button primary" }, verb);
  const onsubmit = (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    fill(refusal);
    whileBusy(button, submit, (message) => fill(refusal, notice("bad", message)));
  };
  return h("form", { class: "stack", onsubmit }, elements(parts), refusal, row(button));
}

/** @param {...FormPart} parts fields side by side, as many as fit */
export function fields(...parts) {
  return h("div", { class: "fields" }, elements(parts));
}

/** @param {...FormPart} parts short fields, more of which fit side by side */
export function shortFields(...parts) {
  return h("div", { class: "fields short" }, elements(parts));
}

/** @param {...FormPart} parts fields that share one line, if they can */
export function line(...parts) {
  return h("div", { class: "field-line" }, elements(parts));
}

/**
 * @param {string} legend
 * @param {...FormPart} parts
 */
export function group(legend, ...parts) {
  return h("fieldset", { class: "stack" }, h("legend", {}, legend), elements(parts));
}

/**
 * Settings that few need, folded away. They unfold if the browser finds fault with one.
 * @param {string} summary
 * @param {...FormPart} parts
 */
export function folded(summary, ...parts) {
  const details = h("details", { class: "folded" }, h("summary", {}, summary), fields(...parts));
  details.addEventListener("invalid", () => (details.open = true), { capture: true });
  return details;
}
