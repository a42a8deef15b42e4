import { mayWrite } from "../../api/session.js";
import { linkButton } from "../../ui/buttons.js";
import { sentence } from "../../ui/format.js";
import { badge, card, link } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { listing } from "../../ui/table.js";
import { dateTime, zoneOf } from "../../ui/time.js";
import { marketPage, placeOf, RESOURCES } from "../places.js";

/** @type {import("../../ui/table.js").Column<import("../types.js").Resource>[]} */
const COLUMNS = [
  { title: "Name", cell: (resource) => link(placeOf(RESOURCES, resource).path, resource.name) },
  { title: "Kind", cell: (resource) => sentence(resource.kind) },
  { title: "Organisation", cell: (resource) => resource.organisation },
  { title: "Bids", cell: (resource) => (resource.autoBid ? "Automatically" : "By hand") },
  {
    title: "Readings until",
    cell: ({ readings }) =>
      readings ? `${dateTime(readings.end)} (${zoneOf(readings.end)})` : badge("warning", "None"),
    numeric: true,
  },
];

export function resourcesPage() {
  const advice = mayWrite()
    ? "Enrol a fleet, blocks of a district or a site, and events can call on it."
    : "They appear here once your organisation enrols one.";
  return marketPage(
    RESOURCES,
    card(
      {
        title: "Resources",
        lead: "What events can call on",
        actions:
          mayWrite() && linkButton("Enrol a resource", `${RESOURCES.path}/new`, { kind: "primary", icon: "add" }),
      },
      listing("Resources", "/resources", COLUMNS, empty("No resources yet", advice)),
    ),
  );
}
