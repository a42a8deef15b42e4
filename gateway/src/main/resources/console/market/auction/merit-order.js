import { hasRole } from "../../api/session.js";
import { COLOURS, INK } from "../../chart/palette.js";
import { downloadButton } from "../../ui/buttons.js";
import { number } from "../../ui/format.js";
import { badge, card } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { table } from "../../ui/table.js";
import { price } from "../call.js";
import { supplyChart } from "./supply-chart.js";

/** @import { Call, Clearing, RankedOffer } from "../types.js" */

const TITLE = "Merit order";
const PALE_GREY = "#c3ccd5";

/**
 * Only an operator sees every offer, so only there does the demand mean something beside them.
 * @param {Call} call
 * @param {Clearing} clearing
 */
export function meritChart({ demandKw }, { awards, meritOrder, offerCount, clearingPricePerKw }) {
  const whole = hasRole("operator");
  if (!offerCount) {
    const advice = whole ? "Call again, with more time or a higher price cap." : "Others' offers stay sealed.";
    return card({ title: TITLE }, empty(whole ? "Nothing was offered" : "Your organisation offered nothing", advice));
  }
  const lost = meritOrder.filter((offer) => !offer.awardId);
  const hidden = offerCount - awards.length - lost.length;
  const lead = whole ? "Offers are taken, cheapest first, until they meet the demand" : "Your organisation's offers";
  return supplyChart(
    { title: TITLE, lead: hidden ? `${lead}. The dearest ${number(hidden)} are only in the download.` : lead },
    [
      { key: { name: "Awarded", colour: COLOURS.blue, shape: "area" }, ink: "#fff", offers: awards },
      { key: { name: "Not awarded", colour: PALE_GREY, shape: "area" }, ink: INK, offers: lost },
    ],
    {
      level: { label: "Clearing price", pricePerKw: Number(clearingPricePerKw) },
      demandKw: whole ? demandKw : undefined,
    },
  );
}

/** @type {import("../../ui/table.js").Column<RankedOffer>[]} */
const COLUMNS = [
  { title: "Building", cell: (offer) => offer.buildingId },
  { title: "Organisation", cell: (offer) => offer.organisation },
  { title: "Size (kW)", cell: (offer) => number(offer.kw), numeric: true },
  { title: "Price (per kW)", cell: (offer) => price(offer.pricePerKw), numeric: true },
  { title: "Result", cell: (offer) => (offer.awardId ? badge("good", "Won") : badge("neutral", "Lost")) },
  { title: "Why", cell: (offer) => offer.reason },
];

/**
 * @param {Call} auction
 * @param {Clearing} clearing
 */
export function offerTable({ id }, { meritOrder, offerCount }) {
  const part = offerCount > meritOrder.length && `The first ${number(meritOrder.length)} of ${number(offerCount)}`;
  return (
    offerCount > 0 &&
    card(
      {
        title: "Offers",
        lead: part || "In merit order",
        actions: downloadButton("Download CSV", `/auctions/${id}/merit-order`, "merit-order.csv"),
      },
      table("Offers", COLUMNS, meritOrder),
    )
  );
}
