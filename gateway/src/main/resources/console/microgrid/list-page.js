import { mayWrite } from "../api/session.js";
import { linkButton } from "../ui/buttons.js";
import { counted } from "../ui/format.js";
import { statusBadge } from "../ui/job.js";
import { card, link, page } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { listing, ownerColumn } from "../ui/table.js";
import { stamp } from "../ui/time.js";
import { COORDINATIONS, equipmentOf, firstDay, MICROGRIDS, PLANS, STUDIES } from "./kinds.js";

export function listPage() {
  return page(
    { title: MICROGRIDS.title, lead: "Sites with PV, a battery and air conditioning behind one meter." },
    jobs(PLANS, "Day-ahead plans", "A site's cheapest day, hour by hour"),
    jobs(STUDIES, "Studies", "What the battery and the buildings save over many days, together and alone"),
    jobs(COORDINATIONS, "Coordinations", "A site and its aggregators agree on reductions, and share no data"),
  );
}

/**
 * @param {import("./kinds.js").Kind} kind
 * @param {string} title
 * @param {string} lead
 */
function jobs({ noun, api, path }, title, lead) {
  /** @typedef {import("./types.js").SiteRequest & {hours: number, days?: number}} Request */
  /** @type {import("../ui/table.js").Column<import("../api/jobs.js").Job<Request, never>>[]} */
  const columns = [
    { title: "From", cell: (job) => link(`${path}/${job.id}`, firstDay(job.request)) },
    { title: "For", cell: ({ request: { days, hours } }) => (days ? counted(days, "day") : counted(hours, "hour")) },
    { title: "Site", cell: (job) => equipmentOf(job.request.site) },
    ...ownerColumn(),
    { title: "Status", cell: statusBadge },
    { title: "Entered", cell: (job) => stamp(job.createdAt), numeric: true },
  ];
  const advice = mayWrite()
    ? `Start a new ${noun}. It comes filled in with a generated site.`
    : "They appear here once your organisation runs one.";
  return card(
    { title, lead, actions: mayWrite() && linkButton(`New ${noun}`, `${path}/new`, { icon: "add" }) },
    listing(title, api, columns, empty(`No ${title.toLowerCase()} yet`, advice)),
  );
}
