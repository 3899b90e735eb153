import { readdirSync } from 'node:fs';
import ts from 'typescript';

/** The packages whose bundle size has a goal. */
const SHORTENED = /packages\/(core|listenable|connectivity)\/src\//;

function librarySources(): ts.Program {
  const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const entries = readdirSync('packages/entries/src').map((file) => `packages/entries/src/${file}`);
  return ts.createProgram(entries, options);
}

/** The declarations of the property that this node names, or `undefined` if it names none. */
function propertyNamedBy(node: ts.Identifier, checker: ts.TypeChecker): ts.Declaration[] | undefined {
  const { parent } = node;
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    if ((parent.propertyName ?? parent.name) !== node) return undefined;
    return checker.getTypeAtLocation(parent.parent).getProperty(node.text)?.declarations ?? [];
  }
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return checker.getSymbolAtLocation(node)?.declarations ?? [];
  }
  const isMember = ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isObjectLiteralElement(parent);
  if (!isMember || parent.name !== node) return undefined;
  if (!ts.isObjectLiteralExpression(parent.parent)) return [parent];
  return checker.getContextualType(parent.parent)?.getProperty(node.text)?.declarations ?? [parent];
}

/**
 * The property names that a build may shorten. Each use of one resolves to a declaration in the shortened
 * packages, and it is in no string and nowhere in the public API.
 */
export function findInternalNames(publicApi: string): string[] {
  const program = librarySources();
  const checker = program.getTypeChecker();
  const candidates = new Set<string>();
  // JavaScript itself calls these, so no use of them shows in the sources.
  const kept = new Set([...(publicApi.match(/[\w$]+/g) ?? []), 'toJSON', 'next', 'value', 'done']);
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) kept.add(node.text);
    const declarations = ts.isIdentifier(node) && propertyNamedBy(node, checker);
    if (declarations && !declarations.some(ts.isEnumMember)) {
      const isInternal =
        declarations.length > 0 &&
        declarations.every((each) => SHORTENED.test(each.getSourceFile().fileName));
      (isInternal ? candidates : kept).add(node.text);
    }
    node.forEachChild(visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  return [...candidates].filter((name) => !kept.has(name)).sort();
}
