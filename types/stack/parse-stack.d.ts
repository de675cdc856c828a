import { type StackFrame } from './frame.js';
export declare const LINE_END: RegExp;
/** A line of a stack: its frame, or its text if it holds none. */
export type StackLine = StackFrame | string;
/**
 * The frames of an error's stack, or of stack text from any engine. What is no stack gives none. Given an error, a line
 * of its message is never taken for a frame.
 *
 * @example
 * parseStack(err)[0]; // { functionName: 'save', file: '/app/orders.js', line: 41, column: 11, async: false, … }
 */
export declare const parseStack: (errorOrText: unknown) => StackFrame[];
export declare const isFrame: (line: StackLine) => line is StackFrame;
export declare const textOf: (line: StackLine) => string;
/** Stacks of one chain share most lines. A line that is one of the `known` frames is that frame, and is not parsed. */
export declare const linesOf: (errorOrText: unknown, known?: StackFrame[]) => StackLine[];
