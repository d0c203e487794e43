import type { PublishingMessages } from '../../parts/publishing.js';
import { answers, figure } from './wording.js';

export const publishing: Partial<PublishingMessages> = {
  checking: '保存済みの回答を確認中…',
  failed: (cause) => `保存済みの回答を確認できませんでした。${cause}`,
  noAnswers: '確認する保存済みの回答はありません。',
  allFit: (total) => `この変更は保存済みの回答に影響しません。${answers(total)}を確認しました。`,
  someAffected: (count, total) => `この変更は${figure(total)}件中${answers(count)}に影響します。`,
  unfitBefore: (count) => `${answers(count)}には変更前から問題がありました。それらの問題は表示していません。`,
  count: answers,
  required: (question) => `「${question}」は必須になりましたが、回答されていません。`,
  removed: (question) => `「${question}」は削除されたため、その回答は表示されなくなります。`,
  renamed: (question, key) =>
    `「${question}」は「${key}」として保存されるようになったため、これまでの回答は表示されなくなります。`,
  hidden: (question) => `「${question}」は、回答済みの一部の人には表示されなくなります。`,
  optionRemoved: (question, option) => `「${question}」の選択肢から「${option}」がなくなりました。`,
  notAnOption: (question) => `「${question}」には、回答に該当する選択肢がありません。`,
  type: (question) => `「${question}」の回答の種類が変わりました。`,
  limit: (question, limit) => `「${question}」の制限が厳しくなりました：「${limit}」`,
  rule: (question, message) => `「${question}」に新しいルールがあります：「${message}」`,
  formRule: (message) => `フォームに新しいルールがあります：「${message}」`,
};
