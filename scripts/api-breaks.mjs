// Finds what a later API report has lost or narrowed, by comparing each declaration with its namesake.
import { visitorKeys } from 'oxc-parser';
import { declaredNames, parse } from './syntax.mjs';

/** Apps only receive or augment these, so a new member breaks no program. */
const MAY_GROW = new Set(['AutoFormHandle', 'AutoFormState', 'SubmitDetails', 'WidgetRegistry']);

/** Changes that look like breaks here, and that the programs in test/types show to be none. */
const HARMLESS = new Set([
  // It is the second signature of `ChangeHandler`.
  'AutoFormOptions.onChange has lost (input: DeepPartial<Input<S>>) => void',
]);

/** A report's exports as `entry point: name` with the declaration of each, its CSS variables, and its declarations. */
function readReport(report) {
  const [listing, variables, code] = report.split(/^## (?:CSS variables|Declarations)$/m);
  const exported = new Map();
  for (const section of listing.split(/^### /m).slice(1)) {
    const entry = section.slice(0, section.indexOf('\n')).trim();
    exported.set(entry, {});
    for (const [, typeOnly, local, name] of section.matchAll(/^- `(type )?(?:(\S+) as )?(\S+)`/gm))
      exported.set(`${entry}: ${name}`, { local: local ?? name, typeOnly: !!typeOnly });
  }
  const source = /```ts\r?\n(.*)```/s.exec(code)[1];
  const declared = new Map();
  for (const statement of parse('report.d.ts', source).statements) {
    for (const name of declaredNames(statement))
      declared.set(name, [...(declared.get(name) ?? []), statement]);
  }
  return { exported, variables: variables.match(/--[\w-]+/g) ?? [], declared, source };
}

const textOf = ({ source }, node) => source.slice(node.start, node.end).replace(/\s+/g, ' ');
const nameOf = (node) => (node.typeName ?? node.expression ?? node.exprName)?.name;
/** The report numbers declarations that share a name. */
const stemOf = (name) => name?.replace(/\$\d+$/, '');
const membersOf = (node) => (node.type === 'TSInterfaceBody' ? node.body : node.members);

/** What a name stands for: an interface's parts, an alias's type, a constant's type, or a function's overloads. */
const meaningOf = (report, name) =>
  report.declared.get(name).flatMap((statement) => {
    if (statement.type === 'TSInterfaceDeclaration') return [statement.body, ...statement.extends];
    if (statement.type === 'VariableDeclaration') return statement.declarations[0].id.typeAnnotation;
    return statement.typeAnnotation ?? statement;
  });

/** No breaks if any candidate has none. Otherwise those of the only candidate, or `missing`. */
function nearest(candidates, compare, missing) {
  const results = candidates.map(compare);
  if (results.some((breaks) => !breaks.length)) return [];
  return results.length === 1 ? results[0] : [missing];
}

class Comparison {
  /** Each old declaration that was reached, with the name that it has now. */
  pairs = new Map();

  constructor(before, after) {
    Object.assign(this, { before, after });
  }

  /** The breaks in every pair, those that are reached along the way included. */
  *breaks() {
    const parametersOf = (report, name) => report.declared.get(name)[0].typeParameters?.params ?? [];
    for (const [old, now] of this.pairs) {
      const at = stemOf(old);
      const [olds, nows] = [meaningOf(this.before, old), meaningOf(this.after, now)];
      yield* this.parameters(parametersOf(this.before, old), parametersOf(this.after, now), at);
      yield* olds.length + nows.length > 2 ? this.shapes(olds, nows, at) : this.types(olds[0], nows[0], at);
    }
  }

  /** The parts of a union or an intersection. A type that only this report names is opened up. */
  partsOf(report, node, kind) {
    const each = (nodes) => nodes.flatMap((part) => this.partsOf(report, part, kind));
    if (/^TS(TypeAnnotation|ParenthesizedType)$/.test(node.type)) return each([node.typeAnnotation]);
    if (node.type === kind) return each(node.types);
    const name = nameOf(node);
    const other = report === this.before ? this.after : this.before;
    if (!report.declared.has(name) || other.declared.has(stemOf(name))) return [node];
    const meaning = meaningOf(report, name);
    return kind === 'TSIntersectionType' || meaning.length === 1 ? each(meaning) : [node];
  }

  /** Looks for each old part among the new ones, first among those of its own name or kind. */
  eachOf(olds, nows, compare, at) {
    return olds.flatMap((old) => {
      const alike = nows.filter(
        (now) => now.type === old.type && stemOf(nameOf(now)) === stemOf(nameOf(old)),
      );
      const missing = `${at} has lost ${textOf(this.before, old)}`;
      return nearest(alike.length ? alike : nows, (now) => compare(old, now), missing);
    });
  }

  types(old, now, at) {
    const olds = this.partsOf(this.before, old, 'TSUnionType');
    const nows = this.partsOf(this.after, now, 'TSUnionType');
    return this.eachOf(olds, nows, (one, other) => this.shapes([one], [other], at), at);
  }

  /** Compares intersections: their members one by one, and their other parts whole. */
  shapes(olds, nows, at) {
    const [old, now] = [this.split(this.before, olds), this.split(this.after, nows)];
    const losses = old.members.flatMap(({ name, node }) => {
      const namesakes = now.members.filter((other) => other.name === name);
      return nearest(
        namesakes,
        (other) => this.members(node, other.node, `${at}.${name}`),
        `${at}.${name} is gone`,
      );
    });
    const demands = now.members
      .filter(
        ({ name, node }) => node.key && !node.optional && !old.members.some((other) => other.name === name),
      )
      .map(({ name }) => `${at}.${name} is new and required`);
    const demanding = (parts) => parts.filter((part) => nameOf(part) !== 'Partial').length;
    if (demanding(now.others) > demanding(old.others)) demands.push(`${at} asks for more`);
    return [
      ...losses,
      ...(MAY_GROW.has(at) || at.startsWith('WidgetRegistry.') ? [] : demands),
      ...this.eachOf(old.others, now.others, (one, other) => this.nodes(one, other, at), at),
    ];
  }

  split(report, nodes) {
    const parts = nodes.flatMap((node) => this.partsOf(report, node, 'TSIntersectionType'));
    const members = parts.flatMap((part) => membersOf(part) ?? []);
    // A call signature does the work of a function type.
    const isCall = (node) => node.type === 'TSCallSignatureDeclaration';
    return {
      members: members
        .filter((node) => !isCall(node))
        .map((node) => ({ node, name: node.key ? textOf(report, node.key) : node.type })),
      others: [
        ...parts.filter((part) => !membersOf(part)),
        ...members.filter(isCall).map((node) => ({ ...node, type: 'TSFunctionType' })),
      ],
    };
  }

  members(old, now, at) {
    if (!old.optional !== !now.optional) return [`${at} is now ${now.optional ? 'optional' : 'required'}`];
    if (now.readonly && !old.readonly) return [`${at} is now read-only`];
    return this.nodes(old, now, at);
  }

  /** Of a function or of a generic type. Their names do not matter, and optional ones may follow. */
  parameters(olds, nows, at) {
    const isOptional = (node) => node.optional || node.default || node.type === 'RestElement';
    const typeOf = (node) => node.typeAnnotation ?? node.constraint;
    if (nows.length < olds.length) return [`${at} has lost a parameter`];
    return nows.flatMap((now, index) => {
      const old = olds[index];
      if (!isOptional(now) && (!old || isOptional(old))) return [`${at} needs parameter ${index + 1}`];
      if (!old || !typeOf(now)) return [];
      return typeOf(old) ? this.types(typeOf(old), typeOf(now), at) : [`${at} limits parameter ${index + 1}`];
    });
  }

  nodes(old, now, at) {
    const differs = ['type', 'operator', 'raw'].some((key) => old[key] !== now[key]);
    if (differs || (old.type === 'Identifier' && stemOf(old.name) !== stemOf(now.name)))
      return [`${at} has lost ${textOf(this.before, old)}`];
    if (old.type === 'TSUnionType') return this.types(old, now, at);
    const name = nameOf(old);
    if (this.before.declared.has(name) && stemOf(name) === stemOf(nameOf(now)))
      this.pairs.set(name, nameOf(now));
    return (visitorKeys[old.type] ?? []).flatMap((key) => {
      if (key === 'typeParameters')
        return this.parameters(old[key]?.params ?? [], now[key]?.params ?? [], at);
      if (key === 'params' && old.returnType) return this.parameters(old.params, now.params, at);
      return this.children([old[key] ?? []].flat(), [now[key] ?? []].flat(), at);
    });
  }

  children(olds, nows, at) {
    if (olds.length !== nows.length) return [`${at} has changed`];
    const isType = ({ type }) =>
      /^TS(\w+(Type|Keyword)|Type(Annotation|Reference|Literal|Query|Operator))$/.test(type);
    return olds.flatMap((old, index) =>
      isType(old) ? this.types(old, nows[index], at) : this.nodes(old, nows[index], at),
    );
  }
}

/** Each way in which `current` offers less than `released`, as a line of text. */
export function apiBreaks(released, current) {
  const [before, after] = [readReport(released), readReport(current)];
  const comparison = new Comparison(before, after);
  const breaks = before.variables
    .filter((name) => !after.variables.includes(name))
    .map((name) => `${name} is gone`);
  for (const [name, old] of before.exported) {
    const now = after.exported.get(name);
    if (!now) breaks.push(`${name} is gone`);
    else if (now.typeOnly && !old.typeOnly) breaks.push(`${name} is now only a type`);
    else if (before.declared.has(old.local)) comparison.pairs.set(old.local, now.local);
  }
  return [...new Set([...breaks, ...comparison.breaks()])].filter((line) => !HARMLESS.has(line));
}
