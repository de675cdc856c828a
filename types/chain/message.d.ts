/**
 * One line for a log: the messages of `err` and its causes, joined by `: `, with a group's members in brackets. Causes
 * that are no errors are described, and a message that the one before already ends with is not repeated.
 *
 * @example
 * messageWithCauses(err); // 'could not save: fetch failed: [connect ECONNREFUSED ::1:80; timed out]'
 */
export declare const messageWithCauses: (err: unknown) => string;
