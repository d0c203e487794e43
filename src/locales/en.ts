export { english as default, english as en } from '../i18n/messages.js';
