import { hasRole } from "../../api/session.js";
import { linkButton } from "../../ui/buttons.js";
import { card } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { listing } from "../../ui/table.js";
import { callColumns, stateBadge } from "../call.js";
import { AUCTIONS, marketPage } from "../places.js";

/** @type {import("../../ui/table.js").Column<import("../types.js").Auction>[]} */
const COLUMNS = [
  ...callColumns(AUCTIONS),
  { title: "Run by", cell: (auction) => (auction.eventId ? "An event" : "Hand") },
  { title: "Status", cell: (auction) => stateBadge(auction.status), numeric: true },
];

export function auctionsPage() {
  const operator = hasRole("operator");
  const advice = operator
    ? "Open one, and aggregators can bid."
    : "They appear here once an operator opens one that your organisation may see.";
  return marketPage(
    AUCTIONS,
    card(
      {
        title: "Auctions",
        lead: "Sealed bids, cleared at one price",
        actions: operator && linkButton("Open an auction", `${AUCTIONS.path}/new`, { kind: "primary", icon: "add" }),
      },
      listing("Auctions", "/auctions", COLUMNS, empty("No auctions yet", advice)),
    ),
  );
}
