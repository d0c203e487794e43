export const NOT_APPLICABLE = 'n/a';

/** One leaked form of 100 fields is some hundred kB, so 200 of them are far beyond this. */
const FLAT_HEAP_MB = 2;

/**
 * Runs every step once in a fresh page, and passes each figure to `record`. A step that fails or
 * exceeds `cap` seconds ends the page, and is returned with its problem.
 */
export async function sample(browser, url, { cap, record, profiledStep, onProfile }) {
  const context = await browser.newContext();
  const page = await context.newPage();
  const cdp = await context.newCDPSession(page);

  function send(method, params) {
    let timer;
    const timeout = new Promise((_, reject) => {
      timer = setTimeout(() => reject(Object.assign(new Error(`>${cap}s`), { capped: true })), cap * 1000);
    });
    return Promise.race([cdp.send(method, params), timeout]).finally(() => clearTimeout(timer));
  }
  async function run(expression) {
    const { result, exceptionDetails } = await send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description.split('\n')[0]);
    return result.value;
  }
  const metric = async (name) =>
    (await send('Performance.getMetrics')).metrics.find((m) => m.name === name).value;
  async function heapMB() {
    await send('HeapProfiler.collectGarbage');
    return (await metric('JSHeapUsedSize')) / 1e6;
  }
  async function startProfiler() {
    await send('Profiler.enable');
    await send('Profiler.setSamplingInterval', { interval: 100 });
    await send('Profiler.start');
  }

  let step = 'mount';
  try {
    await page.goto(url);
    if (!(await run('applicable'))) return { problem: NOT_APPLICABLE };
    await send('Performance.enable', { timeDomain: 'threadTicks' });
    for (step of await run('Object.keys(steps).filter((name) => steps[name])')) {
      await run(`steps['${step}'].before?.()`);
      const heapMeasure = { mount: 'heap-MB', remount: 'leak-MB' }[step];
      const heapBefore = heapMeasure && (await heapMB());
      if (step === profiledStep) await startProfiler();

      const start = await metric('TaskDuration');
      const done = await run(`steps['${step}'].act()`);
      const ms = ((await metric('TaskDuration')) - start) * 1000;

      if (step === profiledStep) onProfile((await send('Profiler.stop')).profile);
      const growth = heapMeasure && (await heapMB()) - heapBefore;
      await run(`steps['${step}'].check?.(${done})`);
      record(step, ms / done);
      if (step === 'mount' && url.includes('-grid-'))
        record('elements', await run(`document.querySelectorAll('#root *').length`));
      if (heapMeasure) record(heapMeasure, growth);
      if (step === 'remount' && growth > FLAT_HEAP_MB)
        throw new Error(`the heap grew by ${growth.toFixed(1)} MB`);
      if (step === profiledStep) break;
    }
    return undefined;
  } catch (error) {
    return { step, problem: error.message, failed: !error.capped };
  } finally {
    await context.close();
  }
}
