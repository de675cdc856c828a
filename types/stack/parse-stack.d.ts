import { type StackFrame } from './frame.js';
/** A line of a stack: its frame, or its text if it holds none. */
export type StackLine = StackFrame | string;
/**
 * The frames of an error's stack, or of stack text from any engine. What is no stack gives none. Given an error, a line
 * of its message is never taken for a frame.
 *
 * @example
 * parseStack(err)[0]; // { functionName: 'save', file: '/app/orders.js', line: 41, column: 11, async: false, … }
 */
export declare function parseStack(errorOrText: unknown): StackFrame[];
export declare function isFrame(line: StackLine): line is StackFrame;
export declare function textOf(line: StackLine): string;
export declare function linesOf(errorOrText: unknown): StackLine[];
