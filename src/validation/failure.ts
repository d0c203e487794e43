import type { FormIssue } from './issues.js';

/** What `parseSubmission` gives for a submission that is not accepted. It is plain JSON, for the `result` prop. */
export interface SubmissionFailure {
  success: false;
  /** Empty when a button such as "Add" was pressed without JavaScript, and the form is only to be shown again. */
  errors: FormIssue[];
  /** The input as JSON, without sensitive fields and files. It is `null` if the submission was not read. */
  values: unknown;
  /** What else the form needs to come back as it was. Pass it on, but do not read it. */
  state?: string;
}
