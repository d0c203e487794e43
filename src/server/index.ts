export { parseSubmission, rejectSubmission } from './parse-submission.js';

export type { SubmissionFailure } from '../validation/failure.js';
export type { FormIssue } from '../validation/issues.js';
export type { Limits } from './limits.js';
export type { ParseOptions, Submission, SubmissionSuccess } from './parse-submission.js';
