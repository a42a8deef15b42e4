import { signOut } from "../api/session.js";
import { h } from "../ui/dom.js";
import { sentence } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { isOpen } from "./router.js";

export function brand() {
  return h("div", { class: "brand" }, h("img", { src: "/assets/icon.svg", alt: "" }), h("span", {}, "Coolflex"));
}

/**
 * The navigation, and the place for a page beside it.
 * @param {import("./sections.js").Section[]} sections
 * @param {import("../api/session.js").Session} session
 */
export function shell(sections, session) {
  const main = h("main", { tabindex: -1 });
  const links = sections.map((section) =>
    h("a", { href: section.path, "aria-current": isOpen(section) && "page" }, icon(section.icon), section.title),
  );
  const frame = h(
    "div",
    { class: "shell" },
    h("button", { class: "skip", onclick: () => main.focus() }, "Skip to the page"),
    h(
      "header",
      { class: "side" },
      brand(),
      h("nav", { "aria-label": "Sections" }, links),
      h(
        "div",
        { class: "account" },
        h("a", { href: "/swagger-ui.html", target: "_blank" }, icon("code"), h("span", {}, "API reference")),
        h("button", { onclick: () => signOut() }, icon("leave"), h("span", {}, "Sign out")),
        h("p", {}, h("strong", {}, session.organisation), h("span", {}, sentence(session.role))),
      ),
    ),
    main,
  );
  return { frame, main };
}
