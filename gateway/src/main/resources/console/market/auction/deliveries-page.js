import { all, get, post } from "../../api/client.js";
import { Problem } from "../../api/problem.js";
import { hasRole } from "../../api/session.js";
import { navigate } from "../../app/router.js";
import { linkButton } from "../../ui/buttons.js";
import { fill } from "../../ui/dom.js";
import { checkField, textField, zoneField } from "../../ui/fields.js";
import { fields, form } from "../../ui/form.js";
import { counted } from "../../ui/format.js";
import { card, notice, page, stack, warnings } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { offsetOf } from "../../ui/time.js";
import { summaryOf } from "../call.js";
import { meterUpload } from "../meter-upload.js";
import { AUCTIONS, placeOf } from "../places.js";
import { deliveryRows } from "./delivery-rows.js";

/** @import { Auction, Clearing, Series, Statement } from "../types.js" */

/**
 * Settles a cleared auction, or corrects a settled one.
 * @type {import("../../app/router.js").Page}
 */
export async function deliveriesPage({ id }) {
  /** @type {Auction} */
  const auction = await get(`/auctions/${id}`);
  const parent = placeOf(AUCTIONS, auction);
  const settled = auction.status === "settled";
  const head = { title: settled ? "Correction" : "Deliveries", lead: summaryOf(auction), parent };
  const back = linkButton("Open the auction", parent.path);
  if (!hasRole("operator")) {
    return page(head, empty("Only an operator enters deliveries", "Send yours to the operator.", back));
  }
  if (!settled && (auction.status !== "cleared" || auction.eventId)) {
    const why = "Deliveries are entered once an auction has cleared, unless an event measures them.";
    return page(head, empty("There is nothing to enter", why, back));
  }
  /** @type {[Clearing, Series[], Statement | undefined]} */
  const [{ awards }, series, statement] = await Promise.all([
    get(`/auctions/${id}/clearing`),
    all("/series"),
    settled ? get(`/auctions/${id}/settlement`) : undefined,
  ]);
  const rows = deliveryRows(awards, series, statement);
  const zone = zoneField(offsetOf(auction.start));
  const deed = statement ? correcting(statement) : settling();

  async function submit() {
    await post(`/auctions/${id}/${deed.path}`, { ...deed.request(rows.value()), timeZone: zone.value() });
    navigate(`${parent.path}/statement`);
  }

  const uploaded = stack();
  const upload = meterUpload(zone.value, (meter) => {
    rows.offer(meter);
    const read = `Read ${counted(meter.count, "value")}. Choose ${meter.name} as an award's meter above.`;
    fill(uploaded, notice("good", read), warnings(meter.warnings));
  });
  return page(
    head,
    card({ title: "Awards", lead: deed.lead }, form(deed.verb, submit, rows, fields(deed.field, zone))),
    card({ title: "Meters", lead: "A meter's delivery is its mean distance from the baseline" }, upload, uploaded),
  );
}

function settling() {
  const assume = checkField("Pay the others in full", { hint: "Awards left empty are marked as assumed" });
  return {
    verb: "Settle",
    lead: "Give each award its mean change over the window, or a meter to measure that by",
    path: "settlement",
    field: assume,
    request: (/** @type {object[]} */ deliveries) => ({ deliveries, assumeDelivered: assume.value() }),
  };
}

/** @param {Statement} statement */
function correcting({ version }) {
  const reason = textField("Reason", { hint: "Bidders whose lines change can read it" });
  return {
    verb: "Issue the correction",
    lead: `Fill in only the awards that change. Version ${version} stays beside the new one.`,
    path: "settlement/corrections",
    field: reason,
    request(/** @type {object[]} */ deliveries) {
      if (!deliveries.length) {
        throw new Problem("Nothing would change. Give at least one award a figure or a meter.");
      }
      return { deliveries, corrects: version, reason: reason.value() };
    },
  };
}
