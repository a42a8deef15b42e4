/**
 * @typedef {object} Section an entry of the navigation, and the pages below it
 * @property {string} title
 * @property {string} path
 * @property {import("../ui/icons.js").IconName} icon
 * @property {import("../api/session.js").Role[]} [roles] who sees it; everyone unless given
 * @property {() => Promise<{routes: import("./router.js").Routes}>} load
 */

/** @type {Section[]} */
export const SECTIONS = [
  { title: "Districts", path: "/console/districts", icon: "district", load: () => import("../district/routes.js") },
  {
    title: "Allocations",
    path: "/console/allocations",
    icon: "allocation",
    load: () => import("../allocation/routes.js"),
  },
  { title: "Fleets", path: "/console/fleets", icon: "fleet", load: () => import("../fleet/routes.js") },
  { title: "Market", path: "/console/market", icon: "market", load: () => import("../market/routes.js") },
  {
    title: "Micro-grids",
    path: "/console/microgrids",
    icon: "microgrid",
    load: () => import("../microgrid/routes.js"),
  },
  {
    title: "Clients",
    path: "/console/clients",
    icon: "key",
    roles: ["operator"],
    load: () => import("../client/routes.js"),
  },
];
