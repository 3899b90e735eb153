import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** One project for each package that has tests. */
export default readdirSync(packages)
  .filter((name) => existsSync(`${packages}/${name}/test`))
  .map((name) => ({
    extends: true as const,
    test: { name, include: [`packages/${name}/test/**/*.test.{ts,tsx}`] },
  }));
