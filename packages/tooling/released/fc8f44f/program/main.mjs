// A program written against this release. What it printed then is in ../fixtures/output.txt.
for (const part of [
  'graphs',
  'events',
  'delivery',
  'transactions',
  'own-classes',
  'algorithms',
  'models',
  'io',
  'ui',
]) {
  await import(`./${part}.mjs`);
}
