import { number, quantity, scaleFor } from "../ui/format.js";
import { table } from "../ui/table.js";
import { bandSeries, baseAxis, figure, largestOf, markSeries, STILL, tooltip, valueAxis } from "./figure.js";
import { colourAt, COLOURS, MUTED } from "./palette.js";
import { Timeline } from "./timeline.js";

/** @import { Caption, Key } from "./figure.js" */
/**
 * @typedef {object} TimeSeries
 * @property {string} name
 * @property {(number | null)[]} values one for each step
 * @property {number} [initial] a state before the first step
 * @property {string} [colour]
 * @property {"line" | "dashed" | "area"} [shape] areas are stacked, positive ones upwards and negative ones downwards
 */
/**
 * @typedef {object} TimeChart
 * @property {string} unit kW and kWh turn into MW and MWh where the values are large
 * @property {string[]} time when each step begins
 * @property {TimeSeries[]} series
 * @property {boolean} [atEnd] the values are states at the end of each step, like temperatures
 * @property {boolean} [fromZero] whether the axis must reach zero; unless given, only states need not
 * @property {{name: string, low: number[], high: number[], colour?: string}[]} [bands]
 * @property {{label: string, start: string, end: string}[]} [windows] shaded periods, such as orders
 * @property {{label: string, y: number}[]} [marks] levels, such as limits
 */

/** @param {Caption & TimeChart} chart */
export function timeChart({
  time,
  series,
  atEnd = false,
  fromZero = !atEnd,
  bands = [],
  windows = [],
  marks = [],
  ...chart
}) {
  const timeline = new Timeline(time, atEnd);
  const everyValue = [...series.map(({ values }) => values), ...bands.flatMap(({ low, high }) => [low, high])];
  const { unit, divisor } = scaleFor(chart.unit, largestOf(everyValue));
  const scaled = (/** @type {number | null} */ value) => (value === null ? NaN : value / divisor);
  const lines = series.map((line, i) => ({ colour: colourAt(i), shape: /** @type {const} */ ("line"), ...line }));
  const ranges = bands.map((band) => ({ colour: COLOURS.blue, shape: /** @type {const} */ ("band"), ...band }));

  /** @type {[Key, (step: number) => string][]} */
  const readings = [];
  for (const line of lines) {
    readings.push([line, (step) => number(scaled(line.values[step]))]);
  }
  for (const band of ranges) {
    readings.push([band, (step) => `${number(scaled(band.low[step]))} to ${number(scaled(band.high[step]))}`]);
  }

  const levels = marks.map(({ label, y }) => ({ label: `${label}, ${quantity(scaled(y), unit)}`, y: scaled(y) }));
  /** @type {import("echarts").EChartsOption} */
  const option = {
    xAxis: {
      type: "time",
      ...baseAxis(timeline.name, (x) => timeline.tick(x)),
      min: timeline.first,
      max: timeline.last,
    },
    yAxis: { ...valueAxis(unit), scale: !fromZero, boundaryGap: atEnd && !fromZero ? ["3%", "3%"] : [0, 0] },
    tooltip: tooltip((x) => {
      const step = timeline.stepAt(x);
      const given = readings.filter(([, read]) => read(step) !== number(null));
      return { heading: timeline.label(step), rows: given.map(([key, read]) => [key, `${read(step)} ${unit}`]) };
    }),
    series: [
      ...stacked(
        lines.filter(({ shape }) => shape === "area"),
        time.length,
      ).map(([area, edges]) =>
        bandSeries(
          area,
          timeline.points((step) => edges[step].map(scaled)),
        ),
      ),
      ...lines.map((line) => {
        const start = line.initial === undefined ? [] : [[timeline.first, scaled(line.initial)]];
        return lineSeries(line, [...start, ...timeline.points((step) => [scaled(line.values[step])])]);
      }),
      ...ranges.map((band) =>
        bandSeries(
          band,
          timeline.points((step) => [scaled(band.low[step]), scaled(band.high[step])]),
        ),
      ),
      // The axis makes room only for series, so the levels are also points that are not drawn.
      {
        type: "scatter",
        symbolSize: 0,
        ...STILL,
        tooltip: { show: false },
        data: levels.map(({ y }) => [timeline.first, y]),
      },
      { ...markSeries(levels), markArea: shading(windows, timeline) },
    ],
  };
  const columns = [
    { title: timeline.name, cell: (/** @type {number} */ step) => timeline.label(step) },
    ...readings.map(([key, cell]) => ({ title: `${key.name} (${unit})`, cell, numeric: true })),
  ];
  const keys = readings.map(([key]) => key);
  return figure(chart, keys, option, () => table(chart.title, columns, [...time.keys()]));
}

/**
 * An area's line is not drawn. It is there for the pointer to find.
 * @param {Key} key
 * @param {number[][]} data
 * @returns {import("echarts").LineSeriesOption}
 */
function lineSeries({ colour, shape }, data) {
  const width = shape === "area" ? 0 : shape === "line" ? 2 : 1.5;
  const lineStyle = { width, type: shape === "dashed" ? [5, 3] : undefined };
  return { type: "line", symbol: "none", ...STILL, color: colour, z: 3, data, lineStyle };
}

/**
 * Each sign has its own stack, so that a series may cross zero.
 * @param {(Key & TimeSeries)[]} areas
 * @param {number} steps
 * @returns {[Key, number[][]][]} each area's lower and upper edge in each step, once for each sign
 */
function stacked(areas, steps) {
  return [Math.max, Math.min].flatMap((side) => {
    const reached = new Float64Array(steps);
    return areas.map((area) => {
      const edges = area.values.map((value, step) => [reached[step], (reached[step] += side(0, value ?? 0))]);
      return /** @type {[Key, number[][]]} */ ([area, edges]);
    });
  });
}

/**
 * @param {{label: string, start: string, end: string}[]} windows
 * @param {Timeline} timeline
 * @returns {import("echarts").MarkAreaComponentOption}
 */
function shading(windows, timeline) {
  return {
    silent: true,
    itemStyle: { color: "rgba(86, 101, 115, 0.09)" },
    data: windows.map(({ label, start, end }) => [
      { xAxis: timeline.place(start), label: { color: MUTED, formatter: () => label } },
      { xAxis: timeline.place(end) },
    ]),
  };
}
