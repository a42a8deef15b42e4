import { get } from "./client.js";
import { Problem } from "./problem.js";

/**
 * @template Q, R
 * @typedef {object} Job
 * @property {string} id
 * @property {"queued" | "running" | "succeeded" | "failed" | "cancelled"} status
 * @property {number} progress
 * @property {string} [stage]
 * @property {string} organisation
 * @property {string} createdAt
 * @property {Q} request
 * @property {R} [result] absent from lists
 * @property {{detail: string}} [error]
 */

const PAUSE_MS = 3000;

/** @param {Job<unknown, unknown>} job */
export function hasEnded(job) {
  return job.status !== "queued" && job.status !== "running";
}

/**
 * Waits for a job to end. A job outlives a restart of its service, so the waiting does too.
 * @template Q, R
 * @param {string} path
 * @param {(job: Job<Q, R>) => void} [onProgress]
 * @returns {Promise<Job<Q, R>>}
 */
export async function follow(path, onProgress) {
  /** @type {Job<Q, R>} */
  let job = await get(path);
  while (!hasEnded(job)) {
    onProgress?.(job);
    try {
      job = await get(path, { Prefer: "wait=1" });
    } catch (error) {
      if (!(error instanceof Problem && error.passing)) {
        throw error;
      }
      onProgress?.({ ...job, stage: "Waiting for Coolflex to answer again" });
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    }
  }
  return job;
}
