// What every chart shares: a title, a legend, axes with units, a tooltip of text, and the same numbers as a table.
import { fill, h } from "../ui/dom.js";
import { switcher } from "../ui/fields.js";
import { number } from "../ui/format.js";
import { card } from "../ui/layout.js";
import { INK, MUTED, RULE } from "./palette.js";
import { Plot } from "./plot.js";

/** @typedef {{title: string, lead?: string, height?: number}} Caption */
/** @typedef {{name: string, colour: string, shape: "line" | "dashed" | "area" | "band" | "point"}} Key */
/**
 * @typedef {{label: string, x?: number, y?: number, align?: "left" | "right"}} Mark a labelled line across the chart,
 *   at one x or one y. Aligning keeps a label near an edge inside the chart.
 */

/** A series that keeps its colours under the pointer. */
export const STILL = { silent: true, emphasis: { disabled: true } };

export const GRID = { left: 8, right: 20, top: 34, bottom: 32, containLabel: true };

/**
 * @param {Caption} caption
 * @param {Key[]} keys
 * @param {import("echarts").EChartsOption} option
 * @param {() => HTMLElement} tabulate
 */
export function figure({ title, lead, height = 280 }, keys, option, tabulate) {
  const plot = new Plot({ grid: GRID, ...option });
  plot.role = "img";
  plot.ariaLabel = `Chart: ${title}. Choose Table for its numbers.`;
  plot.style.height = `${height}px`;
  const drawing = [plot, keys.length > 1 && legend(keys)];
  const body = h("div", { class: "chart" }, drawing);
  body.style.setProperty("--height", `${height}px`);
  const view = switcher(
    `View of ${title}`,
    [
      ["chart", "Chart"],
      ["table", "Table"],
    ],
    "chart",
    (choice) => fill(body, choice === "chart" ? drawing : tabulate()),
  );
  return card({ title, lead, actions: view }, body);
}

/** @param {Key} key */
function swatch({ colour, shape }) {
  const element = h("span", { class: `swatch ${shape}` });
  element.style.color = colour;
  return element;
}

/** @param {Key[]} keys */
export function legend(keys) {
  return h(
    "ul",
    { class: "legend" },
    keys.map((key) => h("li", {}, swatch(key), key.name)),
  );
}

/**
 * ECharts would build its own tooltip from markup; this one is built from elements.
 * @param {(x: any, index: number) => {heading: string, rows: [Key, string][]}} describe the place under the pointer
 * @param {"axis" | "item"} [trigger] whether the pointer picks a place along the axis, or the shape under it
 * @returns {import("echarts").TooltipComponentOption}
 */
export function tooltip(describe, trigger = "axis") {
  return {
    trigger,
    confine: true,
    transitionDuration: 0,
    borderColor: RULE,
    formatter(/** @type {any} */ found) {
      const [nearest] = [found].flat();
      const { heading, rows } = describe(nearest.axisValue, nearest.dataIndex);
      const lines = rows.map(([key, value]) => h("div", {}, swatch(key), key.name, h("b", {}, value)));
      return h("div", { class: "tooltip" }, h("strong", {}, heading), lines);
    },
  };
}

/**
 * The upright axis, named above its top.
 * @param {string} name with the unit
 */
export function valueAxis(name) {
  return {
    type: /** @type {const} */ ("value"),
    splitNumber: 4,
    name,
    nameTextStyle: { color: MUTED, align: /** @type {const} */ ("left") },
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: MUTED, formatter: (/** @type {number} */ value) => number(value) },
    splitLine: { lineStyle: { color: RULE } },
  };
}

/**
 * The level axis, named below its middle.
 * @param {string} name with the unit
 * @param {(value: any) => string} formatter
 */
export function baseAxis(name, formatter) {
  return {
    name,
    nameLocation: /** @type {const} */ ("middle"),
    nameGap: 30,
    nameTextStyle: { color: MUTED },
    axisLine: { onZero: false, lineStyle: { color: "#b9c3cc" } },
    axisLabel: { color: MUTED, hideOverlap: true, formatter },
    splitLine: { show: false },
  };
}

/**
 * @param {Mark[]} marks
 * @returns {import("echarts").LineSeriesOption}
 */
export function markSeries(marks) {
  return {
    type: "line",
    markLine: {
      silent: true,
      symbol: "none",
      precision: 10,
      lineStyle: { color: INK, type: "dashed", width: 1 },
      data: marks.map(({ label, x, y, align }) => ({
        ...(x === undefined ? { yAxis: y } : { xAxis: x }),
        label: { color: INK, align, position: x === undefined ? "insideStartTop" : "end", formatter: () => label },
      })),
    },
  };
}

/**
 * A shaded range, drawn as one polygon: ECharts' own areas cannot cross zero, and slant small steps.
 * @param {Key} key
 * @param {number[][]} points of [x, low, high]
 * @returns {import("echarts").CustomSeriesOption}
 */
export function bandSeries({ colour, shape }, points) {
  const style = { fill: colour, opacity: shape === "area" ? 0.85 : 0.2 };
  return {
    type: "custom",
    silent: true,
    clip: true,
    z: 1,
    data: points,
    encode: { x: 0, y: [1, 2] },
    renderItem(item, plane) {
      if (item.dataIndexInside > 0) {
        return undefined;
      }
      const lower = points.map(([x, low]) => plane.coord([x, low]));
      const upper = points.map(([x, , high]) => plane.coord([x, high])).reverse();
      return { type: "polygon", shape: { points: [...lower, ...upper] }, style };
    },
  };
}

/** @param {(number | null)[][]} lists */
export function largestOf(lists) {
  return lists.flat().reduce((/** @type {number} */ most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
}
