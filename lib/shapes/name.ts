import { readText } from '../values/read.js';

/** `Name: message`, as the first line of a stack has it. */
export const headerOf = (error: unknown): string => {
  const name = readText(error, 'name') || 'Error';
  const message = readText(error, 'message');
  return message ? `${name}: ${message}` : name;
};
