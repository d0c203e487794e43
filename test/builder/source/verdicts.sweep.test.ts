// The same properties, with many more cases.
import './verdicts.test.js';
