import { type Step } from './walk.js';
/** Indentation stops growing at this depth of groups. */
export declare const MAX_INDENT = 10;
/** Joins what `print` gives for each step of the tree, with `close` at the end of each group. */
export declare function printTree(root: unknown, print: (step: Step) => string, close?: string, chainOnly?: boolean): string;
