import type { CollaborationMessages } from '../../parts/collaboration.js';
import { figure } from './wording.js';

export const collaboration: Partial<CollaborationMessages> = {
  loading: '共有レコードを読み込み中…',
  empty: 'この共有レコードはまだ準備されていません。',
  refused: 'このバージョンのページでは共有レコードを開けません。再読み込みして最新版にしてください。',
  denied: 'このレコードへのアクセス権がなくなりました。変更は共有されていません。',
  noAccess: 'このレコードへのアクセス権がありません。',
  offline: 'オフラインです。変更は再接続時に共有されます。',
  syncing: '同期中…',
  synced: '同期済み',
  connected: '接続済み',
  viewOnly: 'このレコードは閲覧できますが、編集はできません。',
  people: '参加中のユーザー',
  guest: 'ゲスト',
  morePeople: (count) => `ほか${figure(count)}人`,
  joined: (names) => `参加しました：${names}`,
  reviewLost: (count) => `失われた変更${figure(count)}件を確認`,
  lostValue: (value) => `他のユーザーが同時に変更しました。自分の変更：${value}`,
  lostBlank: '他のユーザーが同時に変更しました。自分の変更は空欄でした。',
  removedRow: (values) => `編集中の行を他のユーザーが削除しました。自分の変更：${values}`,
  removedGroup: (values) => `編集中に他のユーザーがこの項目を削除しました。自分の変更：${values}`,
  removedBlank: 'ここで編集中だった内容を他のユーザーが削除しました。',
};
