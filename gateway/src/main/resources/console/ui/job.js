import { post } from "../api/client.js";
import { follow } from "../api/jobs.js";
import { mayWrite } from "../api/session.js";
import { button } from "./buttons.js";
import { fill, h } from "./dom.js";
import { percent, sentence } from "./format.js";
import { badge, notice } from "./layout.js";
import { empty, failed, loading } from "./states.js";

/** @import { Job } from "../api/jobs.js" */

/** @param {Job<unknown, unknown>} job */
export function statusBadge({ status }) {
  return badge(status === "succeeded" ? "good" : status === "failed" ? "bad" : "neutral", sentence(status));
}

/**
 * Shows a job's progress with a way to cancel it, and then its result or why there is none.
 * @template Q, R
 * @param {string} path
 * @param {(result: R, job: Job<Q, R>) => import("./dom.js").Child | Promise<import("./dom.js").Child>} showResult
 * @param {import("./dom.js").Child} [again] a way to start another, for when this one gives no result
 */
export function jobView(path, showResult, again) {
  const place = h("div", { class: "stack" });
  const stage = h("strong", { role: "status" });
  const bar = h("progress", { "aria-label": "Progress" });
  const note = h("p");
  const cancel = mayWrite() && button("Cancel", () => post(`${path}/cancel`));
  const running = h("div", { class: "state" }, stage, bar, note, cancel);

  /** @param {Job<Q, R>} job */
  function showProgress(job) {
    stage.textContent = job.stage ?? (job.status === "queued" ? "Waiting for its turn" : "Running");
    bar.value = job.progress;
    note.textContent = `${percent(job.progress, 0)} done. It goes on if you leave this page.`;
    if (!place.contains(running)) {
      fill(place, running);
    }
  }

  /** @param {Job<Q, R>} job */
  function outcome(job) {
    if (job.result) {
      return showResult(job.result, job);
    }
    return job.error
      ? notice("bad", h("p", {}, h("strong", {}, "The job failed. "), job.error.detail), again)
      : empty("Cancelled", "The job was stopped before it had a result. Start another when you are ready.", again);
  }

  async function watch() {
    fill(place, loading("Loading"));
    try {
      fill(place, await outcome(await follow(path, showProgress)));
    } catch (error) {
      fill(place, failed(error, watch));
    }
  }

  watch();
  return place;
}
