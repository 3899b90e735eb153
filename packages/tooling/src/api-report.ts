// Compares the built declarations with the committed report. `npm run api -- --write` updates it.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const REPORT = 'packages/tooling/api-report.txt';
const entries: [string, { types?: string }][] = Object.entries(
  JSON.parse(readFileSync('package.json', 'utf8')).exports,
);
const typed = entries.flatMap(([path, { types }]) =>
  types ? [{ name: `livegraph${path.slice(1)}`, types }] : [],
);
const program = ts.createProgram(
  typed.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const declarations = new Set<ts.Node>();
const faults: string[] = [];

function resolved(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Takes in a symbol's declarations, and all of ours that they mention: base classes are part of the API too. */
function include(symbol: ts.Symbol): void {
  for (const declaration of resolved(symbol).declarations ?? []) {
    const isOurs =
      ts.isSourceFile(declaration.parent) && !declaration.getSourceFile().fileName.includes('node_modules');
    if (!isOurs || declarations.has(declaration)) continue;
    declarations.add(declaration);
    const visit = (node: ts.Node): void => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) faults.push(`${symbol.name} has any in its type`);
      const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (mentioned) include(mentioned);
      node.forEachChild(visit);
    };
    visit(declaration);
  }
}

const lists = typed.map(({ name, types }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types) as ts.SourceFile) as ts.Symbol;
  const lines = checker.getExportsOfModule(module).map((symbol) => {
    include(symbol);
    if (resolved(symbol).getDocumentationComment(checker).length === 0)
      faults.push(`${symbol.name} has no TSDoc`);
    return `  ${symbol.name}`;
  });
  return `${name} exports\n${lines.sort().join('\n')}`;
});
// The bundler numbers names that clash, in an order that means nothing.
const texts = [...declarations].map((node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\$\d+\b/g, ''),
);
const report = `${[...lists, ...texts.sort()].join('\n\n')}\n`;

if (process.argv.includes('--write')) writeFileSync(REPORT, report);
if (report !== readFileSync(REPORT, 'utf8'))
  faults.push(`${REPORT} is out of date. If the change is meant, run npm run api -- --write.`);
console.log(faults.join('\n') || 'The public API matches its report.');
process.exitCode = faults.length > 0 ? 1 : 0;
