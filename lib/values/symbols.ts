// Reaches the private symbols of other libraries, which differ in each installed copy of a library.
import { isObject, read } from './read.js';

/** The last symbol found for each description. */
const cache = /* @__PURE__ */ new Map<string, symbol>();

/** The symbol with this description that `owner` has or inherits. Falls back to an unused symbol. */
export const findSymbol = (owner: unknown, description: string): symbol => {
  const cached = cache.get(description);
  if (cached && isObject(owner) && cached in owner) return cached;
  for (let holder = owner; isObject(holder); holder = Object.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description);
    if (!found) continue;
    cache.set(description, found);
    return found;
  }
  return Symbol(description);
};

/** The property of `owner` under the symbol with this description. */
export const readSymbol = (owner: unknown, description: string): unknown => read(owner, findSymbol(owner, description));
