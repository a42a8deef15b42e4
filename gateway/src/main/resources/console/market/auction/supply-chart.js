import { baseAxis, figure, markSeries, tooltip, valueAxis } from "../../chart/figure.js";
import { number, power, scaleFor } from "../../ui/format.js";
import { table } from "../../ui/table.js";
import { price } from "../call.js";

/** @import { Key } from "../../chart/figure.js" */
/** @import { Offer } from "../types.js" */
/** @typedef {{key: Key, ink: string, offers: Offer[]}} Group offers of one colour, and the colour of their names */
/** @typedef {{group: Group, offer: Offer, fromKw: number, toKw: number}} Block */

const PRICE = "Price (per kW)";

/** More blocks than a screen has pixels would only slow the drawing. */
const MOST_BLOCKS = 1000;
const ROOM_TO_SPARE = 1.08;
const NAME_WIDTH_PX = 44;
const NAME_HEIGHT_PX = 24;

/**
 * Offers side by side in their order, each as wide as its kW and as high as its price.
 * @param {import("../../chart/figure.js").Caption} caption
 * @param {Group[]} groups
 * @param {{level: {label: string, pricePerKw: number}, demandKw?: number}} lines
 */
export function supplyChart(caption, groups, { level, demandKw }) {
  const blocks = lineUp(groups);
  const widthKw = Math.max(demandKw ?? 0, blocks.at(-1)?.toKw ?? 0);
  const { unit, divisor } = scaleFor("kW", widthKw);
  const drawn = groups.flatMap((group) => thinned(blocks.filter((block) => block.group === group)));
  /** @type {import("../../chart/figure.js").Mark[]} */
  const demand =
    demandKw === undefined
      ? []
      : [
          {
            label: `Demand, ${power(demandKw)}`,
            x: demandKw / divisor,
            align: demandKw > widthKw / 2 ? "right" : undefined,
          },
        ];
  /** @type {import("echarts").EChartsOption} */
  const option = {
    xAxis: { type: "value", min: 0, ...baseAxis(`Capacity offered (${unit})`, (value) => number(value)) },
    yAxis: valueAxis(PRICE),
    tooltip: tooltip((_, i) => {
      const { offer, group } = drawn[i];
      return {
        heading: [offer.buildingId, offer.organisation].filter(Boolean).join(" · "),
        rows: [[group.key, `${power(offer.kw)} at ${price(offer.pricePerKw)}`]],
      };
    }, "item"),
    series: [
      blockSeries(drawn, divisor),
      // The axes make room only for series, so the lines have a point that is not drawn.
      { type: "scatter", symbolSize: 0, silent: true, data: [[widthKw / divisor, level.pricePerKw * ROOM_TO_SPARE]] },
      markSeries([{ label: `${level.label}, ${price(level.pricePerKw)}`, y: level.pricePerKw }, ...demand]),
    ],
  };
  /** @type {import("../../ui/table.js").Column<Block>[]} */
  const columns = [
    { title: "Building", cell: ({ offer }) => offer.buildingId },
    { title: "Series", cell: ({ group }) => group.key.name },
    { title: "From (kW)", cell: ({ fromKw }) => number(fromKw), numeric: true },
    { title: "To (kW)", cell: ({ toKw }) => number(toKw), numeric: true },
    { title: PRICE, cell: ({ offer }) => price(offer.pricePerKw), numeric: true },
  ];
  const keys = groups.map((group) => group.key);
  return figure(caption, keys, option, () => table(caption.title, columns, blocks));
}

/**
 * @param {Group[]} groups
 * @returns {Block[]}
 */
function lineUp(groups) {
  let sumKw = 0;
  return groups.flatMap((group) =>
    group.offers.map((offer) => ({ group, offer, fromKw: sumKw, toKw: (sumKw += offer.kw) })),
  );
}

/**
 * Lets the last of every few blocks stand for them all.
 * @param {Block[]} blocks
 */
function thinned(blocks) {
  const few = Math.ceil(blocks.length / MOST_BLOCKS);
  const kept = [];
  for (let first = 0; first < blocks.length; first += few) {
    kept.push({ ...blocks[Math.min(first + few, blocks.length) - 1], fromKw: blocks[first].fromKw });
  }
  return kept;
}

/**
 * @param {Block[]} blocks
 * @param {number} divisor
 * @returns {import("echarts").CustomSeriesOption}
 */
function blockSeries(blocks, divisor) {
  return {
    type: "custom",
    progressive: 0,
    data: blocks.map(({ toKw, offer }) => [toKw / divisor, offer.pricePerKw]),
    renderItem({ dataIndex }, plane) {
      const { group, offer, fromKw, toKw } = blocks[dataIndex];
      const [left, floor] = plane.coord([fromKw / divisor, 0]);
      const [right, top] = plane.coord([toKw / divisor, offer.pricePerKw]);
      // An offer that asks nothing still shows, and narrow ones overlap so that no seams appear between them.
      const height = Math.max(3, floor - top);
      const width = right - left + (right - left > 4 ? -1.5 : 1);
      const named = width >= NAME_WIDTH_PX && height >= NAME_HEIGHT_PX;
      return {
        type: "rect",
        shape: { x: left, y: floor - height, width, height },
        style: { fill: group.key.colour },
        textConfig: { position: "insideBottom", distance: 7 },
        textContent: {
          type: "text",
          style: { text: named ? offer.buildingId : "", fill: group.ink, width: width - 8, overflow: "truncate" },
        },
      };
    },
  };
}
