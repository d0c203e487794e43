/** True in `npm run test:sweeps`. A property test then runs in full, where `npm test` runs its first cases. */
export const sweeping = !!process.env.SWEEPING;
