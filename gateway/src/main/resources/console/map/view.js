const MOST_PIXELS_PER_M = 20;
const MARGIN = 0.92;

/** Which part of the ground a canvas shows: the metres at its middle, and the CSS pixels to a metre. */
export class View {
  x = 0;
  y = 0;
  scale = 1;
  width = 0;
  height = 0;

  /** @param {ArrayLike<number>} extent the box around all that there is to see */
  constructor(extent) {
    this.extent = extent;
  }

  get #wholeScale() {
    return Math.min(
      MOST_PIXELS_PER_M,
      (MARGIN * Math.min(this.width / this.extent[2], this.height / this.extent[3])) / 2,
    );
  }

  /**
   * A view that showed everything goes on doing so.
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    const wasWhole = !this.width || this.scale === this.#wholeScale;
    [this.width, this.height] = [width, height];
    if (wasWhole) {
      this.showAll();
    }
  }

  showAll() {
    [this.x, this.y, this.scale] = [this.extent[0], this.extent[1], this.#wholeScale];
  }

  /** @param {ArrayLike<number>} box to be shown in the middle, among its neighbours */
  approach(box) {
    [this.x, this.y] = [box[0], box[1]];
    this.scale = Math.max(this.scale, Math.min(MOST_PIXELS_PER_M, 16 / Math.max(box[2], box[3])));
  }

  /**
   * Moves the ground by so many pixels. The middle of the view stays over the district.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    const { extent } = this;
    this.x = clamp(this.x - right / this.scale, extent[0] - extent[2], extent[0] + extent[2]);
    this.y = clamp(this.y - down / this.scale, extent[1] - extent[3], extent[1] + extent[3]);
  }

  /**
   * Zooms while the ground under one pixel stays there.
   * @param {number} factor
   */
  zoom(factor, left = this.width / 2, top = this.height / 2) {
    const [x, y] = this.ground(left, top);
    this.scale = clamp(this.scale * factor, this.#wholeScale / 2, MOST_PIXELS_PER_M);
    const [movedLeft, movedTop] = this.pixel(x, y);
    this.pan(left - movedLeft, top - movedTop);
  }

  /**
   * @param {number} left
   * @param {number} top
   */
  ground(left, top) {
    return [this.x + (left - this.width / 2) / this.scale, this.y + (top - this.height / 2) / this.scale];
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  pixel(x, y) {
    return [(x - this.x) * this.scale + this.width / 2, (y - this.y) * this.scale + this.height / 2];
  }
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
function clamp(value, low, high) {
  return Math.min(high, Math.max(low, value));
}
