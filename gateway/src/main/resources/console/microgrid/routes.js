import { coordinationForm } from "./coordination-form.js";
import { coordinationPage } from "./coordination-page.js";
import { listPage } from "./list-page.js";
import { planForm } from "./plan-form.js";
import { planPage } from "./plan-page.js";
import { studyForm } from "./study-form.js";
import { studyPage } from "./study-page.js";

/** @type {import("../app/router.js").Routes} */
export const routes = {
  "/": listPage,
  "/plans/new": planForm,
  "/plans/:id": planPage,
  "/studies/new": studyForm,
  "/studies/:id": studyPage,
  "/coordinations/new": coordinationForm,
  "/coordinations/:id": coordinationPage,
};
