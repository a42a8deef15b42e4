// A canvas cannot fill 50,000 paths in one frame without a graphics card. But when that many are in view, each is a
// pixel or two wide. So small buildings are stamped straight into the pixels, as rectangles of their true area, and only
// those that are large enough to have a shape are drawn as paths.

/** @import { Footprints } from "./footprints.js" */
/** @typedef {{palette: number[][], shades: Uint8Array}} Colouring red, green and blue of each shade, and each building's shade */

const GROUND = [16, 32, 47];
const STAMP_BELOW_PIXELS = 9;

/** A building smaller than this is widened, or a wide view of a sparse district would be all but dark. */
const LEAST_HALF_PIXELS = 0.55;

/** With so few in view, there is time to draw them all as paths. */
const FEW = 1500;

export class Painter {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Footprints} footprints
   * @param {import("./view.js").View} view
   */
  constructor(context, footprints, view) {
    this.context = context;
    this.footprints = footprints;
    this.view = view;
    this.image = new ImageData(1, 1);
    this.inView = new Uint32Array(footprints.buildings.length);
  }

  /** @param {Colouring} colouring */
  paint({ palette, shades }) {
    const { context, view } = this;
    const { boxes, solidity } = this.footprints;
    const image = this.#blankImage();
    const ratio = image.width / view.width;
    const scale = view.scale * ratio;
    const [left, top] = view.pixel(0, 0).map((pixel) => pixel * ratio);
    const inView = this.#findInView();
    const stampBelowM = (inView.length > FEW ? STAMP_BELOW_PIXELS : 2) / view.scale / 2;
    const least = LEAST_HALF_PIXELS * ratio;

    const large = [];
    for (let n = 0; n < inView.length; n++) {
      const i = inView[n];
      if (Math.max(boxes[4 * i + 2], boxes[4 * i + 3]) < stampBelowM) {
        const x = left + scale * boxes[4 * i];
        const y = top + scale * boxes[4 * i + 1];
        const halfWidth = Math.max(least, scale * solidity[i] * boxes[4 * i + 2]);
        const halfHeight = Math.max(least, scale * solidity[i] * boxes[4 * i + 3]);
        stamp(image, x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight, palette[shades[i]]);
      } else {
        large.push(i);
      }
    }
    context.putImageData(image, 0, 0);

    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    let shade = -1;
    for (const i of large.sort((a, b) => shades[a] - shades[b])) {
      if (shades[i] !== shade) {
        shade = shades[i];
        context.fillStyle = `rgb(${palette[shade]})`;
      }
      this.trace(i);
      context.fill("evenodd");
    }
  }

  /** @param {number} building whose outline becomes the context's path */
  trace(building) {
    const { context } = this;
    const { scale } = this.view;
    const [left, top] = this.view.pixel(0, 0);
    context.beginPath();
    for (const ring of this.footprints.rings[building]) {
      context.moveTo(left + scale * ring[0], top + scale * ring[1]);
      for (let i = 2; i < ring.length; i += 2) {
        context.lineTo(left + scale * ring[i], top + scale * ring[i + 1]);
      }
    }
  }

  #blankImage() {
    const { width, height } = this.context.canvas;
    if (this.image.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
    }
    const [ground] = new Uint32Array(Uint8Array.of(...GROUND, 255).buffer);
    new Uint32Array(this.image.data.buffer).fill(ground);
    return this.image;
  }

  #findInView() {
    const { x, y, scale, width, height } = this.view;
    const { inView } = this;
    const { boxes } = this.footprints;
    const [halfWidthM, halfHeightM] = [width / scale / 2, height / scale / 2];
    let count = 0;
    for (let i = 0; i < inView.length; i++) {
      if (
        Math.abs(boxes[4 * i] - x) < halfWidthM + boxes[4 * i + 2] &&
        Math.abs(boxes[4 * i + 1] - y) < halfHeightM + boxes[4 * i + 3]
      ) {
        inView[count++] = i;
      }
    }
    return inView.subarray(0, count);
  }
}

/**
 * Blends a rectangle into each pixel by the share of the pixel that it covers.
 * @param {ImageData} image
 * @param {number} left
 * @param {number} top
 * @param {number} right
 * @param {number} bottom
 * @param {number[]} colour
 */
function stamp(image, left, top, right, bottom, colour) {
  const { data, width, height } = image;
  for (let row = Math.max(0, Math.floor(top)); row < bottom && row < height; row++) {
    const rowShare = Math.min(bottom, row + 1) - Math.max(top, row);
    for (let column = Math.max(0, Math.floor(left)); column < right && column < width; column++) {
      const share = rowShare * (Math.min(right, column + 1) - Math.max(left, column));
      const at = 4 * (row * width + column);
      data[at] += share * (colour[0] - data[at]);
      data[at + 1] += share * (colour[1] - data[at + 1]);
      data[at + 2] += share * (colour[2] - data[at + 2]);
    }
  }
}
