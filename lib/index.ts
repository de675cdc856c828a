export { ErrorWithCause, type ErrorWithCauseOptions } from './error-with-cause.js';
export { type ErrorLike, isError } from './values/is-error.js';
export { allCauses, causeChain, getErrorCause, rootCause } from './chain/list.js';
export { findCause, findCauseByCode, findCauseByName, findCauseByReference } from './chain/find.js';
export { infoWithCauses } from './chain/info.js';
export { messageWithCauses } from './chain/message.js';
export { stackWithCauses } from './chain/stack.js';
export type { SerializeOptions } from './serialize/options.js';
export { type SerializedError, serializeError } from './serialize/serialize-error.js';
export type { ErrorClass } from './serialize/restore.js';
export { deserializeError, type DeserializeOptions } from './serialize/deserialize-error.js';
export { maskSecrets } from './serialize/mask-secrets.js';
export { toError } from './to-error.js';
export type { StackFrame } from './stack/frame.js';
export { parseStack } from './stack/parse-stack.js';
export { dropFrames, replaceMessage } from './stack/edit.js';
export { formatError, type FormatOptions } from './report/format-error.js';
export type {
  AnyInfo,
  DataOf,
  DefinedError,
  DefinedErrorClass,
  DefinedErrorData,
  ErrorDefinition,
} from './create/defined-types.js';
export { defineError } from './create/define-error.js';
export { type Context, type Settled, withContext, wrapErrors, type Wrapped } from './create/context.js';
export { errorFromList, setCause } from './create/group.js';
