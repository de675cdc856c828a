/** The message for wrong use of the API: which argument, what it takes and what it got. */
export declare const misuse: (argument: string, takes: string, got: unknown) => string;
/** Throws a TypeError for wrong use of the API, unless `ok`. */
export declare function check(ok: unknown, argument: string, takes: string, got: unknown): asserts ok;
/** Checks the `typeof` of an argument. */
export declare const checkType: (argument: string, got: unknown, ...types: string[]) => void;
/** Checks that `options` is an object, and that each of its `callbacks` is a function or absent. */
export declare const checkOptions: (options: unknown, ...callbacks: string[]) => void;
/** Checks a limit: a whole number from 0 up, or Infinity. */
export declare const checkCount: (argument: string, got: number | undefined, byDefault?: number) => number;
