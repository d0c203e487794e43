// Runs every case, where `npm test` runs the first few.
import './convergence.test.js';
