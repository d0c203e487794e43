// @vitest-environment node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { subset } from 'semver';
import { expect, test } from 'vitest';
import { apiBreaks } from '../../scripts/api-breaks.mjs';
import { readJson, root } from '../../scripts/project.mjs';

const released = readFileSync(join(root, 'test/released/api-report.md'), 'utf8');

function breaksAfter(from, to) {
  const changed = released.replace(from, to);
  expect(changed).not.toBe(released);
  return apiBreaks(released, changed);
}

test.each([
  ['an export goes', '- `parseSubmission`\n', '', 'formwright/server: parseSubmission is gone'],
  ['an entry point goes', '### formwright/eager', '### formwright/other', 'formwright/eager is gone'],
  ['a value becomes a type', '- `AutoField`', '- `type AutoField`', 'AutoField is now only a type'],
  ['a CSS variable goes', /- `--fw-radius`\n/, '', '--fw-radius is gone'],
  ['a config key goes', '  hideLabel?: boolean;\n', '', 'CommonOptions.hideLabel is gone'],
  ['an option becomes required', 'pageSize?: number', 'pageSize: number', 'pageSize is now required'],
  [
    'a required option is added',
    'pageSize?: number;',
    'pageSize?: number; size: 1;',
    'size is new and required',
  ],
  ['a choice goes', "'cards' | 'table' |", "'cards' |", "ListOptions.display has lost 'table'"],
  ['a type narrows', 'itemName?: string', "itemName?: 'row'", 'ListOptions.itemName has lost string'],
  ['a type is joined to another', 'pageSize?: number', 'pageSize?: number & 1', 'pageSize asks for more'],
  ['a parameter is demanded', 'reset(values?:', 'reset(values:', 'reset needs parameter 1'],
  ['an overload goes', '  setValue(path: Path, value: unknown): void;\n', '', 'AutoFormHandle.setValue'],
  ['a result changes', 'submit(): Promise<boolean>', 'submit(): Promise<void>', 'submit has lost boolean'],
])('the check notices when %s', (_, from, to, expected) => {
  expect(breaksAfter(from, to)).toContainEqual(expect.stringContaining(expected));
});

test.each([
  ['an optional key', 'pageSize?: number;', 'pageSize?: number; size?: number;'],
  ['a further choice', "'cards' | 'table' |", "'cards' | 'tiles' | 'table' |"],
  ['an optional parameter', 'undo(): void', 'undo(steps?: number): void'],
  ['a parameter under another name', 'reset(values?:', 'reset(input?:'],
])('the check allows %s', (_, from, to) => {
  expect(breaksAfter(from, to)).toEqual([]);
});

test.each(Object.entries(readJson(root, 'test/released/peers.json')))(
  '%s %s still installs',
  (name, range) => {
    expect(subset(range, readJson(root, 'package.json').peerDependencies[name] ?? '*')).toBe(true);
  },
);
