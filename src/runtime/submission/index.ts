export type { Submission } from "./fields.js";
export { parseSubmission, type SubmissionOptions } from "./parse-submission.js";
