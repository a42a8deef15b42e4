// A field is an element with a label, and a way to read it. It is required unless it is `optional`.
import { h, uniqueId } from "./dom.js";
import { browserZone, offsetIn } from "./time.js";

/**
 * @template T
 * @typedef {{element: HTMLElement, input: HTMLInputElement | HTMLSelectElement, value: () => T}} Field
 */
/** @typedef {{hint?: string, optional?: boolean}} Help */

const ZONE_KEY = "coolflex.zone";

/**
 * @template T
 * @param {string} label
 * @param {HTMLInputElement | HTMLSelectElement} input
 * @param {Help} help
 * @param {() => T} value
 * @returns {Field<T>}
 */
function field(label, input, { hint, optional }, value) {
  input.id = uniqueId();
  input.required = !optional;
  const note = hint && h("small", { id: uniqueId() }, hint);
  if (note) {
    input.setAttribute("aria-describedby", note.id);
  }
  return { element: h("div", { class: "field" }, h("label", { for: input.id }, label), input, note), input, value };
}

/**
 * Also for dates and times, by `type`: those are readings of the site's clock, for `inZone`.
 * @param {string} label
 * @param {Help & {value?: string, placeholder?: string, autocomplete?: string,
 *   type?: "text" | "password" | "date" | "time" | "datetime-local"}} [options]
 */
export function textField(label, { hint, optional, ...attributes } = {}) {
  const input = h("input", { type: "text", spellcheck: "false", ...attributes });
  return field(label, input, { hint, optional }, () => input.value.trim());
}

/**
 * Its value is undefined while it is empty, which JSON and queries leave out.
 * @param {string} label with the unit in brackets
 * @param {Help & {value?: number, placeholder?: string, min?: number, max?: number, step?: number}} [options]
 */
export function numberField(label, { hint, optional, ...attributes } = {}) {
  const input = h("input", { type: "number", step: "any", ...attributes });
  return field(label, input, { hint, optional }, () => (input.value === "" ? undefined : input.valueAsNumber));
}

/**
 * @param {string} label
 * @param {[value: string, text: string][]} choices
 * @param {{hint?: string, value?: string}} [options]
 */
export function selectField(label, choices, { hint, value } = {}) {
  const options = choices.map(([choice, text]) => h("option", { value: choice, selected: choice === value }, text));
  const input = h("select", {}, options);
  return field(label, input, { hint, optional: true }, () => input.value);
}

/** @param {string} [value] */
export function directionField(value) {
  return selectField(
    "Consumption",
    [
      ["reduce", "Reduce"],
      ["increase", "Increase"],
    ],
    { value },
  );
}

/**
 * @param {string} label
 * @param {{hint?: string, value?: boolean}} [options]
 */
export function checkField(label, { hint, value } = {}) {
  const input = h("input", { type: "checkbox", checked: value });
  return field(label, input, { hint, optional: true }, () => input.checked);
}

/**
 * The site's time zone, as a name or an offset. It starts as the last one that was used, or else the browser's.
 * @param {string} [value]
 * @returns {Field<string>}
 */
export function zoneField(value = localStorage.getItem(ZONE_KEY) ?? browserZone()) {
  const names = Intl.supportedValuesOf("timeZone").map((name) => h("option", { value: name }));
  const list = h("datalist", { id: uniqueId() }, names);
  const text = textField("Site's time zone", { value, hint: "A name, or an offset such as -05:00" });
  text.input.setAttribute("list", list.id);
  text.element.append(list);
  return {
    ...text,
    value() {
      const zone = text
        .value()
        .replace("−", "-")
        .replace(/^(UTC|GMT)(?=[+-])/i, "");
      offsetIn(zone, Date.now()); // Refuses what is no zone, before it is remembered.
      localStorage.setItem(ZONE_KEY, zone);
      return zone;
    },
  };
}

/**
 * A few choices that are all in view, of which one holds.
 * @template {string} T
 * @param {string} label
 * @param {[value: T, text: string][]} choices
 * @param {T} value
 * @param {(value: T) => void} onChange
 */
export function switcher(label, choices, value, onChange) {
  const name = uniqueId();
  const options = choices.map(([choice, text]) =>
    h(
      "label",
      {},
      h("input", { type: "radio", name, checked: choice === value, onchange: () => onChange(choice) }),
      text,
    ),
  );
  return h("div", { class: "switcher", role: "radiogroup", "aria-label": label }, options);
}
