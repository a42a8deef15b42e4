import { post } from "../../api/client.js";
import { hasRole } from "../../api/session.js";
import { navigate } from "../../app/router.js";
import { h } from "../../ui/dom.js";
import { checkField, numberField, textField } from "../../ui/fields.js";
import { fields, form, group } from "../../ui/form.js";
import { page } from "../../ui/layout.js";
import { empty } from "../../ui/states.js";
import { callFields } from "../call-fields.js";
import { AUCTIONS } from "../places.js";

export function callPage() {
  return page(
    { title: "New auction", lead: "Every bidder sees these terms, and they never change.", parent: AUCTIONS },
    hasRole("operator") ? callForm() : empty("Only an operator opens auctions", "Ask one, or sign in as one."),
  );
}

function callForm() {
  const call = callFields();
  const minimum = numberField("Smallest bid (kW)", { value: 0, min: 0, hint: "Of one organisation" });
  const closesAt = textField("Bidding closes", {
    type: "datetime-local",
    optional: true,
    hint: "If empty, when you close it",
  });
  const rehearsal = checkField("A rehearsal", { hint: "Its statement is not to be paid" });

  async function submit() {
    const { id } = await post("/auctions", {
      ...call.value(),
      minimumBidKw: minimum.value(),
      closesAt: call.time(closesAt.value()),
      rehearsal: rehearsal.value(),
    });
    navigate(`${AUCTIONS.path}/${id}`);
  }

  const rules = group("Rules", fields(...call.prices, minimum, closesAt), rehearsal);
  return h("div", { class: "card" }, form("Open the auction", submit, ...call.groups, rules));
}
