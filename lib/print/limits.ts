// Where the printers stop.

/** Indentation stops growing at this depth of groups. */
export const MAX_INDENT = 10;

/** Well below the longest string that any engine can hold. */
export const MAX_PRINTED_LENGTH = 1e8;

/** What ends the output if the walk did not see everything. */
export const TRUNCATED = ' ... [truncated]';

/** How many of the errors above one are asked whether they have said its text already. */
export const ERRORS_ABOVE = 4;
