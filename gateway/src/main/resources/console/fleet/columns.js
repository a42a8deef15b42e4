// The tables of evaluations and of control runs.
import { statusBadge } from "../ui/job.js";
import { link } from "../ui/layout.js";
import { stamp } from "../ui/time.js";
import { FLEETS, orderOf, questionOf, STRATEGIES } from "./names.js";

/** @import { Job } from "../api/jobs.js" */
/** @import { Column } from "../ui/table.js" */

/** @type {Column<Job<unknown, never>>[]} */
const PROGRESS = [
  { title: "Status", cell: statusBadge },
  { title: "Started", cell: (job) => stamp(job.createdAt), numeric: true },
];

/** @type {Column<Job<import("./types.js").EvaluationRequest, never>>[]} */
export const EVALUATION_COLUMNS = [
  { title: "Question", cell: (job) => link(`${FLEETS.path}/evaluations/${job.id}`, questionOf(job.request)) },
  ...PROGRESS,
];

/** @type {Column<Job<import("./types.js").RunRequest, never>>[]} */
export const RUN_COLUMNS = [
  { title: "Order", cell: (job) => link(`${FLEETS.path}/control-runs/${job.id}`, orderOf(job.request)) },
  { title: "Strategy", cell: (job) => STRATEGIES[job.request.strategy] },
  ...PROGRESS,
];
