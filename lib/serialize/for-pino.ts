// pino-http and Fastify put pino's own serializer on the key `err`. Given data with a `message`, that drops the causes
// and renames the error. It passes over anything whose `message` is no string, so a stand-in has a String object there.
import { STORED } from './stored.js';
import { define, put } from '../values/define.js';
import type { Bag } from '../values/read.js';
import type { SerializedError } from './serialize-error.js';

/** An error that any serializer leaves as it is, and whose JSON is `data`. */
export const pinoStandIn = (data: SerializedError): Error => {
  const message = Object.assign(Object(data.message) as object, { toJSON: () => data.message });
  const standIn = Object.create(Error.prototype) as Error & Bag;
  for (const key of Object.keys(data)) put(standIn, key, key === 'message' ? message : data[key]);
  define(standIn, STORED, data);
  return standIn;
};
