import { execFileSync } from 'node:child_process';
import { on, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { ConnectivityInspector, createGraph, FilteredGraph, GraphHistory } from 'livegraph';
import { compile } from 'svelte/compiler';
import { expect, it } from 'vitest';

const here = fileURLToPath(new URL('.', import.meta.url));
const { buildSync } = createRequire(new URL('../../tooling/package.json', import.meta.url))('esbuild');

/** Bundles a program on the sources, as for a browser, and gives what it prints. */
function runBundled(contents, prelude = '') {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: here },
    tsconfig: `${here}../../../tsconfig.base.json`,
    bundle: true,
    write: false,
    target: 'es2022',
  });
  return execFileSync(process.execPath, ['-'], {
    input: prelude + outputFiles[0].text,
    cwd: here,
    encoding: 'utf8',
  });
}

it("runs the manual's Svelte component", () => {
  const [, source] = /```svelte\n(.*?)```/s.exec(readFileSync(`${here}../../../docs/ui.md`, 'utf8'));
  const { js, warnings } = compile(source, { name: 'Row' });
  const printed = runBundled(
    `${js.code}
    import { createGraph } from 'livegraph';
    import { flushSync, mount } from 'svelte';
    const graph = createGraph();
    mount(Row, { target: document.body, props: { graph, id: 'a' } });
    for (const edit of [() => {}, () => graph.putVertex('a', { label: 'Start' }), () => graph.clear()]) {
      flushSync(edit);
      console.log(document.body.textContent);
    }`,
    `const { window } = new (require('jsdom').JSDOM)('', { url: 'http://127.0.0.1' });
    for (const name of Object.getOwnPropertyNames(window)) if (!(name in globalThis)) globalThis[name] = window[name];`,
  );
  expect([printed, warnings]).toEqual(['gone\nStart\ngone\n', []]);
});

it('works with `using` where Symbol.dispose is missing', () => {
  const printed = runBundled(
    `import { ${[ConnectivityInspector, FilteredGraph, GraphHistory].map(({ name }) => name)}, createGraph, watch } from 'livegraph';
    for (const Kind of [ConnectivityInspector, FilteredGraph, GraphHistory]) {
      using owned = new Kind(createGraph());
      watch(owned, () => 0).subscribe({ complete: () => console.log(typeof Symbol.dispose) });
    }`,
    `globalThis.Symbol = new Proxy(function () {}, {
      own: {},
      real: Symbol,
      apply(_, __, args) { return this.real(...args); },
      get(_, name) { return name === 'dispose' ? this.own[name] : this.real[name]; },
      set(_, name, value) { return Reflect.set(this.own, name, value); },
    });`,
  );
  expect(printed).toBe('symbol\n'.repeat(3));
});

it("works with Node's events.once and events.on", async () => {
  const graph = createGraph();
  const [next, all] = [once(graph, 'vertexAdded'), on(graph, 'vertexAdded')];
  graph.connect('a', 'b');
  const heard = [(await next)[0].vertex];
  for await (const [{ vertex }] of all) if (heard.push(vertex) === 3) break;
  expect(heard).toEqual(['a', 'a', 'b']);
});
