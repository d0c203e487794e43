import { version } from 'antd';
import type { ReactNode } from 'react';

// Ant Design 6 renamed these props, and warns of the names that version 5 needs.
const isFive = () => version.startsWith('5.');

export const alertTitle = (title: ReactNode): object => (isFive() ? { message: title } : { title });

export const titlesBelow = (): object =>
  isFive() ? { labelPlacement: 'vertical' } : { titlePlacement: 'vertical' };

export const selectSuffix = (suffix: ReactNode): object => (isFive() ? { suffixIcon: suffix } : { suffix });

interface Search {
  optionFilterProp?: string;
  filterOption?: false;
  searchValue?: string;
  autoClearSearchValue?: false;
}

export const searchProps = (search: Search): object =>
  isFive() ? { showSearch: true, ...search } : { showSearch: search };
