import { evaluationPage } from "./evaluation-page.js";
import { fleetPage } from "./fleet-page.js";
import { listPage } from "./list-page.js";
import { runPage } from "./run-page.js";

/** @type {import("../app/router.js").Routes} */
export const routes = {
  "/": listPage,
  "/evaluations/:id": evaluationPage,
  "/control-runs/:id": runPage,
  "/:id": fleetPage,
};
