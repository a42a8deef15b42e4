import { number, scaleFor } from "../ui/format.js";
import { table } from "../ui/table.js";
import { bandSeries, baseAxis, figure, largestOf, markSeries, STILL, tooltip, valueAxis } from "./figure.js";
import { colourAt, COLOURS } from "./palette.js";

/** @import { Caption, Key, Mark } from "./figure.js" */
/**
 * @typedef {object} Axis
 * @property {string} name
 * @property {string} [unit]
 * @property {boolean} [fromZero]
 * @property {boolean} [whole] whether it counts something
 * @property {boolean} [log] shows six decades at most; what is smaller, zero included, lies on the lowest
 */
/**
 * @typedef {object} XyChart
 * @property {Axis} x
 * @property {Axis} y
 * @property {{name: string, points: number[][], colour?: string, shape?: "line" | "dashed" | "point"}[]} series of [x, y]
 * @property {{name: string, points: number[][], colour?: string}[]} [bands] of [x, low, high]
 * @property {Mark[]} [marks]
 */

const MOST_DECADES = 6;

/** @param {Caption & XyChart} chart */
export function xyChart({ series, bands = [], marks = [], ...chart }) {
  const everyPoint = [...series, ...bands].flatMap(({ points }) => points);
  const x = measure(
    chart.x,
    everyPoint.map((point) => point.slice(0, 1)),
  );
  const y = measure(
    chart.y,
    everyPoint.map((point) => point.slice(1)),
  );
  const scaled = (/** @type {number[][]} */ points) =>
    points.map((point) => point.map((value, i) => value / (i === 0 ? x : y).divisor));
  const lines = series.map((line, i) => ({
    colour: colourAt(i),
    shape: /** @type {const} */ ("line"),
    ...line,
    points: scaled(line.points),
  }));
  const ranges = bands.map((band) => ({
    colour: COLOURS.blue,
    shape: /** @type {const} */ ("band"),
    ...band,
    points: scaled(band.points),
  }));
  const keys = [...lines, ...ranges];
  const rows = keys.flatMap((key) => key.points.map(([at, ...values]) => ({ key, at, values })));
  const reading = (/** @type {(typeof rows)[0]} */ row) => row.values.map((value) => number(value)).join(" to ");

  /** @type {import("echarts").EChartsOption} */
  const option = {
    xAxis: { ...baseAxis(x.name, (value) => number(value)), ...x.scale },
    yAxis: { ...valueAxis(y.name), ...y.scale },
    tooltip: tooltip((at) => ({
      heading: `${x.name}: ${number(at)}`,
      rows: keys.flatMap((key) => {
        const row = rows.find((candidate) => candidate.key === key && candidate.at === at);
        return row ? [/** @type {[Key, string]} */ ([key, `${reading(row)} ${y.unit}`])] : [];
      }),
    })),
    series: [
      ...lines.map((line) =>
        pointSeries(
          line,
          line.points.map(([at, value]) => [Math.max(x.floor, at), Math.max(y.floor, value)]),
        ),
      ),
      ...ranges.map((band) => bandSeries(band, band.points)),
      markSeries(
        marks.map((mark) => ({ label: mark.label, x: mark.x && mark.x / x.divisor, y: mark.y && mark.y / y.divisor })),
      ),
    ],
  };
  /** @type {import("../ui/table.js").Column<(typeof rows)[0]>[]} */
  const columns = [
    { title: "Series", cell: (row) => row.key.name },
    { title: x.name, cell: (row) => number(row.at), numeric: true },
    { title: y.name, cell: reading, numeric: true },
  ];
  return figure(chart, keys, option, () => table(chart.title, columns, rows));
}

/**
 * @param {Axis} axis
 * @param {number[][]} values
 */
function measure(axis, values) {
  const largest = largestOf(values);
  const { unit, divisor } = scaleFor(axis.unit ?? "", largest);
  const scale = /** @type {{type: "value"}} */ ({
    type: axis.log ? "log" : "value",
    scale: !axis.fromZero,
    minInterval: axis.whole ? 1 : undefined,
  });
  const floor = axis.log ? 10 ** (Math.ceil(Math.log10(largest / divisor || 1)) - MOST_DECADES) : -Infinity;
  return { unit, divisor, scale, floor, name: unit ? `${axis.name} (${unit})` : axis.name };
}

/**
 * @param {Key} key
 * @param {number[][]} data
 * @returns {import("echarts").SeriesOption}
 */
function pointSeries({ colour, shape }, data) {
  return shape === "point"
    ? { type: "scatter", data, color: colour, symbolSize: 6, ...STILL }
    : {
        type: "line",
        data,
        color: colour,
        symbol: "none",
        ...STILL,
        lineStyle: { width: 2, type: shape === "line" ? "solid" : [5, 3] },
      };
}
