import { mayWrite } from "../api/session.js";
import { linkButton } from "../ui/buttons.js";
import { statusBadge } from "../ui/job.js";
import { card, link, page } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { listing, ownerColumn } from "../ui/table.js";
import { date, onSiteClock, stamp } from "../ui/time.js";
import { ALLOCATIONS, districtNames, ordersOf } from "./names.js";

export async function listPage() {
  const names = await districtNames();
  /** @type {import("../ui/table.js").Column<import("../api/jobs.js").Job<import("./types.js").PlanRequest, never>>[]} */
  const columns = [
    { title: "Orders", cell: (job) => link(`${ALLOCATIONS.path}/${job.id}`, ordersOf(job.request)) },
    { title: "Day", cell: ({ request }) => date(onSiteClock(request.start, request)) },
    { title: "District", cell: (job) => names.get(job.request.districtId) ?? "Deleted" },
    ...ownerColumn(),
    { title: "Planning", cell: statusBadge },
    { title: "Entered", cell: (job) => stamp(job.createdAt), numeric: true },
  ];
  const advice = mayWrite()
    ? "Enter a new order, and Coolflex plans it."
    : "They appear here once your organisation enters an order.";
  return page(
    {
      title: "Allocations",
      lead: "From an order for a district to a checked schedule for each building.",
      actions: mayWrite() && linkButton("New order", `${ALLOCATIONS.path}/new`, { kind: "primary", icon: "add" }),
    },
    card({ title: "Plans" }, listing("Plans", "/allocations", columns, empty("No plans yet", advice))),
  );
}
