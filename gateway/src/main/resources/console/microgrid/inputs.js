// Fields that are named after the request's, so that a form is a table of names and labels.
import { Problem } from "../api/problem.js";
import { nameOf } from "../district/names.js";
import { h } from "../ui/dom.js";
import { numberField, textField } from "../ui/fields.js";

/** @import { Profile, UploadedSeries } from "./types.js" */
/** @typedef {{element: HTMLElement, value: () => any}} Input */
/** @typedef {(value: any) => Input} Maker makes a field that starts with a value */

/**
 * @param {Record<string, Maker>} makers by the name of a field of the request
 * @param {Record<string, any>} before
 */
export function inputs(makers, before) {
  const made = Object.entries(makers).map(([name, make]) => ({ name, ...make(before[name] ?? undefined) }));
  return {
    parts: made.map(({ element }) => element),
    value: () => Object.fromEntries(made.map(({ name, value }) => [name, value()])),
  };
}

/**
 * @param {string} label
 * @param {Parameters<typeof numberField>[1]} [options]
 * @returns {Maker}
 */
export const amount = (label, options) => (value) => numberField(label, { ...options, value });

/**
 * @param {string} label
 * @param {string} [placeholder] what an empty field stands for
 */
export const optionalAmount = (label, placeholder = "0") => amount(label, { optional: true, min: 0, placeholder });

/**
 * @param {string} label
 * @param {Parameters<typeof textField>[1]} [options]
 * @returns {Maker}
 */
export const text = (label, options) => (value) => {
  const field = textField(label, { ...options, value });
  return { ...field, value: () => field.value() || undefined };
};

/**
 * @param {string} label
 * @param {string} hint
 * @returns {Maker}
 */
export const amounts = (label, hint) => (value) => {
  const field = textField(label, { value: value?.join(" "), hint, optional: true });
  return { ...field, value: () => numbersIn(field.value(), label) };
};

/**
 * Numbers, as they are typed or pasted from a spreadsheet's column, or else one of the uploaded series.
 * @param {string} label
 * @param {UploadedSeries["measure"]} measure
 * @param {UploadedSeries[]} uploads
 * @param {{optional?: boolean, placeholder?: string}} [options]
 * @returns {Maker}
 */
export const profile = (label, measure, uploads, options) => (/** @type {Profile | undefined} */ before) => {
  const field = textField(label, { ...options, value: before?.values?.join(" ") ?? before?.constant?.toString() });
  const fitting = uploads.filter((upload) => upload.measure === measure);
  const source = h(
    "select",
    { "aria-label": `Source of ${label}` },
    h("option", { value: "" }, "These numbers"),
    fitting.map((upload) =>
      h("option", { value: upload.id, selected: upload.id === before?.seriesId }, nameOf(upload)),
    ),
  );
  const follow = () => (field.input.disabled = Boolean(source.value));
  source.addEventListener("change", follow);
  follow();
  if (fitting.length) {
    field.element.append(source);
  }
  return {
    element: field.element,
    value() {
      if (source.value) {
        return { seriesId: source.value };
      }
      const values = numbersIn(field.value(), label);
      return values.length > 1 ? { values } : values.length ? { constant: values[0] } : undefined;
    },
  };
};

/**
 * A comma without a space is refused: it could be a decimal mark, a mark of thousands or a separator.
 * @param {string} typed
 * @param {string} label
 */
function numbersIn(typed, label) {
  return typed
    .split(/,?\s+|;/)
    .filter(Boolean)
    .map((word, place) => {
      const value = Number(word.replace("−", "-"));
      if (!Number.isFinite(value)) {
        const advice = "Put spaces between numbers, and write them like 1250.5.";
        throw new Problem(`${label}: "${word}", in place ${place + 1}, is not a number. ${advice}`);
      }
      return value;
    });
}
