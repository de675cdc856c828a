import { VError } from './index.js';
export = VError;
