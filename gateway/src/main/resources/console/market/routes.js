import { auctionPage } from "./auction/auction-page.js";
import { bidPage } from "./auction/bid-page.js";
import { callPage } from "./auction/call-page.js";
import { deliveriesPage } from "./auction/deliveries-page.js";
import { auctionsPage } from "./auction/list-page.js";
import { statementPage } from "./auction/statement-page.js";
import { eventPage } from "./event/event-page.js";
import { eventsPage } from "./event/list-page.js";
import { partPage } from "./event/part-page.js";
import { postPage } from "./event/post-page.js";
import { enrolPage } from "./resource/enrol-page.js";
import { resourcesPage } from "./resource/list-page.js";
import { resourcePage } from "./resource/resource-page.js";

/** @type {import("../app/router.js").Routes} */
export const routes = {
  "/": eventsPage,
  "/events": eventsPage,
  "/events/new": () => postPage({ rehearsal: false }),
  "/events/rehearse": () => postPage({ rehearsal: true }),
  "/events/:id": eventPage,
  "/events/:id/resources/:resourceId": partPage,
  "/auctions": auctionsPage,
  "/auctions/new": callPage,
  "/auctions/:id": auctionPage,
  "/auctions/:id/bid": bidPage,
  "/auctions/:id/deliveries": deliveriesPage,
  "/auctions/:id/statement": statementPage,
  "/resources": resourcesPage,
  "/resources/new": enrolPage,
  "/resources/:id": resourcePage,
  "/resources/:id/terms": enrolPage,
};
