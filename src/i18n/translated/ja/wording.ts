export const figure = (count: number): string => count.toLocaleString('ja');

export const rows = (count: number): string => `${figure(count)}行`;
export const cells = (count: number): string => `${figure(count)}個のセル`;
export const answers = (count: number): string => `${figure(count)}件の回答`;
