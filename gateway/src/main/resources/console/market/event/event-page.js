import { get, post } from "../../api/client.js";
import { belongsToMe, hasRole, mayWrite } from "../../api/session.js";
import { reload } from "../../app/router.js";
import { button, confirmed, deleteButton, linkButton } from "../../ui/buttons.js";
import { h } from "../../ui/dom.js";
import { money, power } from "../../ui/format.js";
import { figures, page, row } from "../../ui/layout.js";
import { deferred } from "../../ui/states.js";
import { meritChart } from "../auction/merit-order.js";
import { callFigures, summaryOf } from "../call.js";
import { live } from "../live.js";
import { AUCTIONS, EVENTS } from "../places.js";
import { partsChart, partsTable } from "./parts.js";
import { hasEnded, pauseMs, progress } from "./stages.js";
import { timelineCard } from "./timeline.js";

/** @import { MarketEvent } from "../types.js" */

/** @type {import("../../app/router.js").Page} */
export async function eventPage({ id }) {
  const path = `/events/${id}`;
  /** @type {MarketEvent} */
  const first = await get(path);
  const { part, trouble } = live(path, first, pauseMs);
  const stage = (/** @type {MarketEvent} */ event) => event.stage;
  const resources = (/** @type {MarketEvent} */ event) => event.resources;
  return page(
    { title: first.name, lead: summaryOf(first), parent: EVENTS, actions: part(stage, actions, row()) },
    trouble,
    part(stage, progress),
    part((event) => event.outcome, keyFigures),
    h("div", { class: "columns pictures" }, part(resources, partsChart), part(showsMeritOrder, meritOrder)),
    part(resources, partsTable),
    part(
      (event) => event.timeline.length,
      (event) => timelineCard(event, event.timeline),
    ),
  );
}

/** @param {MarketEvent} event a viewer may read its auction only if its organisation called that or bid in it */
const mayReadAuction = (event) => mayWrite() || belongsToMe(event) || event.resources.some((part) => part.awardedKw);

/** @param {MarketEvent} event */
const showsMeritOrder = (event) => event.outcome !== undefined && mayReadAuction(event);

/** @param {MarketEvent} event */
function meritOrder(event) {
  const draw = async () => meritChart(event, await get(`/auctions/${event.auctionId}/clearing`));
  return showsMeritOrder(event) && deferred("Reading the result", draw);
}

/** @param {MarketEvent} event */
function keyFigures(event) {
  const { paidKw, payment } = event.outcome ?? {};
  return figures(...callFigures(event, event.outcome), {
    label: hasRole("operator") ? "Payment" : "Your payment",
    value: money(payment),
    note: paidKw !== undefined && `For ${power(paidKw)}`,
  });
}

/** @param {MarketEvent} event */
function actions(event) {
  const auction = `${AUCTIONS.path}/${event.auctionId}`;
  return [
    ...(hasRole("operator") ? orders(event) : []),
    mayReadAuction(event) && linkButton("Auction", auction),
    event.stage === "bidding" && mayWrite() && linkButton("Bid", `${auction}/bid`, { kind: "primary" }),
    event.stage === "settled" &&
      mayReadAuction(event) &&
      linkButton("Statement", `${auction}/statement`, { kind: "primary" }),
  ];
}

/** @param {MarketEvent} event what an operator may do to it now */
function orders(event) {
  const path = `/events/${event.id}`;
  if (hasEnded(event)) {
    return [event.rehearsal && deleteButton("this rehearsal", path, EVENTS.path)];
  }
  /** @type {(deed: string, ...words: Parameters<typeof confirmed>) => () => Promise<unknown>} */
  const order =
    (deed, ...words) =>
    async () =>
      (await confirmed(...words)) && post(`${path}/${deed}`).then(reload);
  const unpaid = "Its orders are withdrawn. Nothing is paid, not even for the part of the window that has passed.";
  const unmeasured = "A resource without readings is settled as having delivered nothing.";
  const waitsFor = event.rehearsal ? undefined : event.stage;
  return [
    button("Cancel event", order("cancel", "Cancel this event?", unpaid, "Cancel it"), { kind: "quiet" }),
    waitsFor === "bidding" &&
      button("Close bidding", order("close-bidding", "Close the bidding?", "The auction clears now.", "Close it")),
    waitsFor === "measuring" &&
      button("Stop waiting", order("close-readings", "Settle without further readings?", unmeasured, "Settle now")),
  ];
}
