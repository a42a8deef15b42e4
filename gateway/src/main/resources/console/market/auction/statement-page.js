import { get, withQuery } from "../../api/client.js";
import { hasRole } from "../../api/session.js";
import { keepInQuery, queryValue } from "../../app/router.js";
import { barChart } from "../../chart/bar-chart.js";
import { COLOURS } from "../../chart/palette.js";
import { downloadButton, linkButton } from "../../ui/buttons.js";
import { fill } from "../../ui/dom.js";
import { selectField } from "../../ui/fields.js";
import { fields } from "../../ui/form.js";
import { counted, money, number, sentence } from "../../ui/format.js";
import { card, columns, figures, notice, page, stack, warnings } from "../../ui/layout.js";
import { deferred, empty } from "../../ui/states.js";
import { table } from "../../ui/table.js";
import { summaryOf, when } from "../call.js";
import { AUCTIONS, placeOf } from "../places.js";

/** @import { Auction, Line, Statement } from "../types.js" */

const MOST_BARS = 12;

/** @type {import("../../ui/table.js").Column<Line>[]} */
const COLUMNS = [
  { title: "Building", cell: (line) => line.buildingId },
  { title: "Organisation", cell: (line) => line.organisation },
  { title: "Delivery", cell: (line) => sentence(line.source) },
  { title: "Awarded (kW)", cell: (line) => number(line.awardedKw), numeric: true },
  { title: "Delivered (kW)", cell: (line) => number(line.deliveredKw), numeric: true },
  { title: "Penalty", cell: (line) => money(line.penalty), numeric: true },
  { title: "Payment", cell: (line) => money(line.payment), numeric: true },
  { title: "To the building", cell: (line) => money(line.buildingIncome), numeric: true },
  { title: "To the aggregator", cell: (line) => money(line.aggregatorIncome), numeric: true },
];

/** @type {import("../../app/router.js").Page} */
export async function statementPage({ id }) {
  /** @type {Auction} */
  const auction = await get(`/auctions/${id}`);
  const parent = placeOf(AUCTIONS, auction);
  const head = { title: "Statement", lead: summaryOf(auction), parent };
  if (auction.status !== "settled") {
    const back = linkButton("Open the auction", parent.path);
    return page(head, empty("There is no statement", "One is issued when the auction is settled.", back));
  }
  /** @type {Statement} */
  const latest = await get(`/auctions/${id}/settlement`);
  const body = stack();

  function show() {
    const query = { version: queryValue("version"), organisation: queryValue("organisation") };
    const read = () => get(withQuery(`/auctions/${id}/settlement`, query));
    const file = withQuery(`/auctions/${id}/statement`, query);
    const chosen = async () => content(auction, query.version || query.organisation ? await read() : latest, file);
    fill(body, deferred("Reading the statement", chosen));
  }

  show();
  const correct = hasRole("operator") && latest.lines.length > 0 && linkButton("Correct", `${parent.path}/deliveries`);
  return page({ ...head, actions: correct }, choices(latest, show), body);
}

/**
 * The versions and the organisations to choose from, where there are several. The choice is kept in the address.
 * @param {Statement} latest
 * @param {() => void} onChange
 */
function choices({ latestVersion, lines }, onChange) {
  /** @type {(name: string, options: [string, string][]) => import("../../ui/form.js").FormPart} */
  const choice = (name, options) => {
    const field = selectField(sentence(name), options, { value: queryValue(name) });
    field.input.addEventListener("change", () => {
      keepInQuery(name, field.value() || undefined);
      onChange();
    });
    return field;
  };
  const earlier = Array.from({ length: latestVersion - 1 }, (_, i) => String(latestVersion - 1 - i));
  const organisations = [...new Set(lines.map((line) => line.organisation))].sort();
  const twice = (/** @type {string} */ value) => /** @type {[string, string]} */ ([value, value]);
  return fields(
    organisations.length > 1 && choice("organisation", [["", "All"], ...organisations.map(twice)]),
    earlier.length > 0 && choice("version", [["", `${latestVersion}, the latest`], ...earlier.map(twice)]),
  );
}

/**
 * @param {Auction} auction
 * @param {Statement} statement
 * @param {string} file where it can be downloaded
 */
function content(auction, statement, file) {
  const { lines, version } = statement;
  if (!lines.length) {
    return empty("Nothing to pay", "No award in this auction is one that you may see.");
  }
  return [
    ...caveats(statement),
    figures(
      { label: "Total payment", value: money(statement.total), note: `For ${counted(lines.length, "award")}` },
      { label: "To buildings", value: money(statement.buildingTotal), note: "Fixed income and share of the surplus" },
      { label: "To aggregators", value: money(statement.aggregatorTotal), note: "The rest" },
      { label: "Penalties", value: money(statement.penaltyTotal), note: "Already taken off" },
    ),
    charts(lines),
    card(
      {
        title: "Lines",
        lead: `Version ${version}, issued ${when(statement.settledAt, auction)}`,
        actions: downloadButton("Download CSV", file, `statement-${version}.csv`),
      },
      table("Lines", COLUMNS, lines),
    ),
  ];
}

/** @param {Statement} statement */
function caveats({ rehearsal, assumeDelivered, version, latestVersion, change, reason, ...statement }) {
  return [
    rehearsal && notice("warning", "This is a rehearsal's statement. It is not to be paid."),
    version < latestVersion && notice("warning", `Version ${latestVersion} has replaced this one.`),
    assumeDelivered && notice("warning", "Some lines are paid on an assumed delivery."),
    reason && notice("neutral", `A correction changed the total by ${money(change)}: ${reason}`),
    warnings(statement.warnings),
  ];
}

/** @param {Line[]} lines */
function charts(lines) {
  const many = lines.length > MOST_BARS;
  const shown = many ? lines.toSorted((a, b) => b.awardedKw - a.awardedKw).slice(0, MOST_BARS) : lines;
  const common = {
    lead: many ? `The ${MOST_BARS} largest awards` : undefined,
    height: 240,
    of: "Building",
    categories: shown.map((line) => line.buildingId),
  };
  return columns(
    barChart({
      ...common,
      title: "Awarded and delivered",
      unit: "kW",
      series: [
        { name: "Awarded", values: shown.map((line) => line.awardedKw), colour: COLOURS.orange },
        { name: "Delivered", values: shown.map((line) => line.deliveredKw), colour: COLOURS.blue },
      ],
    }),
    barChart({
      ...common,
      title: "Split of the payment",
      unit: "In the market's currency",
      stacked: true,
      series: [
        { name: "Building", values: shown.map((line) => line.buildingIncome), colour: COLOURS.blue },
        { name: "Aggregator", values: shown.map((line) => line.aggregatorIncome), colour: COLOURS.sky },
      ],
    }),
  );
}
