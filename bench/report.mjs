// Markdown tables of medians, each with its ratio to `rhf` and to `floor`.
import { NOT_APPLICABLE } from './sample.mjs';

export const STEPS = [
  'mount',
  'key-first',
  'key-valid',
  'key-invalid',
  'key-refused',
  'choose',
  'submit',
  'submit-invalid',
  'remove',
  'append',
  'paste',
  'remount',
];
const MEASURES = [...STEPS, 'elements', 'heap-MB', 'leak-MB'];

const short = (n) => String(n >= 100 ? Math.round(n) : Number(n.toPrecision(2)));
const line = (cells) => console.log(`| ${cells.join(' | ')} |`);

/** The figures that the grid has targets for, which compare one workload or step with another. */
function printGridTargets(results) {
  const mediansOf = (contender, rows) =>
    results.find((r) => r.contender === contender && r.workload === `rows-grid-${rows}`)?.medians ?? {};
  const [small, large, byHand] = [
    mediansOf('ours-grid', 100),
    mediansOf('ours-grid', 10_000),
    mediansOf('rhf', 10_000),
  ];
  if (!large.mount) return;
  const figures = [
    ['Mount, to that of rhf', large.mount / byHand.mount, 'at most 0.1'],
    ['Elements', large.elements, 'under 3000'],
    ['Keystroke, to one at 100 rows', large['key-valid'] / small['key-valid'], 'at most 2'],
    ['Paste, in mounts of the grid', large.paste / large.mount, 'at most 3'],
  ];
  console.log();
  line(['The grid at 10,000 rows', 'measured', 'target']);
  line(['---', '---', '---']);
  for (const [name, figure, target] of figures) line([name, figure ? short(figure) : '-', target]);
}

export function printTables({ chromium, gzipBytes, results }) {
  console.log(
    `Chromium ${chromium}. Median main-thread CPU ms per operation (ratio to rhf / ratio to floor).`,
  );
  for (const title of new Set(results.map((r) => `${r.workload}, ${r.view}`))) {
    const rows = results.filter((r) => `${r.workload}, ${r.view}` === title);
    const measures = MEASURES.filter((m) => rows.some((r) => m in r.medians || r.stopped?.step === m));
    const bases = ['rhf', 'floor'].map((name) => rows.find((r) => r.contender === name)?.medians);
    const cell = ({ medians, stopped }, m) => {
      if (stopped?.problem === NOT_APPLICABLE) return NOT_APPLICABLE;
      if (stopped?.step === m) return stopped.failed ? 'FAILED' : stopped.problem;
      if (!(m in medians)) return '-';
      if (m === 'leak-MB') return short(medians[m]);
      return `${short(medians[m])} (${bases.map((base) => (base?.[m] ? short(medians[m] / base[m]) : '-')).join('/')})`;
    };
    console.log();
    line([title, ...measures]);
    line(['---', ...measures.map(() => '---')]);
    for (const row of rows) line([row.contender, ...measures.map((m) => cell(row, m))]);
  }
  printGridTargets(results);
  console.log(
    `\nmin+gzip kB: ${Object.entries(gzipBytes)
      .map(([name, bytes]) => `${name} ${(bytes / 1000).toFixed(1)}`)
      .join(', ')}`,
  );
}
