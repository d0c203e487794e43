import { tsxLanguage } from '@codemirror/lang-javascript';

/** Has code export its closing expression and its constants, without moving a line, unless it has a default export. */
export function withExports(code: string): string {
  const names: string[] = [];
  let expressionAt: number | undefined;
  for (let node = tsxLanguage.parser.parse(code).topNode.firstChild; node; node = node.nextSibling) {
    if (node.getChild('default')) return code;
    if (node.name.endsWith('Comment') || node.name === ';') continue;
    // After a mistake the parser begins a new statement, inside what is one expression to its writer.
    const goesOn = expressionAt !== undefined && !code.slice(0, node.from).trimEnd().endsWith(';');
    if (node.name.endsWith('Declaration')) expressionAt = undefined;
    else if (!goesOn) expressionAt = node.from;
    // On its own, an object reads as a block.
    if (node.name === 'Block') break;
    const declaration = node.getChild('VariableDeclaration') ?? node;
    if (declaration.name === 'VariableDeclaration')
      names.push(
        ...declaration.getChildren('VariableDefinition').map(({ from, to }) => code.slice(from, to)),
      );
  }
  const exported =
    expressionAt === undefined
      ? code
      : `${code.slice(0, expressionAt)};export default ${code.slice(expressionAt)}`;
  return `${exported}\n;exports['~constants'] = { ${names.join(', ')} };`;
}
