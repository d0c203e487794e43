import { screen } from '@testing-library/react';
import { toFieldTree } from 'formwright/core';
import { fromJSONSchema, fromOpenAPI, toJSONSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { outline } from '../readers/submit.js';
import { showForm } from '../support/form.js';

const text = { type: 'string' };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const body = (schema, type = 'application/json', more = {}) => ({ content: { [type]: { schema, ...more } } });
const id = { type: 'integer', readOnly: true };

const library = {
  openapi: '3.0.3',
  paths: {
    '/books': {
      parameters: [],
      get: { operationId: 'listBooks' },
      post: { operationId: 'createBook', requestBody: { $ref: '#/components/requestBodies/Book' } },
    },
    '/books/{id}': {
      patch: { requestBody: body(ref('Book'), 'application/merge-patch+json; charset=utf-8') },
    },
    '/loans': { post: { operationId: 'createLoan', requestBody: body(ref('Missing')) } },
    '/other': { $ref: 'other.json' },
  },
  components: {
    requestBodies: {
      Book: { content: { 'application/xml': { schema: text }, ...body(ref('Book')).content } },
    },
    schemas: {
      Stored: { properties: { id, addedAt: { ...text, readOnly: true, default: 'now' } } },
      Author: { properties: { id, name: text }, required: ['id', 'name'], additionalProperties: false },
      Book: {
        allOf: [ref('Stored')],
        properties: {
          title: text,
          note: { ...text, nullable: true },
          authors: { type: 'array', items: ref('Author') },
        },
        required: ['id', 'title'],
      },
    },
  },
};

test('a create form sends a body without what the server gives', async () => {
  const form = showForm(fromOpenAPI(library, 'createBook'));
  await form.press(/^Add/);
  expect(await form.submitInvalid()).toHaveLength(2);
  await form.fill('Title', 'Emma');
  await form.fill('Name', 'Jane');
  expect(await form.submit()).toStrictEqual({ title: 'Emma', authors: [{ name: 'Jane' }] });
});

test('read-only values that were loaded or posted stay out of the body', async () => {
  const schema = fromOpenAPI(library, 'PATCH /books/{id}');
  const stored = { id: 7, title: 'Emma', note: null, authors: [{ id: 1, name: 'Jane' }] };
  const sent = { title: 'Emma', note: null, authors: [{ name: 'Jane' }] };
  expect(await showForm(schema, { defaultValues: stored }).submit()).toStrictEqual(sent);
  expect((await parseSubmission(schema, stored)).data).toStrictEqual(sent);
});

test('an export holds the schemas that the body refers to', () => {
  const json = toJSONSchema(fromOpenAPI(library, 'createBook'));
  expect(outline(toFieldTree(fromJSONSchema(json))).fields.title.kind).toBe('string');
});

const upload = (openapi, properties, encoding?) => {
  const schema = { type: 'object', properties: { caption: text, ...properties } };
  const content = { ...body(text).content, ...body(schema, 'multipart/form-data', { encoding }).content };
  return fromOpenAPI(
    { openapi, paths: { '/': { post: { operationId: 'upload', requestBody: { content } } } } },
    'upload',
  );
};
const photo = new File(['abc'], 'photo.png', { type: 'image/png' });

test.each([
  ['3.0.3', { ...text, format: 'binary' }],
  ['3.1.0', { ...text, contentMediaType: 'application/octet-stream' }],
  ['3.1.0', { contentMediaType: 'image/png' }],
  ['3.1.0', {}],
])('in %s, the part %j is a file', async (version, file) => {
  const schema = upload(
    version,
    { cover: file, pages: { type: 'array', items: file } },
    { cover: { contentType: 'image/png, image/jpeg' } },
  );
  const form = showForm(schema);
  expect(await screen.findByLabelText('Cover')).toHaveAttribute('accept', 'image/png,image/jpeg');
  await form.user.upload(screen.getByLabelText('Cover'), photo);
  await form.user.upload(screen.getByLabelText('Pages'), [photo]);
  expect(await form.submit()).toStrictEqual({ cover: photo, pages: [photo] });

  const post = new FormData();
  post.set('cover', new File(['abc'], 'notes.txt', { type: 'text/plain' }));
  expect((await parseSubmission(schema, post)).errors).toMatchObject([
    { path: ['cover'], code: 'invalid_value' },
  ]);
});

test('a file may be optional, and encoded text is no file', () => {
  const file = { ...text, contentMediaType: 'image/png' };
  const schema = upload('3.1.0', {
    a: { anyOf: [file, { type: 'null' }] },
    b: { ...file, contentEncoding: 'base64' },
  });
  expect(outline(toFieldTree(schema)).fields).toMatchObject({ a: { kind: 'file' }, b: { kind: 'string' } });
});

test.each([
  [library, 'createBok', 'no operation "createBok". The nearest are "createBook", "createLoan", "listBooks"'],
  [library, 'POST /book', 'The nearest are "POST /books"'],
  [library, 'listBooks', '"listBooks", which has no request body'],
  [library, 'createLoan', '#/paths/~1loans/post/requestBody/content/application~1json/schema/$ref refers to'],
  [{ swagger: '2.0' }, 'a', 'Convert it to OpenAPI 3'],
  ['openapi: 3.1.0', 'a', 'Parse its JSON or YAML first'],
  [text, 'a', 'use fromJSONSchema()'],
])('refuses bad input %#, and says why', (document, operationId, message) => {
  expect(() => fromOpenAPI(document, operationId)).toThrow(message);
});

test('a key that one schema makes read-only stays required in another that shares it', async () => {
  const schemas = {
    Link: { properties: { id: { type: 'integer' }, name: text }, required: ['id'] },
    Folder: { allOf: [ref('Link'), { properties: { id: { readOnly: true }, parent: ref('Link') } }] },
  };
  const paths = { '/folders': { post: { requestBody: body(ref('Folder')) } } };
  const schema = fromOpenAPI({ openapi: '3.0.3', paths, components: { schemas } }, 'POST /folders');
  expect(await parseSubmission(schema, { parent: { name: 'Home' } })).toMatchObject({
    errors: [{ path: ['parent', 'id'], code: 'required' }],
  });
  expect(await parseSubmission(schema, { id: 1, parent: { id: 2 } })).toEqual({
    success: true,
    data: { parent: { id: 2 } },
  });
});

const operation = (requestBody) =>
  fromOpenAPI({ openapi: '3.1.0', paths: { '/': { post: { requestBody } } } }, 'POST /');

test('a body of images without a schema is one file', async () => {
  const form = showForm(operation({ content: { 'image/png': {}, 'image/jpeg': {} } }));
  const photo = new File(['x'], 'a.jpg', { type: 'image/jpeg' });
  expect(screen.getByLabelText(/Value/).accept).toBe('image/png,image/jpeg');
  await form.user.upload(screen.getByLabelText(/Value/), photo);
  expect(await form.submit()).toBe(photo);
});

test.each([
  ['Body_upload_files_post', false],
  ['BookCreate', false],
  ['New book', true],
])('the title %s heads the form: %s', (title, shows) => {
  showForm(operation(body({ title, properties: { name: text } })));
  expect(!!screen.queryByText(title)).toBe(shows);
});

test('a part of JSON is read for a group or a list of groups, and stays a file for a file', async () => {
  const book = { properties: { name: text }, required: ['name'] };
  const file = { ...text, format: 'binary' };
  const list = (items) => ({ type: 'array', items });
  const properties = { book, others: list(book), file, files: list(file) };
  const schema = operation(body({ properties }, 'multipart/form-data'));
  const post = new FormData();
  const parts = { book: { name: 'a' }, others: [{ name: 'b' }] };
  for (const [name, value] of Object.entries({ ...parts, file: {}, files: [] }))
    post.append(name, new File([JSON.stringify(value)], 'blob', { type: 'application/json' }));
  expect((await parseSubmission(schema, post)).data).toEqual({
    ...parts,
    file: expect.any(File),
    files: [expect.any(File)],
  });
});
