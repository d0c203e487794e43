import type { PublishingMessages } from '../../parts/publishing.js';
import { answers, figure, plural } from './wording.js';

export const publishing: Partial<PublishingMessages> = {
  checking: 'Comprobando las respuestas guardadas…',
  failed: (cause) => `No se han podido comprobar las respuestas guardadas. ${cause}`,
  noAnswers: 'No hay respuestas guardadas que comprobar.',
  allFit: (total) => {
    const counted = plural(total, {
      one: 'Se ha comprobado # respuesta',
      other: 'Se han comprobado # respuestas',
    });
    return `Estos cambios no afectan a ninguna respuesta guardada. ${counted}.`;
  },
  someAffected: (count, total) => `Estos cambios afectan a ${figure(count)} de ${answers(total)}.`,
  unfitBefore: (count) => {
    const counted = plural(count, { one: '# respuesta ya tenía', other: '# respuestas ya tenían' });
    return `${counted} problemas antes de estos cambios. Esos problemas no se muestran.`;
  },
  count: answers,
  required: (question) => `La pregunta «${question}» ahora es obligatoria y no se respondió.`,
  removed: (question) => `Se ha eliminado «${question}», por lo que sus respuestas dejarían de mostrarse.`,
  renamed: (question, key) =>
    `«${question}» ahora se guarda como «${key}», por lo que sus respuestas dejarían de mostrarse.`,
  hidden: (question) => `La pregunta «${question}» ahora se oculta a algunas personas que la respondieron.`,
  optionRemoved: (question, option) => `«${question}» ya no ofrece «${option}».`,
  notAnOption: (question) => `«${question}» no tiene ninguna opción para lo que se respondió.`,
  type: (question) => `«${question}» ahora admite otro tipo de respuesta.`,
  limit: (question, limit) => `«${question}» tiene un límite más estricto: «${limit}».`,
  rule: (question, message) => `«${question}» tiene una regla nueva: «${message}».`,
  formRule: (message) => `El formulario tiene una regla nueva: «${message}».`,
};
