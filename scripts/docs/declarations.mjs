// Reads the built package's types through the compiler, so that the manual shows what an editor does.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const PROBE = fileURLToPath(new URL('probe.mts', import.meta.url));
const PROBE_TEXT = `export * from 'deiter';
export * from 'deiter/node';
export * from 'deiter/testing';
import * as functions from 'deiter/fn';
import type { DoubleEnded } from 'deiter';
declare function probe<T>(): DoubleEnded<T>;`;

const options = { strict: true, module: ts.ModuleKind.Node16, lib: ['lib.es2022.d.ts'], types: [] };
const host = ts.createCompilerHost(options);
const { readFile } = host;
host.readFile = (name) => (name === PROBE ? PROBE_TEXT : readFile(name));
const program = ts.createProgram([PROBE], options, host);
const checker = program.getTypeChecker();
const probe = program.getSourceFile(PROBE);

const FORMAT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** A function's signature, as it is declared. */
function asDeclared({ declaration }) {
  return declaration.getText().replace(/^declare function \w+|;$| \| undefined(?=;)/g, '');
}

/** A helper's signature, with the types that the table gives it on `DoubleEnded<T>`. */
function asResolved(signature) {
  return checker
    .signatureToString(signature, undefined, FORMAT)
    .replace(/(?<=\?: [^:]*) \| undefined|, unknown(?=>)|, \[\](?=>)/g, '');
}

function describe(name, symbol, spell) {
  const tags = symbol.getJsDocTags(checker);
  const example = tags.find((tag) => tag.name === 'example');
  const isValue = symbol.flags & ts.SymbolFlags.Value;
  const signatures = isValue ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
  return {
    name,
    signatures: signatures.map((each) => name + spell(each)),
    parameters: signatures.map((each) => each.parameters.map(({ name }) => name)),
    text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    example: example && ts.displayPartsToString(example.text),
  };
}

const describeAll = (entries) => new Map(entries.map((entry) => [entry.name, entry]));

/** The exports of every entry but `deiter/fn`, by name. */
export const exported = describeAll(
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(probe))
    .map((symbol) => describe(symbol.name, checker.getAliasedSymbol(symbol), asDeclared)),
);

const functionsModule = checker.getSymbolAtLocation(
  probe.statements.find(ts.isImportDeclaration).moduleSpecifier,
);

/** The exports of `deiter/fn`, by name. */
export const functions = describeAll(
  checker
    .getExportsOfModule(functionsModule)
    .map((symbol) => describe(symbol.name, checker.getAliasedSymbol(symbol), asDeclared)),
);

const doubleEnded = checker.getSignatureFromDeclaration(probe.statements.at(-1)).getReturnType();

/** The members of `DoubleEnded<T>`, by name. */
export const members = describeAll(
  doubleEnded.getProperties().map((symbol) => describe(symbol.name, symbol, asResolved)),
);
