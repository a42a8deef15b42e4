import { init } from "/webjars/echarts/dist/echarts.esm.min.js";

// ECharts empties elements by assigning "" as their markup. That is the only markup that the page accepts.
Reflect.get(window, "trustedTypes")?.createPolicy("default", {
  createHTML: (/** @type {string} */ markup) => (markup === "" ? markup : null),
});

/** An ECharts drawing that follows its element's size, and lives only while that is in the document. */
export class Plot extends HTMLElement {
  /** @type {import("echarts").ECharts | undefined} */
  #chart;
  #option;
  #sizes = new ResizeObserver(() => this.#draw());

  /** @param {import("echarts").EChartsOption} option */
  constructor(option) {
    super();
    this.#option = option;
  }

  connectedCallback() {
    this.#sizes.observe(this);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
    this.#chart?.dispose();
    this.#chart = undefined;
  }

  #draw() {
    if (!this.clientWidth) {
      return;
    }
    if (this.#chart) {
      this.#chart.resize();
    } else {
      this.#chart = init(this);
      const textStyle = { fontFamily: getComputedStyle(this).fontFamily };
      // Without a zlevel, this release of ECharts logs a warning when the pointer meets a line.
      this.#chart.setOption({ zlevel: 0, animation: false, useUTC: true, textStyle, ...this.#option });
    }
  }
}

customElements.define("chart-plot", Plot);
