export const DISTRICTS = { title: "Districts", path: "/console/districts" };

/** @param {{id: string, name?: string}} upload one that came through the API may have no name */
export function nameOf({ id, name }) {
  return name || `Unnamed ${id.slice(-6)}`;
}
