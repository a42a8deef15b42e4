const KEY_PIXELS = 40;
const KEY_ZOOM = 1.5;
const TAP_PIXELS = 6;

/**
 * Lets mouse, touch and keyboard move a view and choose a point of it.
 * @param {HTMLElement} surface
 * @param {import("./view.js").View} view
 * @param {{moved: () => void, chose: (left: number, top: number, reachPixels: number) => void}} listener
 */
export function steer(surface, view, { moved, chose }) {
  /** @type {Map<number, number[]>} where each finger or the mouse was last seen, while it is down */
  const held = new Map();
  let travelled = 0;

  surface.addEventListener("pointerdown", (event) => {
    surface.setPointerCapture(event.pointerId);
    travelled = held.size ? Infinity : 0;
    held.set(event.pointerId, [event.offsetX, event.offsetY]);
  });
  surface.addEventListener("pointermove", ({ pointerId, offsetX, offsetY }) => {
    const last = held.get(pointerId);
    if (!last) {
      return;
    }
    const other = [...held.values()].find((point) => point !== last);
    if (other) {
      const apart = (/** @type {number[]} */ [x, y]) => Math.max(1, Math.hypot(x - other[0], y - other[1]));
      view.zoom(apart([offsetX, offsetY]) / apart(last), other[0], other[1]);
    } else {
      view.pan(offsetX - last[0], offsetY - last[1]);
    }
    travelled += Math.hypot(offsetX - last[0], offsetY - last[1]);
    held.set(pointerId, [offsetX, offsetY]);
    moved();
  });
  surface.addEventListener("pointerup", (event) => {
    if (held.delete(event.pointerId) && travelled < TAP_PIXELS) {
      chose(event.offsetX, event.offsetY, TAP_PIXELS);
    }
  });
  surface.addEventListener("pointercancel", (event) => held.delete(event.pointerId));
  surface.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      view.zoom(Math.exp(-event.deltaY / 400), event.offsetX, event.offsetY);
      moved();
    },
    { passive: false },
  );

  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => view.pan(KEY_PIXELS, 0),
    ArrowRight: () => view.pan(-KEY_PIXELS, 0),
    ArrowUp: () => view.pan(0, KEY_PIXELS),
    ArrowDown: () => view.pan(0, -KEY_PIXELS),
    "+": () => view.zoom(KEY_ZOOM),
    "=": () => view.zoom(KEY_ZOOM),
    "-": () => view.zoom(1 / KEY_ZOOM),
    Home: () => view.showAll(),
    Enter: () => chose(view.width / 2, view.height / 2, Infinity),
  };
  surface.addEventListener("keydown", (event) => {
    if (event.key in keys && !(event.ctrlKey || event.metaKey || event.altKey)) {
      event.preventDefault();
      keys[event.key]();
      moved();
    }
  });
}
