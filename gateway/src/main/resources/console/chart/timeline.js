import { atOffset, clock, day, offsetMs, offsetOf, zoneOf } from "../ui/time.js";

const HOUR_MS = 3_600_000;

/**
 * The steps of a series along an axis. A place on it is elapsed time, shifted by the first step's offset so that ticks
 * fall on the site's whole hours; labels follow the site's clock through a change.
 */
export class Timeline {
  /**
   * @param {string[]} time when each step begins
   * @param {boolean} atEnd whether a value belongs to the end of its step, or holds throughout
   */
  constructor(time, atEnd) {
    this.time = time;
    this.atEnd = atEnd;
    this.shiftMs = offsetMs(time[0]);
    const starts = time.map((start) => this.place(start));
    const lastStart = starts[starts.length - 1];
    this.first = starts[0];
    this.last = lastStart + (starts.length > 1 ? lastStart - starts[starts.length - 2] : HOUR_MS);
    this.edges = [...starts, this.last];
    this.name = `Time (${[...new Set(time.map(zoneOf))].join(", then ")})`;
  }

  /** @param {string} time */
  place(time) {
    return Date.parse(time) + this.shiftMs;
  }

  /** @param {(step: number) => number[]} valuesAt */
  points(valuesAt) {
    return this.time.flatMap((_, step) => {
      const end = [this.edges[step + 1], ...valuesAt(step)];
      return this.atEnd ? [end] : [[this.edges[step], ...valuesAt(step)], end];
    });
  }

  /** @param {number} place */
  stepAt(place) {
    return this.#stepFrom(this.atEnd ? place - 1 : place);
  }

  /** @param {number} place */
  tick(place) {
    const time = this.#timeAt(place);
    return clock(time) === "00:00" ? day(time) : this.#clock(time);
  }

  /** @param {number} step */
  label(step) {
    const [start, end] = [this.#timeAt(this.edges[step]), this.#timeAt(this.edges[step + 1])];
    return this.atEnd ? `${day(end)}, ${this.#clock(end)}` : `${day(start)}, ${this.#clock(start)}–${this.#clock(end)}`;
  }

  /** @param {number} place */
  #stepFrom(place) {
    return Math.min(
      this.time.length - 1,
      Math.max(
        0,
        this.edges.findLastIndex((edge) => edge <= place),
      ),
    );
  }

  /** @param {number} place */
  #timeAt(place) {
    return atOffset(place - this.shiftMs, offsetOf(this.time[this.#stepFrom(place)]));
  }

  /** @param {string} time */
  #clock(time) {
    return time.slice(17, 19) === "00" ? clock(time) : time.slice(11, 19);
  }
}
