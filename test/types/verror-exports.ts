// What a program exports must be nameable in its declarations, whichever name it imported.
import { errorFromList, WError } from 'causekit/verror';

export const make = () => new WError('m');
export const all = (errors: Error[]) => errorFromList(errors);
export const Class = WError;
