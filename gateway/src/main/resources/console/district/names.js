import { dateTime, zoneOf } from "../ui/time.js";

export const DISTRICTS = { title: "Districts", path: "/console/districts" };

/** @param {{id: string, name?: string}} upload one that came through the API may have no name */
export function nameOf({ id, name }) {
  return name || `Unnamed ${id.slice(-6)}`;
}

/** @param {import("./types.js").Weather} weather whose coverage is a sentence that may hold times */
export function coverageOf({ coverage }) {
  return coverage.replace(/\d{4}-\d\d-\d\dT[\d:]+(Z|[+-]\d\d:\d\d)/g, (time) => `${dateTime(time)} ${zoneOf(time)}`);
}
