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

/** What every part of a builder shares. It does not change with an edit. */
export interface Builder {
  session: Session;
  m: BuilderMessages;
  locale: Locale;
  reading: Reading;
  widgets: readonly OwnWidget[];
  /** The app's options for its forms, which the preview gets. */
  formOptions: Props;
  previous: Doc | undefined;
}

export const BuilderContext = /* @__PURE__ */ createContext<Builder | undefined>(undefined);

export const useBuilder = (): Builder => useContext(BuilderContext)!;
