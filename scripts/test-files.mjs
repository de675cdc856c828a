// Finds the test files. Node 20 does not expand globs itself.
import { readdirSync } from 'node:fs';

/** Every *.test.mjs below a folder, outside node_modules. */
export function testFiles(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : testFiles(path);
      return path.endsWith('.test.mjs') ? [path] : [];
    })
    .sort();
}
