import type { PublishingMessages } from '../../parts/publishing.js';
import { answers, figure, plural } from './wording.js';

export const publishing: Partial<PublishingMessages> = {
  checking: 'Vérification des réponses enregistrées…',
  failed: (cause) => `Les réponses enregistrées n’ont pas pu être vérifiées. ${cause}`,
  noAnswers: 'Il n’y a aucune réponse enregistrée à vérifier.',
  allFit: (total) => {
    const counted = plural(total, { one: '# réponse vérifiée', other: '# réponses vérifiées' });
    return `Ces modifications ne touchent aucune réponse enregistrée. ${counted}.`;
  },
  someAffected: (count, total) => `Ces modifications touchent ${answers(count)} sur ${figure(total)}.`,
  unfitBefore: (count) => {
    const counted = plural(count, { one: '# réponse posait', other: '# réponses posaient' });
    return `${counted} déjà problème avant ces modifications. Ces problèmes ne sont pas listés.`;
  },
  count: answers,
  required: (question) =>
    `La question «\u00a0${question}\u00a0» est désormais obligatoire et n’a pas reçu de réponse.`,
  removed: (question) =>
    `La question «\u00a0${question}\u00a0» a été supprimée\u00a0: ses réponses ne s’afficheraient plus.`,
  renamed: (question, key) =>
    `La question «\u00a0${question}\u00a0» est désormais enregistrée sous «\u00a0${key}\u00a0»\u00a0: ses réponses ne s’afficheraient plus.`,
  hidden: (question) =>
    `La question «\u00a0${question}\u00a0» est désormais masquée pour certaines personnes qui y ont répondu.`,
  optionRemoved: (question, option) => `«\u00a0${question}\u00a0» ne propose plus «\u00a0${option}\u00a0».`,
  notAnOption: (question) => `«\u00a0${question}\u00a0» n’a aucune option pour la réponse donnée.`,
  type: (question) => `«\u00a0${question}\u00a0» attend désormais un autre type de réponse.`,
  limit: (question, limit) =>
    `«\u00a0${question}\u00a0» a une limite plus stricte\u00a0: «\u00a0${limit}\u00a0».`,
  rule: (question, message) =>
    `«\u00a0${question}\u00a0» a une nouvelle règle\u00a0: «\u00a0${message}\u00a0».`,
  formRule: (message) => `Le formulaire a une nouvelle règle\u00a0: «\u00a0${message}\u00a0».`,
};
