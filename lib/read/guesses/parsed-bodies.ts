// The body of a failed response as data, wherever the client has put it.
import { listKeys, read } from '../../values/read.js';
import { decodeText, findBody, findResponse, parseBody } from './body.js';

const BODY_KEY = /body(Text)?$|^(data|json|text|error)$/i;

/**
 * The body of the response that an error holds, and its fields that may have that body. JSON text is parsed. Only ask
 * an error that has a status, since any other may use these keys for something else.
 *
 * @example
 * listBodies({ status: 422, body: '{"errors":[]}' }); // [{ errors: [] }]
 */
export const listBodies = (error: unknown): unknown[] => {
  const response = findResponse(error);
  const keys = listKeys(error).filter((key) => BODY_KEY.test(key));
  return [response && findBody(response), ...keys.map((key) => decodeText(read(error, key)))]
    .filter(Boolean)
    .map(parseBody);
};
