import { h } from "../ui/dom.js";
import { quantity } from "../ui/format.js";
import { steer } from "./gestures.js";
import { Painter } from "./painter.js";
import { View } from "./view.js";

const HELP = "Arrow keys move, + and − zoom, Home shows all, and Enter chooses the building nearest the middle.";

/** Finer screens gain little, and cost the square. */
const MOST_PIXEL_RATIO = 2;

/** A map of footprints, with north at the top. It draws at most once a frame, however often it is asked. */
export class BuildingMap extends HTMLElement {
  #canvas = h("canvas", { tabindex: 0, role: "application", "aria-label": `Map of the buildings. ${HELP}` });
  #scaleBar = h("span", { class: "scale-bar" });
  #sizes = new ResizeObserver(() => this.#resize());
  #view;
  #painter;
  #colouring;
  /** @type {number | undefined} */
  #chosen;
  #frame = 0;

  /**
   * @param {import("./footprints.js").Footprints} footprints
   * @param {import("./painter.js").Colouring} colouring
   * @param {(building: number | undefined) => void} onChoice
   */
  constructor(footprints, colouring, onChoice) {
    super();
    const view = (this.#view = new View(footprints.extent));
    const context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d", { alpha: false }));
    this.#painter = new Painter(context, footprints, view);
    this.#colouring = colouring;
    steer(this.#canvas, view, {
      moved: () => this.#redraw(),
      chose(left, top, reachPixels) {
        const [x, y] = view.ground(left, top);
        onChoice(footprints.find(x, y, reachPixels / view.scale));
      },
    });
    const tools = h(
      "div",
      { class: "map-tools" },
      this.#tool("+", "Zoom in", () => view.zoom(2)),
      this.#tool("−", "Zoom out", () => view.zoom(1 / 2)),
      this.#tool("All", "Show all", () => view.showAll()),
    );
    this.append(this.#canvas, h("p", { class: "map-help", "aria-hidden": "true" }, HELP), tools, this.#scaleBar);
  }

  connectedCallback() {
    this.#sizes.observe(this);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
  }

  /** @param {import("./painter.js").Colouring} colouring */
  colour(colouring) {
    this.#colouring = colouring;
    this.#redraw();
  }

  /** @param {number | undefined} building */
  mark(building) {
    this.#chosen = building;
    this.#redraw();
  }

  /** @param {number} building */
  approach(building) {
    this.#view.approach(this.#painter.footprints.box(building));
    this.#redraw();
  }

  /**
   * @param {string} sign
   * @param {string} label
   * @param {() => void} move
   */
  #tool(sign, label, move) {
    const onclick = () => {
      move();
      this.#redraw();
    };
    return h("button", { type: "button", "aria-label": label, title: label, onclick }, sign);
  }

  #resize() {
    if (this.clientWidth) {
      const ratio = Math.min(MOST_PIXEL_RATIO, devicePixelRatio);
      this.#canvas.width = ratio * this.clientWidth;
      this.#canvas.height = ratio * this.clientHeight;
      this.#view.resize(this.clientWidth, this.clientHeight);
      this.#draw();
    }
  }

  #redraw() {
    if (this.#view.width && !this.#frame) {
      this.#frame = requestAnimationFrame(() => {
        this.#frame = 0;
        this.#draw();
      });
    }
  }

  #draw() {
    this.#painter.paint(this.#colouring);
    if (this.#chosen !== undefined) {
      this.#ring(this.#chosen);
    }
    const mostM = 110 / this.#view.scale;
    const decade = 10 ** Math.floor(Math.log10(mostM));
    const barM = decade * ([5, 2].find((round) => round * decade <= mostM) ?? 1);
    this.#scaleBar.style.width = `${barM * this.#view.scale}px`;
    this.#scaleBar.textContent = barM < 1000 ? quantity(barM, "m") : quantity(barM / 1000, "km");
  }

  /** @param {number} building */
  #ring(building) {
    const { context, footprints } = this.#painter;
    const [x, y, halfWidth, halfHeight] = footprints.box(building);
    const [left, top] = this.#view.pixel(x, y);
    context.beginPath();
    context.arc(left, top, 5 + this.#view.scale * Math.hypot(halfWidth, halfHeight), 0, 2 * Math.PI);
    Object.assign(context, { strokeStyle: "#000", lineWidth: 5 }).stroke();
    Object.assign(context, { strokeStyle: "#fff", lineWidth: 2 }).stroke();
  }
}

customElements.define("building-map", BuildingMap);
