import { get } from "../api/client.js";
import { explain, Problem } from "../api/problem.js";
import { visitSignal } from "../app/router.js";
import { button } from "../ui/buttons.js";
import { fill, h } from "../ui/dom.js";
import { notice, stack } from "../ui/layout.js";

/**
 * Something that moves on by itself while its page is open. Each part of the page is drawn again only when what it
 * shows has changed, so that the others keep their focus and their scrolling.
 * @template T
 * @param {string} path
 * @param {T} first as it was just read
 * @param {(item: T) => number | undefined} pauseMs how long until it is read again; nothing once it has come to rest
 */
export function live(path, first, pauseMs) {
  const visit = visitSignal();
  const trouble = stack();
  /** @type {((item: T) => void)[]} */
  const parts = [];
  let latest = first;

  function schedule() {
    const pause = pauseMs(latest);
    if (pause !== undefined) {
      setTimeout(() => visit.aborted || refresh(), pause);
    }
  }

  async function refresh() {
    try {
      latest = await get(path);
      fill(trouble);
      parts.forEach((draw) => draw(latest));
      schedule();
    } catch (error) {
      const passing = error instanceof Problem && error.passing;
      const why = h("p", {}, h("strong", {}, "This page may be out of date. "), explain(error));
      fill(trouble, notice("warning", why, !passing && button("Try again", refresh)));
      if (passing) {
        schedule();
      }
    }
  }

  schedule();
  return {
    /** Says so when it cannot be read. */
    trouble,
    /**
     * @param {(item: T) => unknown} shown all that the drawing depends on
     * @param {(item: T) => import("../ui/dom.js").Child} draw
     * @param {HTMLElement} [place]
     */
    part(shown, draw, place = stack()) {
      let drawn = "";
      const update = (/** @type {T} */ item) => {
        const now = JSON.stringify([shown(item)]);
        if (now !== drawn) {
          drawn = now;
          fill(place, draw(item));
        }
      };
      parts.push(update);
      update(latest);
      return place;
    },
  };
}
