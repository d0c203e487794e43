export * from '../../src/browser.js';
// Under test, that entry point gives the eager form.
export { AutoForm } from '../../src/form/auto-form.js';
