import { post, send } from "../api/client.js";
import { reload } from "../app/router.js";
import { button, confirmed } from "../ui/buttons.js";
import { fill, h } from "../ui/dom.js";
import { selectField, textField } from "../ui/fields.js";
import { form, line } from "../ui/form.js";
import { sentence } from "../ui/format.js";
import { card, facts, notice, page, stack } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { listing } from "../ui/table.js";
import { stamp } from "../ui/time.js";

/** @typedef {{id: string, name: string, organisation: string, role: string, createdAt: string, clientSecret?: string}} Client */

/** @type {import("../app/router.js").Routes} */
export const routes = { "/": clientsPage };

/** @type {import("../ui/table.js").Column<Client>[]} */
const COLUMNS = [
  { title: "Name", cell: (client) => client.name },
  { title: "Organisation", cell: (client) => client.organisation },
  { title: "Role", cell: (client) => sentence(client.role) },
  { title: "Client ID", cell: (client) => h("code", {}, client.id) },
  { title: "Made", cell: (client) => stamp(client.createdAt) },
  { title: "Access", cell: (client) => button("Revoke", () => revoke(client), { kind: "quiet" }), numeric: true },
];

function clientsPage() {
  const list = () => listing("Clients", "/clients", COLUMNS, empty("No clients", "Make one above."));
  const clients = stack(list());
  const secret = h("div");
  const name = textField("Name");
  const organisation = textField("Organisation");
  const role = selectField(
    "Role",
    [
      ["viewer", "Viewer"],
      ["aggregator", "Aggregator"],
      ["operator", "Operator"],
    ],
    { hint: "A viewer reads, an aggregator also plans and bids, and an operator acts in every organisation" },
  );

  async function create() {
    /** @type {Client} */
    const client = await post("/clients", {
      name: name.value(),
      organisation: organisation.value(),
      role: role.value(),
    });
    const credentials = facts({
      "Client ID": h("code", {}, client.id),
      "Client secret": h("code", {}, client.clientSecret),
    });
    fill(secret, notice("good", h("strong", {}, "Copy the secret now. It is not shown again."), credentials));
    fill(clients, list());
  }

  return page(
    { title: "Clients", lead: "Who may sign in, to the console or the API." },
    card({ title: "New client" }, form("Make client", create, line(name, organisation, role)), secret),
    card({ title: "Active clients" }, clients),
  );
}

/** @param {Client} client */
async function revoke(client) {
  if (await confirmed(`Revoke ${client.name}?`, "Whoever uses it is signed out at once, for good.", "Revoke")) {
    await send("DELETE", `/clients/${client.id}`);
    reload();
  }
}
