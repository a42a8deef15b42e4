import { checkField } from "../ui/fields.js";
import { fields, folded, group, line } from "../ui/form.js";
import { rows } from "../ui/rows.js";
import { foldDays, repeatDays } from "./daily.js";
import { STUDY } from "./examples.js";
import { amount, amounts, inputs, profile } from "./inputs.js";
import { formPage, STUDIES } from "./kinds.js";
import { OFFER_FIELDS, siteFields, startFields } from "./site-fields.js";

const HELP = "Give one number, the 24 hours of a day that repeats, or equal steps that fill all the days.";

const WINDOW_FIELDS = {
  fromHour: amount("From (hour)", { min: 0, max: 23, step: 1 }),
  toHour: amount("Until (hour)", { min: 1, max: 24, step: 1 }),
  ...OFFER_FIELDS,
};

const COMPARISONS = {
  batteryCapacitiesKwh: amounts("Further battery sizes (kWh)", "Such as 600 2400"),
  perfectForesight: (/** @type {boolean} */ value) =>
    checkField("Perfect foresight", { value, hint: "Decisions see the real PV and prices" }),
};

export function studyForm() {
  return formPage(STUDIES, repeatDays(STUDY), (request, uploads) => {
    const before = foldDays(request);
    const when = startFields(before, "date");
    const length = inputs({ days: amount("Days", { min: 1, max: 366, step: 1 }) }, before);
    const site = siteFields(before, uploads, HELP, {
      realTimePricePerKwh: profile("Real-time price (per kWh)", "price", uploads),
    });
    const blank = () => STUDY.regulation[0];
    const windows = rows({ name: "Window", add: "Add a window", blank }, before.regulation, (draft) => {
      const { parts, value } = inputs(WINDOW_FIELDS, draft);
      return { element: line(...parts), value };
    });
    const comparisons = inputs(COMPARISONS, before);
    return {
      parts: [
        group("When", fields(when.start, when.zone, ...length.parts)),
        ...site.parts,
        group("Peak regulation: daily windows that pay for importing more", windows),
        site.settings,
        folded("Battery sizes and foresight", ...comparisons.parts),
      ],
      value: () =>
        repeatDays({
          ...before,
          ...when.value(),
          ...length.value(),
          ...site.value(),
          ...comparisons.value(),
          regulation: windows.entries().map((window) => window.value()),
        }),
    };
  });
}
