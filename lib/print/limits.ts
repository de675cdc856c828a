// The limits that all printers share.

/** Indentation stops growing at this depth of groups. */
export const MAX_INDENT = 10;

/** Ends the output if a limit ended the walk. */
export const TRUNCATED = ' ... [truncated]';

/** How many wrappers are checked for a text before it is printed again. */
export const MAX_WRAPPERS_CHECKED = 4;
