// A minifier cannot shorten the name of a property, as it does not know who else uses that name. The
// compiler does know, so the build shortens those that stay inside the library.
import fs from 'node:fs';
import ts from 'typescript';

/** These files describe other people's objects with types of their own. */
const FOREIGN_SHAPES = ['src/async/sources/resources.ts', 'src/lines/search/kernel.ts'];

function nodesOf(node, nodes = []) {
  nodes.push(node);
  ts.forEachChild(node, (child) => void nodesOf(child, nodes));
  return nodes;
}

const isMember = (node) =>
  ts.isClassElement(node) ||
  ts.isTypeElement(node) ||
  ts.isParameterPropertyDeclaration(node, node.parent);

/** The names of the members that a file declares, and its strings. */
function namesIn(file) {
  const source = ts.createSourceFile(
    file,
    fs.readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  );
  return nodesOf(source).map((node) =>
    isMember(node) ? node.name?.text : ts.isStringLiteral(node) && node.text,
  );
}

/** The type that has the property which `node` reads or writes, if it does either. */
function ownerOf(node, checker) {
  if (ts.isPropertyAccessExpression(node)) return checker.getTypeAtLocation(node.expression);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
    return checker.getTypeAtLocation(node.parent);
  if (!ts.isObjectLiteralExpression(node.parent ?? node)) return undefined;
  return checker.getContextualType(node.parent) ?? checker.getTypeAtLocation(node.parent);
}

function isOwnProperty(type, name, checker) {
  const members = type.isUnion() ? type.types : [type];
  const declarations = members.flatMap(
    (each) => checker.getApparentType(each).getProperty(name)?.declarations ?? [],
  );
  return (
    declarations.length > 0 && declarations.every((each) => !each.getSourceFile().isDeclarationFile)
  );
}

/**
 * The members of our classes and types, less any name that is in the `publicTypes`, is spelled as a
 * string, or is used anywhere on an object of the platform or of unknown shape.
 */
export function internalNames(publicTypes) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const members = new Set();
  const known = new Set([...publicTypes, ...FOREIGN_SHAPES].flatMap(namesIn));
  for (const node of fileNames.flatMap((name) => nodesOf(program.getSourceFile(name)))) {
    if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent)) known.add(node.text);
    const name = (node.propertyName ?? node.name)?.text;
    if (!/^\w+$/.test(name ?? '')) continue;
    if (isMember(node)) members.add(name);
    const owner = ownerOf(node, checker);
    if (owner && !isOwnProperty(owner, name, checker)) known.add(name);
  }
  return [...members].filter((name) => !known.has(name));
}
