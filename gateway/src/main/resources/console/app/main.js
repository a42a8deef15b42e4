// Shows the page that the address names, or the sign-in form in its place.
import { currentSession, onSessionChange, signInWithCode } from "../api/session.js";
import { button } from "../ui/buttons.js";
import { page } from "../ui/layout.js";
import { empty, failed, loading } from "../ui/states.js";
import { beginVisit, findPage, HOME, navigate, onNavigation } from "./router.js";
import { SECTIONS } from "./sections.js";
import { shell } from "./shell.js";
import { signInPage } from "./sign-in.js";

const LINK_SPENT = "That link has been used or has expired. Sign in with your credentials instead.";

/** @param {string} [why] why the user has to sign in, if they do */
async function show(why) {
  const visit = beginVisit();
  const session = currentSession();
  if (!session) {
    document.title = "Sign in · Coolflex";
    document.body.replaceChildren(signInPage(why));
    document.querySelector("input")?.focus();
    return;
  }
  const sections = SECTIONS.filter((section) => section.roles?.includes(session.role) ?? true);
  if (HOME.test(location.pathname)) {
    history.replaceState(null, "", sections[0].path);
  }
  const { frame, main } = shell(sections, session);
  main.append(loading("Loading"));
  document.body.replaceChildren(frame);
  const content = await open(sections);
  if (!visit.aborted) {
    main.replaceChildren(content);
    const heading = main.querySelector("h1");
    document.title = `${heading?.textContent} · Coolflex`;
    heading?.focus();
  }
}

/** @param {import("./sections.js").Section[]} sections */
async function open(sections) {
  const home = button("Go to the first page", () => navigate("/"));
  try {
    const found = await findPage(sections);
    const advice = "The address may be mistyped, or the page may be for another role.";
    return found ? await found() : page({ title: "No such page" }, empty("There is nothing here", advice, home));
  } catch (error) {
    return page({ title: "This page cannot be shown" }, failed(error, show));
  }
}

/** A one-time code is taken out of the address at once, so that it stays out of the history. */
async function arrive() {
  const code = new URLSearchParams(location.hash.slice(1)).get("code");
  if (!code) {
    return show();
  }
  history.replaceState(null, "", location.pathname + location.search);
  await signInWithCode(code).catch(() => show(LINK_SPENT));
}

onSessionChange(show);
onNavigation(arrive);
arrive();
