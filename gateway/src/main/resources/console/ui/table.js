import { get } from "../api/client.js";
import { hasRole } from "../api/session.js";
import { button } from "./buttons.js";
import { fill, h } from "./dom.js";
import { row } from "./layout.js";
import { deferred } from "./states.js";

/**
 * @template T
 * @typedef {{title: string, cell: (item: T) => import("./dom.js").Child, numeric?: boolean}} Column
 */

const ROWS_AT_ONCE = 200;

/**
 * An operator's lists hold every organisation's work, so they say whose it is.
 * @returns {Column<{organisation: string}>[]}
 */
export function ownerColumn() {
  return hasRole("operator") ? [{ title: "Organisation", cell: (item) => item.organisation }] : [];
}

/**
 * @template T
 * @param {string} label what the table holds, for those who cannot see the heading above it
 * @param {Column<T>[]} columns
 * @param {T[]} items
 * @param {string | null} [next] where the API has further items
 */
export function table(label, columns, items, next) {
  const waiting = [...items];
  const body = h("tbody");
  const foot = row();
  const align = (/** @type {Column<T>} */ column) => column.numeric && "numeric";

  function showMore() {
    for (const item of waiting.splice(0, ROWS_AT_ONCE)) {
      body.append(
        h(
          "tr",
          {},
          columns.map((column) => h("td", { class: align(column) }, column.cell(item))),
        ),
      );
    }
    if (!waiting.length && !next) {
      fill(foot);
    }
  }

  async function fetchMore() {
    if (!waiting.length && next) {
      /** @type {import("../api/client.js").Listing<T>} */
      const page = await get(next);
      waiting.push(...page.items);
      next = page.next;
    }
    showMore();
  }

  fill(foot, button("Show more", fetchMore));
  showMore();
  const head = h(
    "tr",
    {},
    columns.map((column) => h("th", { scope: "col", class: align(column) }, column.title)),
  );
  return h("div", { class: "table" }, h("table", { "aria-label": label }, h("thead", {}, head), body), foot);
}

/**
 * A collection of the API, a page at a time.
 * @template T
 * @param {string} label
 * @param {string} path
 * @param {Column<T>[]} columns
 * @param {HTMLElement} whenEmpty
 */
export function listing(label, path, columns, whenEmpty) {
  return deferred("Loading", async () => {
    /** @type {import("../api/client.js").Listing<T>} */
    const page = await get(path);
    return page.items.length ? table(label, columns, page.items, page.next) : whenEmpty;
  });
}
