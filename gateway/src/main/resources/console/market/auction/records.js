// An auction's bids, and its audit trail.
import { send } from "../../api/client.js";
import { belongsToMe, mayWrite } from "../../api/session.js";
import { reload } from "../../app/router.js";
import { button, confirmed } from "../../ui/buttons.js";
import { number, sentence } from "../../ui/format.js";
import { badge, card } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { listing } from "../../ui/table.js";
import { dateTime, zoneOf } from "../../ui/time.js";
import { onSiteClock } from "../call.js";

/** @import { Auction, Bid } from "../types.js" */

/** @param {Auction} auction */
export function bidsCard(auction) {
  const path = `/auctions/${auction.id}/bids`;
  const mayBid = auction.status === "open" && mayWrite();

  /** @param {Bid} bid */
  async function withdraw(bid) {
    if (await confirmed("Withdraw this bid?", "You can bid again until the bidding closes.", "Withdraw it")) {
      await send("DELETE", `${path}/${bid.id}`);
      reload();
    }
  }

  /** @type {import("../../ui/table.js").Column<Bid>[]} */
  const columns = [
    { title: "Organisation", cell: (bid) => bid.organisation },
    { title: "Buildings", cell: (bid) => number(bid.buildingCount), numeric: true },
    { title: "Offered (kW)", cell: (bid) => number(bid.totalKw), numeric: true },
    {
      title: "Status",
      cell: (bid) => [
        badge(bid.status === "standing" ? "good" : "neutral", sentence(bid.status)),
        mayBid &&
          bid.status === "standing" &&
          belongsToMe(bid) &&
          button("Withdraw", () => withdraw(bid), { kind: "quiet" }),
      ],
      numeric: true,
    },
  ];
  const none = empty("No bids to show", mayBid ? "Choose Bid to offer your buildings." : "None that you may see.");
  const lead = auction.clearedAt ? "Newest first" : "Your organisation's. Those of others are sealed.";
  return card({ title: "Bids", lead }, listing("Bids", path, columns, none));
}

/** @param {Auction} auction */
export function auditCard(auction) {
  /** @type {import("../../ui/table.js").Column<{time: string, organisation: string, action: string}>[]} */
  const columns = [
    { title: "Deed", cell: (entry) => sentence(entry.action) },
    { title: "By", cell: (entry) => entry.organisation },
    {
      title: `Time (${zoneOf(auction.start)})`,
      cell: (entry) => dateTime(onSiteClock(entry.time, auction)),
      numeric: true,
    },
  ];
  const none = empty("Nothing to show", "What your organisation does to the auction appears here.");
  return card(
    { title: "Audit trail", lead: "Who did what, newest first" },
    listing("Audit trail", `/auctions/${auction.id}/audit`, columns, none),
  );
}
