// The public API. Paths are below /api/v1. No call returns to a page that the user has left.
import { visitSignal } from "../app/router.js";
import { h } from "../ui/dom.js";
import { exchange, Problem } from "./problem.js";
import { currentSession, expire } from "./session.js";

/** @typedef {Record<string, string | number | boolean | undefined>} Query */
/**
 * @template T
 * @typedef {{items: T[], next?: string | null}} Listing
 */

const ROOT = "/api/v1";

/**
 * @param {string} path
 * @param {Query} query its undefined values are left out
 */
export function withQuery(path, query) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return given.length ? `${path}?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : path;
}

/**
 * @param {string} method
 * @param {string} path
 * @param {{body?: BodyInit, headers?: Record<string, string>}} [content]
 */
export async function send(method, path, { body, headers } = {}) {
  const visit = visitSignal();
  try {
    const response = await exchange(path.startsWith(ROOT) ? path : ROOT + path, {
      method,
      body,
      headers: { ...headers, Authorization: `Bearer ${currentSession()?.token}` },
      // A change that was asked for goes through, even if the user moves on.
      signal: method === "GET" ? visit : undefined,
    });
    visit.throwIfAborted();
    return response;
  } catch (error) {
    if (error instanceof Problem && error.status === 401 && !visit.aborted) {
      expire();
    }
    throw error;
  }
}

/**
 * @template T
 * @param {string} path
 * @param {Record<string, string>} [headers]
 * @returns {Promise<T>}
 */
export async function get(path, headers) {
  return (await send("GET", path, { headers })).json();
}

/**
 * Every item of a collection, newest first.
 * @template T
 * @param {string} path
 * @returns {Promise<T[]>}
 */
export async function all(path) {
  const items = [];
  /** @type {string | null | undefined} */
  let next = `${path}${path.includes("?") ? "&" : "?"}limit=500`;
  while (next) {
    /** @type {Listing<T>} */
    const page = await get(next);
    items.push(...page.items);
    next = page.next;
  }
  return items;
}

/**
 * Sends a file as it is, and anything else as JSON.
 * @template [T={id: string}]
 * @param {string} path
 * @param {Blob | object} [content]
 * @returns {Promise<T>}
 */
export function post(path, content) {
  return write("POST", path, content);
}

/**
 * @param {string} path
 * @param {object} content
 * @returns {Promise<{id: string}>}
 */
export function put(path, content) {
  return write("PUT", path, content);
}

/**
 * @param {string} method
 * @param {string} path
 * @param {Blob | object} [content]
 */
async function write(method, path, content) {
  const isFile = content instanceof Blob;
  const response = await send(method, path, {
    body: isFile ? content : JSON.stringify(content),
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
  });
  return response.json();
}

/** @param {string} path */
export async function getFile(path) {
  return (await send("GET", path)).blob();
}

/**
 * Saves a download. A plain link would not carry the token.
 * @param {string} path
 * @param {string} fileName
 */
export async function download(path, fileName) {
  const href = URL.createObjectURL(await getFile(path));
  h("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
