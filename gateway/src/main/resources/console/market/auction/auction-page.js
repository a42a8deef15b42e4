import { get, post } from "../../api/client.js";
import { hasRole, mayWrite } from "../../api/session.js";
import { reload } from "../../app/router.js";
import { button, confirmed, linkButton } from "../../ui/buttons.js";
import { h } from "../../ui/dom.js";
import { power } from "../../ui/format.js";
import { columns, figures, link, page, row } from "../../ui/layout.js";
import { deferred } from "../../ui/states.js";
import { callFigures, price, summaryOf, when } from "../call.js";
import { live } from "../live.js";
import { AUCTIONS, EVENTS, placeOf } from "../places.js";
import { steps } from "../steps.js";
import { meritChart, offerTable } from "./merit-order.js";
import { auditCard, bidsCard } from "./records.js";

/** @import { Auction, Clearing } from "../types.js" */

const STAGES = ["Bidding", "Clearing", "Delivery", "Settled"];
const STAGES_DONE = { open: 0, closed: 1, cleared: 2, settled: 4 };
const PAUSE_MS = 3000;

/** @type {import("../../app/router.js").Page} */
export async function auctionPage({ id }) {
  const path = `/auctions/${id}`;
  /** @type {Auction} */
  const first = await get(path);
  const auction = live(path, first, ({ status }) => (["settled", "cancelled"].includes(status) ? undefined : PAUSE_MS));
  const status = (/** @type {Auction} */ now) => now.status;
  return page(
    { title: first.name, lead: summaryOf(first), parent: AUCTIONS, actions: auction.part(status, actions, row()) },
    auction.trouble,
    auction.part(status, (now) => [
      progress(now),
      now.clearedAt ? deferred("Reading the result", () => result(now)) : keyFigures(now),
      columns(bidsCard(now), auditCard(now)),
    ]),
  );
}

/** @param {Auction} auction */
function actions(auction) {
  const here = placeOf(AUCTIONS, auction).path;
  const { status } = auction;
  const runsIt = hasRole("operator") && !auction.eventId;
  /** @type {(deed: string, ...words: Parameters<typeof confirmed>) => () => Promise<unknown>} */
  const order =
    (deed, ...words) =>
    async () =>
      (await confirmed(...words)) && post(`/auctions/${auction.id}/${deed}`).then(reload);
  const cancel = order("cancel", "Cancel this auction?", "Its awards lapse, and nothing is paid.", "Cancel it");
  const clear = order("clearing", "Close the bidding?", "The auction clears, and takes no more bids.", "Close it");
  return [
    runsIt && !["settled", "cancelled"].includes(status) && button("Cancel auction", cancel, { kind: "quiet" }),
    status === "open" && mayWrite() && linkButton("Bid", `${here}/bid`, { kind: runsIt ? undefined : "primary" }),
    status === "open" && runsIt && button("Close and clear", clear, { kind: "primary" }),
    status === "cleared" && runsIt && linkButton("Enter deliveries", `${here}/deliveries`, { kind: "primary" }),
    status === "settled" && linkButton("Statement", `${here}/statement`, { kind: "primary" }),
  ];
}

/** @param {Auction} auction */
function progress(auction) {
  const { status, closesAt, eventId } = auction;
  const stopped = status === "cancelled";
  const news = {
    open: `Bids are taken, under seal, until ${closesAt ? when(closesAt, auction) : "the bidding is closed"}.`,
    closed: "The bidding has closed, and the auction is about to clear.",
    cleared: "The awards stand. They are settled once their deliveries are known.",
    settled: "The statements are issued.",
    cancelled: "The auction was cancelled. Nothing is paid.",
  };
  const owner = eventId && [" It is run by ", link(`${EVENTS.path}/${eventId}`, "its event"), "."];
  return h(
    "div",
    { class: "card progress" },
    steps(STAGES, stopped ? STAGES_DONE[auction.clearedAt ? "cleared" : "open"] : STAGES_DONE[status], stopped),
    h("p", { role: "status" }, news[status], owner),
  );
}

/**
 * @param {Auction} auction
 * @param {Clearing} [clearing]
 */
function keyFigures(auction, clearing) {
  return figures(
    ...callFigures(auction, clearing),
    { label: "Penalty", value: price(auction.penaltyPerKw), note: "Per kW that is not delivered" },
    auction.minimumBidKw > 0 && { label: "Smallest bid", value: power(auction.minimumBidKw) },
  );
}

/** @param {Auction} auction */
async function result(auction) {
  /** @type {Clearing} */
  const clearing = await get(`/auctions/${auction.id}/clearing`);
  return [keyFigures(auction, clearing), meritChart(auction, clearing), offerTable(auction, clearing)];
}
