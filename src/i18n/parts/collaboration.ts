export const collaborationMessages = {
  loading: 'Loading the shared record…',
  empty: 'This shared record has not been set up yet.',
  refused: 'This version of the page cannot open the shared record. Reload to get the latest version.',
  denied: 'You no longer have access to this record. Your changes are not being shared.',
  noAccess: 'You do not have access to this record.',
  offline: 'Offline. Your changes will be shared when you reconnect.',
  syncing: 'Syncing…',
  synced: 'Synced',
  connected: 'Connected',
  viewOnly: 'You can view this record, but not edit it.',
  /** The name of the list of people. */
  people: 'Also here',
  /** Someone who has given no name. */
  guest: 'Guest',
  morePeople: (count: number) => `+${count} more`,
  joined: (names: string) => `Now here: ${names}`,
  /** A button that leads to the first lost edit. */
  reviewLost: (count: number) => (count === 1 ? 'Review 1 lost edit' : `Review ${count} lost edits`),
  /** These stand beside the buttons "Keep mine" and "Use theirs". */
  lostValue: (value: string) => `Someone else changed this at the same time. Your version: ${value}`,
  lostBlank: 'Someone else changed this at the same time. Your version was blank.',
  removedRow: (values: string) =>
    `Someone else removed a row while you were editing it. Your version: ${values}`,
  removedGroup: (values: string) =>
    `Someone else removed this while you were editing it. Your version: ${values}`,
  removedBlank: 'Someone else removed something here while you were editing it.',
};

export type CollaborationMessages = typeof collaborationMessages;
