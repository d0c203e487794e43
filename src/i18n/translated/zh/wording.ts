export const figure = (count: number): string => count.toLocaleString('zh');

export const rows = (count: number): string => `${figure(count)} 行`;
export const cells = (count: number): string => `${figure(count)} 个单元格`;
export const answers = (count: number): string => `${figure(count)} 份回答`;
