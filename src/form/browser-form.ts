'use client';
import { AutoForm as OnDemandForm } from './auto-form.js';
import { AutoForm as EagerForm } from './eager-form.js';

// A test runner may resolve packages as a browser does, and its tests expect a form in the first render.
export const AutoForm = process.env.NODE_ENV === 'test' ? EagerForm : OnDemandForm;
