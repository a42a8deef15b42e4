// A district's outlines in metres, x to the east and y to the south, in flat arrays that are quick to draw.

/**
 * @typedef {object} Building
 * @property {string} building_id
 * @property {string} block_id
 * @property {string} aggregator
 * @property {number} height_m
 * @property {number} floor_area_m2
 * @property {number} footprint_m2
 * @property {number} rated_kw
 */
/** @typedef {{properties: Building, geometry: {type: string, coordinates: any[]}}} Feature */

const METRES_PER_DEGREE = 111_195;

export class Footprints {
  /** @param {Feature[]} features polygons in longitude and latitude */
  constructor(features) {
    this.buildings = features.map((feature) => feature.properties);
    /** @type {number[][][][]} */
    const degrees = features.map(({ geometry: { type, coordinates } }) =>
      type === "Polygon" ? coordinates : coordinates.flat(),
    );
    const [longitude, latitude] = degrees[0][0][0];
    const eastM = METRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);

    /** Each building's rings, as x, y, x, y and so on. */
    this.rings = degrees.map((rings) =>
      rings.map((ring) => {
        const metres = [];
        for (const [x, y] of ring) {
          // The shorter way round, for a district on the date line.
          metres.push((((x - longitude + 540) % 360) - 180) * eastM, (latitude - y) * METRES_PER_DEGREE);
        }
        return metres;
      }),
    );

    /** Four numbers for each building: the middle of its box, and half of the box's width and height. */
    this.boxes = new Float64Array(4 * features.length);
    this.rings.forEach((rings, i) => this.boxes.set(boxAround(rings), 4 * i));

    /** How much of its box's width and height a rectangle of the building's area takes. */
    this.solidity = Float32Array.from(this.buildings, (building, i) =>
      Math.min(1, Math.sqrt(building.footprint_m2 / (4 * this.boxes[4 * i + 2] * this.boxes[4 * i + 3]))),
    );
    this.extent = boxAround(this.rings.flat());
  }

  /** @param {number} building */
  box(building) {
    return this.boxes.subarray(4 * building, 4 * building + 4);
  }

  /**
   * The building at a point, or else the nearest within reach.
   * @param {number} x
   * @param {number} y
   * @param {number} reachM
   */
  find(x, y, reachM) {
    const { boxes } = this;
    let nearest;
    for (let i = 0; i < this.buildings.length; i++) {
      const gapM = Math.max(
        0,
        Math.abs(x - boxes[4 * i]) - boxes[4 * i + 2],
        Math.abs(y - boxes[4 * i + 1]) - boxes[4 * i + 3],
      );
      if (gapM === 0 && encloses(this.rings[i], x, y)) {
        return i;
      }
      if (gapM < reachM) {
        [nearest, reachM] = [i, gapM];
      }
    }
    return nearest;
  }
}

/** @param {number[][]} rings */
function boxAround(rings) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      left = Math.min(left, ring[i]);
      right = Math.max(right, ring[i]);
      top = Math.min(top, ring[i + 1]);
      bottom = Math.max(bottom, ring[i + 1]);
    }
  }
  return [(left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2];
}

/**
 * A ray from a point inside crosses the rings an odd number of times, which leaves courtyards out.
 * @param {number[][]} rings
 * @param {number} x
 * @param {number} y
 */
function encloses(rings, x, y) {
  let inside = false;
  for (const ring of rings) {
    for (let i = 2; i < ring.length; i += 2) {
      const [x0, y0, x1, y1] = ring.slice(i - 2, i + 2);
      if (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) {
        inside = !inside;
      }
    }
  }
  return inside;
}
