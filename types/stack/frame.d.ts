export interface StackFrame {
    /** As the engine wrote it, such as `Order.save` or `new Order`, without `async`. */
    functionName?: string;
    /** A path or URL. For evaluated code, that of the call to `eval`. */
    file?: string;
    line?: number;
    column?: number;
    async: boolean;
    /** Whether the function is built into the engine. */
    native: boolean;
    /** The line of the stack. */
    raw: string;
}
/** The frame that a line holds, in the form of V8, Hermes and QuickJS: `at name (file:1:2)`. */
export declare const parseAtFrame: (raw: string) => StackFrame | undefined;
/** The frame that a line holds, in the form of SpiderMonkey and JavaScriptCore: `name@file:1:2`. */
export declare const parseSignFrame: (raw: string) => StackFrame | undefined;
