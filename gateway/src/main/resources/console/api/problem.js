/** A failure that can be told to the user as it is: the API's refusal, or one of the console's own. */
export class Problem extends Error {
  /**
   * @param {string} detail
   * @param {number} [status] the HTTP status, if the API answered
   */
  constructor(detail, status) {
    super(detail);
    this.status = status;
  }

  /** Whether the same request may succeed later. */
  get passing() {
    return this.status === 0 || this.status === 429 || Number(this.status) >= 500;
  }
}

/**
 * Like fetch, but whatever is not a success becomes a Problem.
 * @param {string} address
 * @param {RequestInit} request
 */
export async function exchange(address, request) {
  const response = await fetch(address, { ...request, credentials: "omit" }).catch(() => {
    request.signal?.throwIfAborted();
    throw new Problem("Coolflex is not answering. Check the connection and that it is running, then try again.", 0);
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(problem.detail ?? `Coolflex answered with status ${response.status}.`, response.status);
  }
  return response;
}

/**
 * What to tell the user. Anything but a Problem or a page that was left is a fault of the console, and is logged too.
 * @param {unknown} error
 */
export function explain(error) {
  if (error instanceof Problem || (error instanceof DOMException && error.name === "AbortError")) {
    return error.message;
  }
  reportError(error);
  return `The console failed (${error}). Reload the page; if it happens again, report it.`;
}
