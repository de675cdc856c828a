import { readInfo } from '../read/info.js';
import { readVErrorInfo } from '../read/links.js';
import { listChain } from '../read/walk.js';
import { define } from '../values/define.js';
import { isObject, listKeys, read } from '../values/read.js';

/**
 * The `info` of `err` and its causes (VError's too), merged into a new object. The outermost value of a key wins.
 *
 * @example
 * infoWithCauses(err); // { orderId: 812, table: 'orders' }
 */
export const infoWithCauses = (err: unknown): Record<string, unknown> => {
  const merged = {};
  // An info object that many errors share is read once, at its outermost position.
  const outerFirst = new Set(listChain(err).flatMap((value) => [readInfo(value), readVErrorInfo(value)]));
  for (const info of [...outerFirst].filter(isObject).reverse()) {
    for (const key of listKeys(info)) define(merged, key, read(info, key), true);
  }
  return merged;
};
