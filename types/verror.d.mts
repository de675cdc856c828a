import VError from './verror.cjs';
export { VError, VError as default };
export { Info, MultiError, MultiErrorClass, MultiErrorInstance, Options, SError, VErrorConstructor, VErrorInstance, WError, cause, errorForEach, errorFromList, findCauseByName, fullStack, hasCauseWithName, info } from './verror.cjs';
