// What stands in an output for the part that a limit cut off.
import { isString } from './read.js';

const MARKER = /^\[(\d{1,15}) more \w+\]$/;

export const omittedMarker = (count: number, things: string): string => `[${count} more ${things}]`;

/** How many things a value stands for: one, unless it is the marker of an earlier cut. */
export const parseOmittedCount = (value: unknown): number => {
  const match = isString(value) && MARKER.exec(value);
  return match ? Number(match[1]) : 1;
};
