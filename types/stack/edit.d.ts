import type { StackFrame } from './frame.js';
import { type StackLine } from './parse-stack.js';
/**
 * Changes an error's message, and the header of its stack with it. Returns the error, unchanged if it is frozen.
 *
 * @example
 * throw replaceMessage(err, (old) => `config.json: ${old}`);
 */
export declare const replaceMessage: <T>(error: T, message: string | ((old: string) => string)) => T;
/**
 * Takes frames out of an error's stack: the first `count`, or those that match. Returns the error, unchanged if it is
 * frozen.
 *
 * @example
 * throw dropFrames(new TypeError('id must be a number'), 1); // now points at the caller
 */
export declare const dropFrames: <T>(error: T, which: number | ((frame: StackFrame, index: number) => unknown)) => T;
/** The lines before the first frame, and the lines from there on. */
export declare const splitAtFrames: (lines: StackLine[]) => [StackLine[], StackLine[]];
export declare const writeStack: (error: unknown, lines: StackLine[]) => void;
