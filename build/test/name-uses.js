/**
 * Asks the TypeScript checker whose each property name in the library is.
 */
import { relative } from 'node:path';
import ts from 'typescript';
import { fromTop } from '../sources.mjs';

/**
 * Maps a name to its owners. An owner is `file#Declaration` in the library, `platform` for the DOM and the
 * built-ins, or `untyped in file` where the name is on a value whose names the checker does not know.
 */
export function findOwners(entries) {
  const { config } = ts.readConfigFile(fromTop('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, fromTop('.'));
  const program = ts.createProgram(entries.map(fromTop), { ...options, types: [] });
  const checker = program.getTypeChecker();
  const owners = new Map();

  function note(name, found) {
    if (!owners.has(name)) owners.set(name, new Set());
    for (const owner of found) owners.get(name).add(owner);
  }

  function visit(node) {
    const use = useAt(node, checker);
    if (use) note(use.name, use.declarations?.map(ownerOf) ?? [`untyped in ${pathOf(node)}`]);
    ts.forEachChild(node, visit);
  }

  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  // A bundle turns its exports into the properties of an object.
  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fromTop(entry)));
    for (const { name } of checker.getExportsOfModule(module)) note(name, [`${entry}#exports`]);
  }
  return owners;
}

function useAt(node, checker) {
  const declared = (type, name) =>
    (type.isUnion() ? type.types : [type]).flatMap((part) => part.getProperty(name)?.declarations ?? []);
  const readFrom = (object, { text: name }) => {
    const declarations = declared(checker.getApparentType(checker.getTypeAtLocation(object)), name);
    return { name, declarations: declarations.length > 0 ? declarations : null };
  };

  if (ts.isPropertyAccessExpression(node)) return readFrom(node.expression, node.name);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    return readFrom(node.parent, node.propertyName ?? node.name);
  }
  if (ts.isStringLiteral(node)) {
    const { argumentExpression, expression, operatorToken, left, right } = node.parent;
    if (argumentExpression === node) return readFrom(expression, node);
    if (operatorToken?.kind === ts.SyntaxKind.InKeyword && left === node) return readFrom(right, node);
  }
  const name = node.name?.text;
  if (name === undefined) return null;
  if (ts.isObjectLiteralExpression(node.parent)) {
    const expected = checker.getContextualType(node.parent);
    if (expected?.getStringIndexType()) return { name, declarations: null }; // Props, or a table of data.
    return { name, declarations: [node, ...(expected ? declared(expected, name) : [])] };
  }
  const isMember =
    ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
  return isMember ? { name, declarations: [node] } : null;
}

function ownerOf(declaration) {
  if (declaration.getSourceFile().isDeclarationFile) return 'platform';
  const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
  const { name } = statement?.declarationList?.declarations[0] ?? statement ?? {};
  return `${pathOf(declaration)}#${name?.text ?? ''}`;
}

function pathOf(node) {
  return relative(fromTop('.'), node.getSourceFile().fileName).replaceAll('\\', '/');
}
