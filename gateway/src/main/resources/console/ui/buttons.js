import { download, send } from "../api/client.js";
import { explain } from "../api/problem.js";
import { mayWrite } from "../api/session.js";
import { navigate } from "../app/router.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { notice, row } from "./layout.js";

/** @typedef {{kind?: "primary" | "danger" | "quiet", icon?: import("./icons.js").IconName}} Look */

/**
 * Runs an action unless the control's last one is still running. The control is not disabled, which would lose the focus.
 * @param {HTMLElement} control
 * @param {() => unknown} action
 * @param {(message: string) => void} onFailure
 */
export async function whileBusy(control, action, onFailure) {
  if (control.ariaBusy === "true") {
    return;
  }
  control.ariaBusy = "true";
  try {
    await action();
  } catch (error) {
    const message = explain(error);
    if (control.isConnected) {
      onFailure(message);
    }
  } finally {
    control.ariaBusy = "false";
  }
}

/**
 * A button that shows when its action is running, and why it failed.
 * @param {string} label
 * @param {() => unknown} action
 * @param {Look} [look]
 */
export function button(label, action, look = {}) {
  const element = h(
    "button",
    { type: "button", class: `button ${look.kind ?? ""}` },
    look.icon && icon(look.icon),
    label,
  );
  element.addEventListener("click", () => whileBusy(element, action, toast));
  return element;
}

/**
 * @param {string} label
 * @param {string} href
 * @param {Look} [look]
 */
export function linkButton(label, href, look = {}) {
  return h("a", { href, class: `button ${look.kind ?? ""}` }, look.icon && icon(look.icon), label);
}

/**
 * @param {string} label
 * @param {string} path
 * @param {string} fileName
 */
export function downloadButton(label, path, fileName) {
  return button(label, () => download(path, fileName), { icon: "download" });
}

/**
 * Deletes a resource after asking, then goes to another page. A viewer gets no button.
 * @param {string} what such as "this district"
 * @param {string} path
 * @param {string} afterwards
 */
export function deleteButton(what, path, afterwards) {
  const remove = async () => {
    if (await confirmed(`Delete ${what}?`, "This cannot be undone.", "Delete")) {
      await send("DELETE", path);
      navigate(afterwards);
    }
  };
  return mayWrite() && button("Delete", remove, { kind: "quiet" });
}

/**
 * Asks before something that cannot be taken back.
 * @param {string} question
 * @param {string} consequence
 * @param {string} verb
 * @returns {Promise<boolean>}
 */
export function confirmed(question, consequence, verb) {
  const dialog = h("dialog", { class: "card", "aria-label": question }, h("h2", {}, question), h("p", {}, consequence));
  dialog.append(
    row(
      button("Go back", () => dialog.close()),
      button(verb, () => dialog.close(verb), { kind: "danger" }),
    ),
  );
  document.body.appendChild(dialog).showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === verb);
    }),
  );
}

/** @param {string} message */
function toast(message) {
  document.querySelector(".toast")?.remove();
  const element = h("div", { class: "toast" });
  element.append(
    notice(
      "bad",
      h("p", {}, message),
      button("Close", () => element.remove()),
    ),
  );
  document.body.append(element);
}
