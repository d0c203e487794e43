import { features } from '../util/features.js';
import * as dynamic from './dynamic/index.js';
import { reviveText } from './revive.js';
import * as variants from './variants/index.js';

/** For code that builds a model at once, without a form to fetch what it needs. */
export const provideModelFeatures = (): void =>
  void Object.assign(features, { dynamic, json: { reviveText }, variants });
