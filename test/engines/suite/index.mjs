import './causes.mjs';
import './stacks.mjs';
import './data.mjs';
import './shapes.mjs';
import './scale.mjs';
import './http.mjs';
import './log.mjs';
import './verror.mjs';

export { addFetchChecks } from './classify.mjs';
export { addPageChecks } from './mini.mjs';
export { runChecks } from './harness.mjs';
