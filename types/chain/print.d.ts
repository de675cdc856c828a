import { type Cursor } from './walk.js';
/** Indentation stops growing at this depth of groups. */
export declare const MAX_INDENT = 10;
/** `advance`, for a printer that has written `text`. It leaves out a group's cause that is also its member. */
export declare const advanceToPrint: (at: Cursor, text: string) => boolean;
/** What ends the output if the walk stopped early. */
export declare const markerOf: (at: Cursor) => string;
export declare const hasLinks: (at: Cursor) => boolean;
/** An error's message, which may be empty, or the description of any other value. */
export declare const labelOf: (at: Cursor) => string;
