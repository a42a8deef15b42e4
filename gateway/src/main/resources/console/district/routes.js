import { districtPage } from "./district-page.js";
import { uploadsPage } from "./uploads-page.js";
import { weatherPage } from "./weather-page.js";

/** @type {import("../app/router.js").Routes} */
export const routes = { "/": uploadsPage, "/weather/:id": weatherPage, "/:id": districtPage };
