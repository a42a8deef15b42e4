// The parts that pages are made of.
import { h } from "./dom.js";
import { counted } from "./format.js";
import { icon } from "./icons.js";

/** @import { Child } from "./dom.js" */
/** @typedef {"good" | "warning" | "bad" | "neutral"} Tone */

/**
 * @param {{title: string, lead?: Child, parent?: {title: string, path: string}, actions?: Child}} head
 * @param {...Child} content
 */
export function page({ title, lead, parent, actions }, ...content) {
  return h(
    "div",
    { class: "stack" },
    h(
      "header",
      { class: "heading" },
      h(
        "div",
        {},
        parent && h("a", { class: "parent", href: parent.path }, parent.title),
        h("h1", { tabindex: -1 }, title),
        lead && h("p", {}, lead),
      ),
      actions && row(actions),
    ),
    ...content,
  );
}

/**
 * @param {{title: string, lead?: Child, actions?: Child}} head
 * @param {...Child} content
 */
export function card({ title, lead, actions }, ...content) {
  return h(
    "section",
    { class: "card", "aria-label": title },
    h(
      "header",
      { class: "heading" },
      h("div", {}, h("h2", {}, title), lead && h("p", {}, lead)),
      actions && row(actions),
    ),
    ...content,
  );
}

/** @param {...Child} parts one below the other */
export const stack = (...parts) => h("div", { class: "stack" }, ...parts);

/** @param {...Child} parts side by side where there is room, in equal widths */
export const columns = (...parts) => h("div", { class: "columns" }, ...parts);

/** @param {...Child} parts small things in a line, such as buttons */
export const row = (...parts) => h("div", { class: "row" }, ...parts);

/**
 * @param {string} href
 * @param {...Child} content
 */
export const link = (href, ...content) => h("a", { href }, ...content);

/** @param {...({label: string, value: Child, note?: Child} | false | undefined)} items a result's few key numbers */
export function figures(...items) {
  return h(
    "dl",
    { class: "figures" },
    items.map(
      (item) =>
        item &&
        h(
          "div",
          {},
          h("dt", {}, item.label),
          h("dd", {}, item.value),
          item.note && h("dd", { class: "note" }, item.note),
        ),
    ),
  );
}

/** @param {Record<string, Child>} values by their labels; undefined ones are left out */
export function facts(values) {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return h(
    "dl",
    { class: "facts" },
    given.map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))),
  );
}

/**
 * @param {Tone} tone
 * @param {string} text
 */
export function badge(tone, text) {
  return h("span", { class: `badge ${tone}` }, tone !== "neutral" && icon(tone), text);
}

/**
 * @param {Tone} tone
 * @param {...Child} content
 */
export function notice(tone, ...content) {
  return h(
    "div",
    { class: `notice ${tone}`, role: tone === "bad" ? "alert" : "status" },
    icon(tone),
    h("div", {}, ...content),
  );
}

/**
 * @param {string[] | undefined} lines the warnings of an upload or a result
 * @param {{open?: boolean}} [options]
 */
export function warnings(lines, { open = true } = {}) {
  if (!lines?.length) {
    return undefined;
  }
  const items = lines.map((line) => h("li", {}, line));
  const summary = h("summary", {}, counted(lines.length, "warning"));
  return notice("warning", h("details", { open }, summary, h("ul", {}, items)));
}
