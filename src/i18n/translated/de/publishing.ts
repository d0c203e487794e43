import type { PublishingMessages } from '../../parts/publishing.js';
import { answers, figure, plural } from './wording.js';

export const publishing: Partial<PublishingMessages> = {
  checking: 'Die gespeicherten Antworten werden geprüft…',
  failed: (cause) => `Die gespeicherten Antworten konnten nicht geprüft werden. ${cause}`,
  noAnswers: 'Es gibt keine gespeicherten Antworten zu prüfen.',
  allFit: (total) => `Diese Änderungen betreffen keine gespeicherte Antwort. Geprüft: ${answers(total)}.`,
  someAffected: (count, total) => `Diese Änderungen betreffen ${figure(count)} von ${answers(total)}.`,
  unfitBefore: (count) => {
    const counted = plural(count, { one: '# Antwort hatte', other: '# Antworten hatten' });
    return `${counted} schon vor diesen Änderungen Probleme. Diese Probleme sind nicht aufgeführt.`;
  },
  count: answers,
  required: (question) => `„${question}“ ist jetzt erforderlich und wurde nicht beantwortet.`,
  removed: (question) => `„${question}“ wurde entfernt. Die Antworten darauf würden nicht mehr angezeigt.`,
  renamed: (question, key) =>
    `„${question}“ wird jetzt als „${key}“ gespeichert. Die bisherigen Antworten würden nicht mehr angezeigt.`,
  hidden: (question) => `„${question}“ ist jetzt für einige ausgeblendet, die darauf geantwortet haben.`,
  optionRemoved: (question, option) => `„${question}“ bietet „${option}“ nicht mehr an.`,
  notAnOption: (question) => `„${question}“ hat keine Option für die gegebene Antwort.`,
  type: (question) => `„${question}“ erwartet jetzt eine andere Art von Antwort.`,
  limit: (question, limit) => `„${question}“ hat eine engere Grenze: „${limit}“.`,
  rule: (question, message) => `„${question}“ hat eine neue Regel: „${message}“.`,
  formRule: (message) => `Das Formular hat eine neue Regel: „${message}“.`,
};
