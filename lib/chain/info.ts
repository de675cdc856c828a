import { define } from '../values/define.js';
import { isObject, keysOf, read } from '../values/read.js';
import { infoOf } from '../shapes/info.js';
import { verrorInfoOf } from '../shapes/links.js';
import { chainValues } from './walk.js';

/**
 * The `info` of every error of the chain (VError's too) in one new object. For a key that several have, the outer wins.
 *
 * @example
 * infoWithCauses(err); // { orderId: 812, table: 'orders' }
 */
export const infoWithCauses = (err: unknown): Record<string, unknown> => {
  const merged = {};
  // An info object that many errors share is read once, at its outermost place.
  const outerFirst = new Set(chainValues(err).flatMap((value) => [infoOf(value), verrorInfoOf(value)]));
  for (const info of [...outerFirst].filter(isObject).reverse()) {
    for (const key of keysOf(info)) define(merged, key, read(info, key), true);
  }
  return merged;
};
