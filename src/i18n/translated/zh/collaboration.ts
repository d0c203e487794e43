import type { CollaborationMessages } from '../../parts/collaboration.js';
import { figure } from './wording.js';

export const collaboration: Partial<CollaborationMessages> = {
  loading: '正在加载共享记录…',
  empty: '此共享记录尚未设置。',
  refused: '此版本的页面无法打开共享记录。请刷新以获取最新版本。',
  denied: '您已无权访问此记录。您的更改不会被共享。',
  noAccess: '您无权访问此记录。',
  offline: '已离线。重新连接后将共享您的更改。',
  syncing: '正在同步…',
  synced: '已同步',
  connected: '已连接',
  viewOnly: '您可以查看此记录，但不能编辑。',
  people: '其他在线成员',
  guest: '访客',
  morePeople: (count) => `另有 ${figure(count)} 人`,
  joined: (names) => `已加入：${names}`,
  reviewLost: (count) => `查看 ${figure(count)} 处丢失的修改`,
  lostValue: (value) => `其他人同时修改了此项。您的版本：${value}`,
  lostBlank: '其他人同时修改了此项。您的版本为空。',
  removedRow: (values) => `其他人删除了您正在编辑的一行。您的版本：${values}`,
  removedGroup: (values) => `在您编辑期间，其他人删除了此项。您的版本：${values}`,
  removedBlank: '其他人删除了您正在此处编辑的内容。',
};
