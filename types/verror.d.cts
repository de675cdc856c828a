import { VError } from './verror.js';
export = VError;
