const answers = (count: number) => `${count.toLocaleString('en')} ${count === 1 ? 'answer' : 'answers'}`;

export const publishingMessages = {
  checking: 'Checking the stored answers…',
  failed: (cause: string) => `The stored answers could not be checked. ${cause}`,
  noAnswers: 'There are no stored answers to check.',
  allFit: (total: number) => `These changes affect no stored answer. Checked: ${answers(total)}.`,
  someAffected: (count: number, total: number) =>
    `These changes affect ${count.toLocaleString('en')} of ${answers(total)}.`,
  unfitBefore: (count: number) =>
    `${answers(count)} had problems before these changes. Those problems are not listed.`,
  count: answers,
  required: (question: string) => `“${question}” is now required, and was not answered.`,
  removed: (question: string) => `“${question}” was removed, so what was answered would no longer show.`,
  renamed: (question: string, key: string) =>
    `“${question}” is now stored as “${key}”, so what was answered would no longer show.`,
  hidden: (question: string) => `“${question}” is now hidden for some who answered it.`,
  optionRemoved: (question: string, option: string) => `“${question}” no longer offers “${option}”.`,
  notAnOption: (question: string) => `“${question}” has no option for what was answered.`,
  type: (question: string) => `“${question}” now takes another kind of answer.`,
  limit: (question: string, limit: string) => `“${question}” has a tighter limit: “${limit}”.`,
  rule: (question: string, message: string) => `“${question}” has a new rule: “${message}”.`,
  formRule: (message: string) => `The form has a new rule: “${message}”.`,
};

export type PublishingMessages = typeof publishingMessages;
