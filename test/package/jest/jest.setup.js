// jsdom lacks these, and formwright/server and formwright/remote need them.
const { TextDecoder, TextEncoder } = require('node:util');

Object.assign(globalThis, { TextDecoder, TextEncoder });
