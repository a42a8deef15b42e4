// Who is signed in. The token is kept for every tab of this browser until it expires; the secret is never kept.
import { exchange, Problem } from "./problem.js";

/** @typedef {"operator" | "aggregator" | "viewer"} Role */
/** @typedef {{token: string, organisation: string, role: Role, expiresAtMs: number}} Session */

const KEY = "coolflex.session";

/** @type {(why?: string) => void} */
let changed = () => {};
let expiry = 0;

/** @returns {Session | undefined} */
export function currentSession() {
  const session = JSON.parse(localStorage.getItem(KEY) ?? "null");
  return session?.expiresAtMs > Date.now() ? session : undefined;
}

/** @param {...Role} roles */
export function hasRole(...roles) {
  return roles.some((role) => role === currentSession()?.role);
}

export function mayWrite() {
  return hasRole("operator", "aggregator");
}

/** @param {{organisation: string}} item */
export function belongsToMe(item) {
  return item.organisation === currentSession()?.organisation;
}

/** @param {typeof changed} listener told of every sign-in and sign-out, in any tab */
export function onSessionChange(listener) {
  changed = (why) => {
    watchExpiry();
    listener(why);
  };
  addEventListener("storage", (event) => event.key === KEY && changed());
  watchExpiry();
}

/**
 * @param {string} clientId
 * @param {string} secret
 */
export async function signIn(clientId, secret) {
  try {
    await begin("/oauth2/token", { grant_type: "client_credentials", client_id: clientId, client_secret: secret });
  } catch (error) {
    const refused = error instanceof Problem && !error.passing;
    throw refused ? new Problem("That ID and secret do not match a client. Check both, or ask an operator.") : error;
  }
}

/** @param {string} code */
export function signInWithCode(code) {
  return begin("/oauth2/sign-in", { code });
}

/** @param {string} [why] */
export function signOut(why) {
  localStorage.removeItem(KEY);
  changed(why);
}

export function expire() {
  signOut("Your session has ended. Sign in again to go on from the same page.");
}

/**
 * @param {string} address
 * @param {Record<string, string>} fields
 */
async function begin(address, fields) {
  const answer = await (await exchange(address, { method: "POST", body: new URLSearchParams(fields) })).json();
  const { organisation, role } = claimsOf(answer.access_token);
  // Counted from now, since this computer's clock may differ from the gateway's.
  const expiresAtMs = Date.now() + 1000 * answer.expires_in;
  localStorage.setItem(KEY, JSON.stringify({ token: answer.access_token, organisation, role, expiresAtMs }));
  changed();
}

/** @param {string} token */
function claimsOf(token) {
  const bytes = atob(token.split(".")[1].replaceAll("-", "+").replaceAll("_", "/"));
  return JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
}

function watchExpiry() {
  clearTimeout(expiry);
  const session = currentSession();
  if (session) {
    expiry = setTimeout(expire, session.expiresAtMs - Date.now());
  }
}
