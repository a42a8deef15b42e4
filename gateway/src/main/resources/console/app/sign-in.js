import { Problem } from "../api/problem.js";
import { signIn } from "../api/session.js";
import { h } from "../ui/dom.js";
import { dropZone } from "../ui/drop-zone.js";
import { textField } from "../ui/fields.js";
import { form } from "../ui/form.js";
import { notice } from "../ui/layout.js";
import { brand } from "./shell.js";

/** @param {string} [why] */
export function signInPage(why) {
  const id = textField("Client ID", { autocomplete: "username" });
  const secret = textField("Client secret", { type: "password", autocomplete: "current-password" });
  return h(
    "main",
    { class: "sign-in" },
    brand(),
    h(
      "div",
      { class: "card" },
      h("h1", {}, "Sign in"),
      why && notice("warning", why),
      form("Sign in", () => signIn(id.value(), secret.value()), id, secret),
      dropZone(
        { label: "Or use a credentials file", hint: "The launcher writes operator.json into its data folder." },
        signInWithFile,
      ),
    ),
  );
}

/** @param {File} file */
async function signInWithFile(file) {
  const credentials = await new Response(file).json().catch(() => undefined);
  if (!credentials?.clientId || !credentials.clientSecret) {
    throw new Problem(`${file.name} holds no clientId and clientSecret. Choose operator.json.`);
  }
  await signIn(credentials.clientId, credentials.clientSecret);
}
