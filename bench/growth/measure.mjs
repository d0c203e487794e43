// What the page and the server share.
const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];

export async function timeOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of what `sample` gives, after one round to warm up. */
export async function medianOf(rounds, sample) {
  await sample();
  const samples = [];
  while (samples.length < rounds) samples.push(await sample());
  return median(samples);
}
