import { all, get, post } from "../../api/client.js";
import { explain } from "../../api/problem.js";
import { belongsToMe, mayWrite } from "../../api/session.js";
import { navigate } from "../../app/router.js";
import { COLOURS } from "../../chart/palette.js";
import { linkButton } from "../../ui/buttons.js";
import { fill } from "../../ui/dom.js";
import { dropZone } from "../../ui/drop-zone.js";
import { form } from "../../ui/form.js";
import { counted, power } from "../../ui/format.js";
import { card, notice, page, stack, warnings } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { summaryOf } from "../call.js";
import { AUCTIONS, placeOf } from "../places.js";
import { bidRows } from "./bid-rows.js";
import { supplyChart } from "./supply-chart.js";

/** @import { Auction, Bid, BidPreview, Building, MarketEvent } from "../types.js" */
/** @import { Draft } from "./bid-rows.js" */

/** A larger bid is better edited in a spreadsheet, and is sent as its file. */
const MOST_STAGES_TO_EDIT = 300;
const PREVIEW = "Your offer";

/** @param {Building[]} buildings */
const isEditable = (buildings) => buildings.flatMap(({ stages }) => stages).length <= MOST_STAGES_TO_EDIT;

/** @type {import("../../app/router.js").Page} */
export async function bidPage({ id }) {
  /** @type {Auction} */
  const auction = await get(`/auctions/${id}`);
  const parent = placeOf(AUCTIONS, auction);
  const head = { title: "Bid", lead: summaryOf(auction), parent };
  if (!mayWrite()) {
    return page(head, empty("A viewer cannot bid", "Sign in as an aggregator."));
  }
  if (auction.status !== "open") {
    return page(head, empty("The bidding is over", "See how it ended.", linkButton("Open the auction", parent.path)));
  }
  const [standing, resources] = await Promise.all([standingBid(id), biddable(auction)]);
  const before = standing?.request?.buildings;
  const blank = resources?.length ? resources.map(({ name }) => ({ buildingId: name })) : [{}];
  const limits = resources?.map((part) => `${part.name}, up to ${power(Number(part.capacityKw))}`).join("; ");
  return page(
    head,
    standing && notice("neutral", `This replaces your standing bid of ${power(standing.totalKw)}.`),
    resources && notice("neutral", `Only your evaluated resources can be bid in this event: ${limits || "none yet"}.`),
    workbench(auction, before && isEditable(before) ? before : blank),
  );
}

/**
 * @param {string} auctionId
 * @returns {Promise<Bid | undefined>}
 */
async function standingBid(auctionId) {
  const path = `/auctions/${auctionId}/bids`;
  const bid = (await all(path)).find((one) => one.status === "standing" && belongsToMe(one));
  return bid && get(`${path}/${bid.id}`);
}

/** @param {Auction} auction if an event runs it, only that event's resources can be bid */
async function biddable({ eventId }) {
  /** @type {MarketEvent | undefined} */
  const event = eventId ? await get(`/events/${eventId}`) : undefined;
  return event?.resources.filter((part) => belongsToMe(part) && part.status === "evaluated");
}

/**
 * The rows, a place to drop a table that fills them, and the offer that they make.
 * @param {Auction} auction
 * @param {Draft[]} drafts
 */
function workbench(auction, drafts) {
  const previewPath = `/bid-previews?auctionId=${auction.id}`;
  const [source, preview] = [stack(), stack()];
  const unfinished = (/** @type {string} */ why) => card({ title: PREVIEW }, empty("Nothing to draw yet", why));
  let latest = 0;

  /** @param {Blob | object} bid */
  async function place(bid) {
    await post(`/auctions/${auction.id}/bids`, bid);
    navigate(placeOf(AUCTIONS, auction).path);
  }

  /**
   * @param {Draft[]} buildings
   * @param {string[]} [notes] the warnings of the file that they came from
   */
  function edit(buildings, notes) {
    const rows = bidRows(buildings);
    const editor = form("Place bid", () => place(rows.value()), rows);
    const draw = async () => {
      const turn = ++latest;
      const drawing = editor.matches(":valid")
        ? await post(previewPath, rows.value()).then(
            (/** @type {any} */ answer) => offerChart(auction, answer),
            (error) => unfinished(explain(error)),
          )
        : unfinished("Fill in every row, and the offer is drawn here before you place it.");
      // An earlier answer may come after a later one.
      if (turn === latest) {
        fill(preview, drawing);
      }
    };
    editor.addEventListener("change", draw);
    fill(source, warnings(notes), editor);
    draw();
  }

  /** @param {File} file */
  async function read(file) {
    /** @type {BidPreview} */
    const answer = await post(previewPath, file);
    if (isEditable(answer.buildings)) {
      return edit(answer.buildings, answer.warnings);
    }
    const size = `${file.name} has ${counted(answer.buildings.length, "building")}, too many to edit here.`;
    latest++;
    fill(
      source,
      warnings(answer.warnings),
      form("Place bid", () => place(file), notice("good", `${size} It is bid as it is.`)),
    );
    fill(preview, offerChart(auction, answer));
  }

  edit(drafts);
  const text = {
    label: "Drop a table here, or choose a file",
    hint: "CSV or xlsx with a row for each stage: building_id, start_price_per_kw, kw, slope. It replaces the rows below.",
  };
  const lead =
    "A building's first kW costs its start price, and each further kW a little more. Its share is of the surplus; with a lowest share, that follows its record.";
  return stack(card({ title: "Buildings", lead }, dropZone(text, read), source), preview);
}

/**
 * @param {Auction} auction
 * @param {BidPreview} preview
 */
function offerChart({ priceCapPerKw }, { offer, totalKw }) {
  return supplyChart(
    {
      title: PREVIEW,
      lead: `${power(totalKw)} from ${counted(offer.length, "building")}, each offered whole at its last stage's price`,
      height: 240,
    },
    [{ key: { name: "Offered", colour: COLOURS.blue, shape: "area" }, ink: "#fff", offers: offer }],
    { level: { label: "Price cap", pricePerKw: priceCapPerKw } },
  );
}
