// Runs every seed, where `npm test` runs the first few.
import './two-editors.test.js';
