import type { PublishingMessages } from '../../parts/publishing.js';
import { answers, figure, plural } from './wording.js';

export const publishing: Partial<PublishingMessages> = {
  checking: 'Verificando as respostas salvas…',
  failed: (cause) => `Não foi possível verificar as respostas salvas. ${cause}`,
  noAnswers: 'Não há respostas salvas para verificar.',
  allFit: (total) => {
    const counted = plural(total, { one: '# resposta verificada', other: '# respostas verificadas' });
    return `Estas alterações não afetam nenhuma resposta salva. ${counted}.`;
  },
  someAffected: (count, total) => `Estas alterações afetam ${figure(count)} de ${answers(total)}.`,
  unfitBefore: (count) => {
    const counted = plural(count, { one: '# resposta já tinha', other: '# respostas já tinham' });
    return `${counted} problemas antes destas alterações. Esses problemas não são listados.`;
  },
  count: answers,
  required: (question) => `A pergunta “${question}” agora é obrigatória e não foi respondida.`,
  removed: (question) => `A pergunta “${question}” foi removida, e suas respostas deixariam de aparecer.`,
  renamed: (question, key) =>
    `A pergunta “${question}” agora é salva como “${key}”, e suas respostas deixariam de aparecer.`,
  hidden: (question) => `A pergunta “${question}” agora fica oculta para algumas pessoas que a responderam.`,
  optionRemoved: (question, option) => `“${question}” não oferece mais “${option}”.`,
  notAnOption: (question) => `“${question}” não tem uma opção para o que foi respondido.`,
  type: (question) => `“${question}” agora aceita outro tipo de resposta.`,
  limit: (question, limit) => `“${question}” tem um limite mais restrito: “${limit}”.`,
  rule: (question, message) => `“${question}” tem uma nova regra: “${message}”.`,
  formRule: (message) => `O formulário tem uma nova regra: “${message}”.`,
};
