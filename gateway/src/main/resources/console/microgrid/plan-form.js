import { numberField } from "../ui/fields.js";
import { fields, group, line } from "../ui/form.js";
import { rows } from "../ui/rows.js";
import { onSiteClock } from "../ui/time.js";
import { moveWithDay, windowFields } from "../ui/window.js";
import { PLAN, WINDOW } from "./examples.js";
import { inputs } from "./inputs.js";
import { formPage, PLANS } from "./kinds.js";
import { EQUAL_STEPS, OFFER_FIELDS, siteFields, startFields } from "./site-fields.js";

export function planForm() {
  return formPage(PLANS, PLAN, (before, uploads) => {
    const when = startFields(before, "datetime-local");
    const hours = numberField("Horizon (hours)", { value: before.hours, min: 1, step: 1 });
    const site = siteFields(before, uploads, EQUAL_STEPS);
    const at = (/** @type {string} */ time) => `${when.start.value().slice(0, 10)}T${time}`;
    const blank = () => ({ start: at("11:00"), end: at("14:00"), ...WINDOW });
    const drafts = before.regulation.map((window) => ({
      ...window,
      start: onSiteClock(window.start, before),
      end: onSiteClock(window.end, before),
    }));
    const windows = rows({ name: "Window", add: "Add a window", blank }, drafts, (draft) => {
      const [times, offer] = [windowFields(draft), inputs(OFFER_FIELDS, draft)];
      return { element: line(times, ...offer.parts), times, offer };
    });
    moveWithDay(when.start, () => windows.entries().map(({ times }) => times));
    return {
      parts: [
        group("When", fields(when.start, when.zone, hours)),
        ...site.parts,
        group("Peak regulation: windows that pay for importing more", windows),
        site.settings,
      ],
      value: () => ({
        ...before,
        ...when.value(),
        hours: hours.value(),
        ...site.value(),
        regulation: windows
          .entries()
          .map(({ times, offer }) => ({ ...times.value(when.zone.value()), ...offer.value() })),
      }),
    };
  });
}
