// The issues of a validator.
import { type Bag, isArray } from '../values/read.js';

const JSON_LIST = /^\[\s*\{/;

/** The issues of an error whose message is only their JSON. */
export const issuesInMessage = (message: string, { issues }: Bag): unknown[] | undefined =>
  isArray(issues) && JSON_LIST.test(message) ? issues : undefined;
