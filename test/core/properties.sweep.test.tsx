// These files run more cases while sweeping.
import '../published/zod4.test.js';
import './monkey.test.js';
import './nothing-lost.test.js';
