import clients from './clients.mjs';
import databases from './databases.mjs';
import more from './more.mjs';
import others from './others.mjs';
import processes from './processes.mjs';
import sdks from './sdks.mjs';
import validators from './validators.mjs';

export default { ...databases, ...clients, ...sdks, ...validators, ...processes, ...others, ...more };
