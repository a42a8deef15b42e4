import { listPage } from "./list-page.js";
import { orderPage } from "./order-page.js";
import { planPage } from "./plan-page.js";

/** @type {import("../app/router.js").Routes} */
export const routes = { "/": listPage, "/new": orderPage, "/:id": planPage };
