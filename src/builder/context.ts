'use client';
import { createContext, useContext } from 'react';
import type { Locale } from '../i18n/messages.js';
import type { BuilderMessages } from '../i18n/parts/builder.js';
import type { Props } from '../react/props.js';
import type { Dictionary } from '../util/objects.js';
import type { Reading } from './edits/check.js';
import type { Kind } from './edits/kinds.js';
import type { Doc } from './edits/questions.js';
import type { Session } from './session.js';

/** One of the app's own widgets. */
export interface OwnWidget extends Kind {
  /** The JSON Schema of its options. */
  options: Dictionary;
}

/** What every part of a builder shares. It is compared by value, since a change draws every card again. */
export interface Builder {
  session: Session;
  m: BuilderMessages;
  locale: Locale;
  widgets: readonly OwnWidget[];
  functionNames: readonly string[];
  isLocked: boolean;
}

/** What it takes to make the real form. An app may well write these anew in each render. */
export interface App {
  reading: Reading;
  formOptions: Props;
  previous: Doc | undefined;
}

export const BuilderContext = /* @__PURE__ */ createContext<Builder | undefined>(undefined);
export const AppContext = /* @__PURE__ */ createContext<App | undefined>(undefined);

export const useBuilder = (): Builder => useContext(BuilderContext)!;
export const useApp = (): App => useContext(AppContext)!;
