// Where an event stands, and what it waits for.
import { h } from "../../ui/dom.js";
import { sentence } from "../../ui/format.js";
import { when } from "../call.js";
import { steps } from "../steps.js";

/** @import { MarketEvent } from "../types.js" */

const STAGES = ["evaluating", "bidding", "clearing", "dispatching", "delivering", "measuring", "settling"];
const WAITING = ["bidding", "delivering", "measuring"];
const UNDER_ORDERS = ["awarded", "dispatched", "dispatch-failed"];

/** @param {MarketEvent} event */
export const hasEnded = ({ stage }) => !STAGES.includes(stage);

/**
 * How long until it is worth reading again. A cancelled event still has its orders to take back.
 * @param {MarketEvent} event
 */
export function pauseMs(event) {
  const recalling = event.stage === "cancelled" && event.resources.some(({ status }) => UNDER_ORDERS.includes(status));
  if (hasEnded(event) && !recalling) {
    return undefined;
  }
  return WAITING.includes(event.stage) && !event.rehearsal ? 3000 : 1000;
}

/** @param {MarketEvent} event */
export function progress(event) {
  const stopped = event.stage === "cancelled";
  // The cancellation is the last thing that the timeline says of the whole event.
  const reached = stopped ? event.timeline.findLast((entry) => !entry.resourceId)?.stage : event.stage;
  const done = event.stage === "settled" ? STAGES.length : STAGES.indexOf(String(reached));
  return h(
    "div",
    { class: "card progress" },
    steps(STAGES.map(sentence), done, stopped),
    h("p", { role: "status" }, news(event)),
  );
}

/** @param {MarketEvent} event */
function news(event) {
  if (event.rehearsal && !hasEnded(event)) {
    return "The rehearsal runs by itself, and goes on if you leave this page.";
  }
  return {
    evaluating: "Each resource's firm capacity and baseline are being found.",
    bidding: `Owners may bid until ${when(event.closesAt, event)}.`,
    clearing: "The auction is clearing.",
    dispatching: "Each award is being planned, replayed and signalled to its owner.",
    delivering: `The awards are dispatched. The window ends on ${when(event.end, event)}.`,
    measuring: `Owners may add readings to their resources until ${when(event.readingsDueAt, event)}.`,
    settling: "The statements are being issued.",
    settled: event.rehearsal
      ? "Settled on simulated meters. Nothing is to be paid."
      : "Settled. Statements are issued.",
    cancelled: "Cancelled. Its orders are withdrawn, and nothing is paid.",
  }[event.stage];
}
