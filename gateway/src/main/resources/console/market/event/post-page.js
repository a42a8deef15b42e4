import { all, post } from "../../api/client.js";
import { hasRole } from "../../api/session.js";
import { navigate } from "../../app/router.js";
import { DISTRICTS } from "../../district/names.js";
import { hottestDay, uploadField } from "../../district/setting.js";
import { confirmed, linkButton } from "../../ui/buttons.js";
import { h } from "../../ui/dom.js";
import { numberField, selectField, textField } from "../../ui/fields.js";
import { fields, folded, form, group } from "../../ui/form.js";
import { change } from "../../ui/format.js";
import { page } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { offsetOf, period } from "../../ui/time.js";
import { callFields } from "../call-fields.js";
import { checkList } from "../check-list.js";
import { EVENTS, RESOURCES } from "../places.js";

/** @import { Weather } from "../../district/types.js" */
/** @import { Resource } from "../types.js" */

/** @param {{rehearsal: boolean}} kind */
export async function postPage({ rehearsal }) {
  const head = rehearsal
    ? { title: "New rehearsal", lead: "It runs at once on simulated meters. Nothing is signalled, sold or paid." }
    : { title: "New event", lead: "Coolflex evaluates, clears, dispatches, measures and settles it." };
  return page({ ...head, parent: EVENTS }, await content(rehearsal));
}

/** @param {boolean} rehearsal */
async function content(rehearsal) {
  if (!hasRole("operator")) {
    return empty("Only an operator posts events", "Ask one, or sign in as one.");
  }
  /** @type {[Weather[], Resource[]]} */
  const [weather, resources] = await Promise.all([all("/weather"), all("/resources")]);
  if (!resources.length) {
    const enrol = linkButton("Enrol one", `${RESOURCES.path}/new`, { kind: "primary" });
    return empty("No resources yet", "An event buys from the resources that are enrolled.", enrol);
  }
  if (!weather.length) {
    const upload = linkButton("Upload some", DISTRICTS.path, { kind: "primary" });
    return empty("No weather yet", "Capacity depends on the weather in the window.", upload);
  }
  return h("div", { class: "card" }, await eventForm(weather, resources, rehearsal));
}

/**
 * @param {Weather[]} uploads
 * @param {Resource[]} resources
 * @param {boolean} rehearsal
 */
async function eventForm(uploads, resources, rehearsal) {
  const call = callFields();
  const weather = await weatherField(uploads, rehearsal ? call.moveTo : undefined);
  const closesAt = textField("Bidding closes", {
    type: "datetime-local",
    optional: true,
    hint: "If empty, only automatic bids count",
  });
  const dueHours = numberField("Wait for readings (hours)", { value: 72, min: 0, step: 1 });
  const method = selectField("Baseline", [
    ["ten-in-ten", "Ten in ten"],
    ["high-x-of-y", "Highest five of ten"],
  ]);
  const invited = checkList(resources.map(({ id, name, organisation }) => ({ id, name, hint: organisation })));

  async function submit() {
    const terms = call.value();
    const question = `Buy ${change(terms.demandKw, terms.direction)} on ${period(terms.start, terms.end)}?`;
    const replay = !rehearsal && Date.parse(terms.start) < Date.now();
    const consequence = replay
      ? "That window has already begun. Awards are paid on the readings that were recorded in it."
      : "Awards are signalled to their owners, and paid.";
    if (rehearsal || (await confirmed(question, consequence, "Post it"))) {
      const { id } = await post("/events", {
        ...terms,
        weatherId: weather.value(),
        closesAt: call.time(closesAt.value()),
        readingsDueHours: dueHours.value(),
        baseline: { method: method.value() },
        resourceIds: invited.value(),
        rehearsal,
        replay,
      });
      navigate(`${EVENTS.path}/${id}`);
    }
  }

  return form(
    rehearsal ? "Rehearse" : "Post the event",
    submit,
    ...call.groups,
    group("Rules", fields(weather, ...call.prices, !rehearsal && closesAt)),
    group("Who may take part", invited),
    folded("Measurement", method, !rehearsal && dueHours),
  );
}

/**
 * A choice of weather that says what each covers.
 * @param {Weather[]} uploads
 * @param {(day: string, offset: string) => void} [suggest] told of the hottest day of each that is chosen
 */
async function weatherField(uploads, suggest) {
  const field = uploadField("Weather", uploads);
  const coverage = field.element.appendChild(h("small"));

  async function describe() {
    coverage.textContent = `Covers ${uploads.find(({ id }) => id === field.value())?.coverage}`;
    // Only a suggestion: if it cannot be had, the window stays as it is.
    const day = suggest && (await hottestDay(field.value()).catch(() => undefined));
    if (day) {
      suggest(day.slice(0, 10), offsetOf(day));
    }
  }

  field.input.addEventListener("change", describe);
  await describe();
  return field;
}
