import type { PublishingMessages } from '../../parts/publishing.js';
import { answers, figure } from './wording.js';

export const publishing: Partial<PublishingMessages> = {
  checking: '正在检查已保存的回答…',
  failed: (cause) => `无法检查已保存的回答。${cause}`,
  noAnswers: '没有可检查的已保存回答。',
  allFit: (total) => `这些更改不影响任何已保存的回答。已检查 ${answers(total)}。`,
  someAffected: (count, total) => `这些更改影响 ${answers(count)}，共 ${figure(total)} 份。`,
  unfitBefore: (count) => `有 ${answers(count)}在更改前就存在问题。这些问题未列出。`,
  count: answers,
  required: (question) => `“${question}”现为必填项，但未作答。`,
  removed: (question) => `“${question}”已删除，其回答将不再显示。`,
  renamed: (question, key) => `“${question}”现以“${key}”保存，其原有回答将不再显示。`,
  hidden: (question) => `“${question}”现对部分已作答的人隐藏。`,
  optionRemoved: (question, option) => `“${question}”不再提供“${option}”选项。`,
  notAnOption: (question) => `“${question}”没有与原回答对应的选项。`,
  type: (question) => `“${question}”的回答类型已更改。`,
  limit: (question, limit) => `“${question}”的限制更严格了：“${limit}”。`,
  rule: (question, message) => `“${question}”有一条新规则：“${message}”。`,
  formRule: (message) => `表单有一条新规则：“${message}”。`,
};
