import { h } from "../../ui/dom.js";
import { sentence } from "../../ui/format.js";
import { card } from "../../ui/layout.js";
import { day, zoneOf } from "../../ui/time.js";
import { onSiteClock } from "../call.js";

/** @import { Entry, MarketEvent } from "../types.js" */

/**
 * @param {MarketEvent} event
 * @param {Entry[]} entries oldest first
 */
export function timelineCard(event, entries) {
  const items = entries.map((entry, i) => {
    const time = onSiteClock(entry.time, event);
    const opensStage = entry.stage !== entries[i - 1]?.stage;
    return h(
      "li",
      { class: entry.resourceId ? undefined : "milestone" },
      h("time", { datetime: time }, `${day(time)}, ${time.slice(11, 19)}`),
      h("p", {}, entry.message),
      opensStage && h("strong", {}, sentence(entry.stage)),
    );
  });
  return card(
    { title: "Timeline", lead: `Oldest first, in ${zoneOf(event.start)}` },
    h("ol", { class: "timeline" }, items),
  );
}
