/** The code that only some forms need, by name. `form/features/load.ts` lists it. */
export interface Features {}

export type FeatureName = keyof Features;

/**
 * The features that have loaded. A form renders only once those that its schema and props call for are here,
 * so code that has met such a call may assert its feature.
 */
export const features: Partial<Features> = {};
