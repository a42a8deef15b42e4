// What stands in for content that is not there: not yet, not at all, or not this time.
import { explain, Problem } from "../api/problem.js";
import { button, linkButton } from "./buttons.js";
import { fill, h } from "./dom.js";
import { icon } from "./icons.js";
import { row } from "./layout.js";

/** @import { Child } from "./dom.js" */

/** @param {string} what */
export function loading(what) {
  return h("div", { class: "state loading", role: "status" }, h("span", { class: "spinner" }), h("p", {}, `${what}…`));
}

/**
 * @param {string} title
 * @param {string} advice what to do next
 * @param {...Child} actions
 */
export function empty(title, advice, ...actions) {
  return h("div", { class: "state" }, icon("empty"), h("strong", {}, title), h("p", {}, advice), row(...actions));
}

/**
 * @param {unknown} error
 * @param {() => unknown} retry
 */
export function failed(error, retry) {
  const missing = error instanceof Problem && error.status === 404;
  return h(
    "div",
    { class: "state failed", role: "alert" },
    icon("bad"),
    h("strong", {}, missing ? "Not found" : "That did not work"),
    h("p", {}, explain(error)),
    row(
      button("Try again", retry),
      missing && linkButton("Back to the list", location.pathname.split("/", 3).join("/")),
    ),
  );
}

/**
 * A part of a page that loads by itself, and fails by itself.
 * @param {string} what such as "Reading the bids"
 * @param {() => Promise<Child>} build
 */
export function deferred(what, build) {
  const place = h("div", { class: "stack" });
  const attempt = async () => {
    fill(place, loading(what));
    fill(place, await build().catch((error) => failed(error, attempt)));
  };
  attempt();
  return place;
}
