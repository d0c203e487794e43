// A folder for each form, with a file for each answer. An app would use its database.
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Answer, StoredForm } from './types.ts';

const DATA = process.env.DATA ?? 'data';

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

const read = <T>(file: string) => readFile(file, 'utf8').then((text) => JSON.parse(text) as T, unlessMissing);

/** The file is whole or absent, even if the server stops half-way. */
async function write(file: string, value: unknown) {
  const draft = `${file}.${randomUUID()}.tmp`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, JSON.stringify(value));
  await rename(draft, file);
}

async function readEach<T>(folder: string, fileOf: (name: string) => string | undefined) {
  const values: T[] = [];
  for (const name of ((await readdir(folder).catch(unlessMissing)) ?? []).sort()) {
    const file = fileOf(name);
    const value = file && (await read<T>(join(folder, file)));
    if (value) values.push(value);
  }
  return values;
}

/** It lets no `..` or `/` into a path. */
const isId = (id: string) => /^[\da-f-]{36}$/.test(id);

export const readForm = async (id: string) =>
  isId(id) ? read<StoredForm>(join(DATA, id, 'form.json')) : undefined;

export const readForms = () =>
  readEach<StoredForm>(DATA, (id) => (isId(id) ? join(id, 'form.json') : undefined));

export const writeForm = (form: StoredForm) => write(join(DATA, form.id, 'form.json'), form);

export const readAnswers = ({ id }: StoredForm) =>
  readEach<Answer>(join(DATA, id, 'answers'), (name) => (name.endsWith('.json') ? name : undefined));

export const addAnswer = ({ id }: StoredForm, data: unknown) =>
  write(join(DATA, id, 'answers', `${Date.now()}-${randomUUID()}.json`), { received: new Date(), data });
