// Addresses, and moving between them without loading the document again.

/** @typedef {(parameters: Record<string, string>) => HTMLElement | Promise<HTMLElement>} Page */
/** @typedef {Record<string, Page>} Routes pages by their path below the section's, such as "/:id"; the first match wins */

export const HOME = /^\/(console\/?)?$/;

let visit = new AbortController();

/** Ends the page that is shown, and with it whatever it is still waiting for. */
export function beginVisit() {
  visit.abort();
  visit = new AbortController();
  return visit.signal;
}

/** Aborts when the user leaves the page that is shown now. */
export function visitSignal() {
  return visit.signal;
}

/** @param {string} address */
export function navigate(address) {
  history.pushState(null, "", address);
  scrollTo(0, 0);
  reload();
}

/** Builds the page again from the API. */
export function reload() {
  dispatchEvent(new PopStateEvent("popstate"));
}

/** @param {string} name a parameter of the address's query */
export function queryValue(name) {
  return new URLSearchParams(location.search).get(name) ?? undefined;
}

/**
 * Notes a choice in the address, so that it survives a reload, and leaves the page as it is.
 * @param {string} name
 * @param {string | undefined} value
 */
export function keepInQuery(name, value) {
  const address = new URL(location.href);
  if (value === undefined) {
    address.searchParams.delete(name);
  } else {
    address.searchParams.set(name, value);
  }
  history.replaceState(null, "", address);
}

/** @param {() => void} listener */
export function onNavigation(listener) {
  addEventListener("popstate", () => listener());
  addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    const plain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (plain && link?.origin === location.origin && link.pathname.startsWith("/console/")) {
      event.preventDefault();
      navigate(link.href);
    }
  });
}

/** @param {{path: string}} section */
export function isOpen(section) {
  return `${location.pathname}/`.startsWith(`${section.path}/`);
}

/** @param {import("./sections.js").Section[]} sections */
export async function findPage(sections) {
  const section = sections.find(isOpen);
  if (!section) {
    return undefined;
  }
  const rest = location.pathname.slice(section.path.length).replace(/\/$/, "") || "/";
  for (const [pattern, page] of Object.entries((await section.load()).routes)) {
    // Parameters go into API paths, so they are held to the characters of an id.
    const match = new RegExp(`^${pattern.replace(/:(\w+)/g, "(?<$1>[\\w-]+)")}$`).exec(rest);
    if (match) {
      return () => page({ ...match.groups });
    }
  }
  return undefined;
}
