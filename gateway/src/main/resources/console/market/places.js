// The market's three lists, and the page that they share.
import { h } from "../ui/dom.js";
import { page } from "../ui/layout.js";

export const EVENTS = { title: "Events", path: "/console/market/events" };
export const AUCTIONS = { title: "Auctions", path: "/console/market/auctions" };
export const RESOURCES = { title: "Resources", path: "/console/market/resources" };

/**
 * The page of one item of a list.
 * @param {{path: string}} list
 * @param {{id: string, name: string}} item
 */
export const placeOf = (list, { id, name }) => ({ title: name, path: `${list.path}/${id}` });

/**
 * @param {typeof EVENTS} open
 * @param {import("../ui/dom.js").Child} content
 */
export function marketPage(open, content) {
  const tabs = [EVENTS, AUCTIONS, RESOURCES].map((list) =>
    h("a", { href: list.path, "aria-current": list === open && "page" }, list.title),
  );
  return page(
    { title: "Market", lead: "An operator calls for capacity. Aggregators bid, deliver and are paid." },
    h("nav", { class: "tabs", "aria-label": "Market" }, tabs),
    content,
  );
}
