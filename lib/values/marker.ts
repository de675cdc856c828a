// The markers that replace what a limit has cut off, such as `[3 more items]`.
import { arrayLength, isString, read } from './read.js';

const MARKER = /^\[(\d{1,15}) more (\w+)\]$/;

export const omittedMarker = (count: number, unit: string): string => `[${count} more ${unit}]`;

/** The count in a marker with this unit, or 0 for any other value. */
export const parseOmittedCount = (value: unknown, unit: string): number => {
  const match = isString(value) && MARKER.exec(value);
  return match && match[2] === unit ? Number(match[1]) : 0;
};

/** The count in the marker that ends a list, or 0 if there is none. */
export const countOmittedItems = (list: unknown): number =>
  parseOmittedCount(read(list, arrayLength(list) - 1), 'items');
