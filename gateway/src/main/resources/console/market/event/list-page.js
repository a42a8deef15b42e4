import { hasRole } from "../../api/session.js";
import { linkButton } from "../../ui/buttons.js";
import { card } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { listing } from "../../ui/table.js";
import { callColumns, stateBadge } from "../call.js";
import { EVENTS, marketPage } from "../places.js";

/** @type {import("../../ui/table.js").Column<import("../types.js").MarketEvent>[]} */
const COLUMNS = [...callColumns(EVENTS), { title: "Stage", cell: (event) => stateBadge(event.stage), numeric: true }];

export function eventsPage() {
  const operator = hasRole("operator");
  const advice = operator
    ? "Once resources are enrolled, rehearse an event to see the whole chain."
    : "They appear here once an operator posts one. Your organisation takes part by enrolling resources.";
  return marketPage(
    EVENTS,
    card(
      {
        title: "Events",
        lead: "Each takes one call for capacity from bids to statements, by itself",
        actions: operator && [
          linkButton("Rehearse", `${EVENTS.path}/rehearse`),
          linkButton("Post an event", `${EVENTS.path}/new`, { kind: "primary", icon: "add" }),
        ],
      },
      listing("Events", "/events", COLUMNS, empty("No events yet", advice)),
    ),
  );
}
