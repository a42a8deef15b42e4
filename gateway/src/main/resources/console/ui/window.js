// A period in a form, on the site's clock.
import { textField } from "./fields.js";
import { line } from "./form.js";
import { inZone, plusMinutes } from "./time.js";

/** @param {{start: string, end: string}} draft */
export function windowFields(draft) {
  const start = textField("From", { type: "datetime-local", value: draft.start.slice(0, 16) });
  const end = textField("Until", { type: "datetime-local", value: draft.end.slice(0, 16) });
  return {
    element: line(start, end),
    parts: [start, end],
    value: (/** @type {string} */ zone) => ({ start: inZone(start.value(), zone), end: inZone(end.value(), zone) }),
  };
}

/**
 * Keeps periods at their times of day when the start of the horizon moves to another day.
 * @param {import("./fields.js").Field<string>} start
 * @param {() => ReturnType<typeof windowFields>[]} windows
 */
export function moveWithDay(start, windows) {
  const dayMinutes = () => Date.parse(start.value().slice(0, 10)) / 60_000;
  let last = dayMinutes();
  start.input.addEventListener("change", () => {
    // A date that is still being typed can have a year of 2, or of 20255.
    if (/^[1-8]\d{3}-/.test(start.value())) {
      for (const field of windows().flatMap(({ parts }) => parts.filter((part) => part.value()))) {
        field.input.value = plusMinutes(`${field.value()}Z`, dayMinutes() - last).slice(0, 16);
      }
      last = dayMinutes();
    }
  });
}
