export { english as default, english as en } from '../validation/messages.js';
