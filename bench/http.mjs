// The HTTP classes and handlers. See rows.mjs for the form of a row.
import createError from 'http-errors';
import { makeChain } from './inputs.mjs';

/** A job that answers a Fetch API request with an error, and logs nothing. */
function responding(kit, err, more) {
  const request = new Request('http://localhost/orders/812', { headers: { accept: 'application/json' } });
  const options = { onError() {}, ...more };
  return () => kit.toResponse(err, request, options);
}

export const rows = [
  {
    name: 'new NotFoundError',
    ours: (kit) => () => new kit.NotFoundError('m'),
    peerName: 'http-errors',
    peer: () => () => new createError.NotFound('m'),
  },
  {
    name: 'httpErrorFor',
    ours: (kit) => () => kit.httpErrorFor(404, 'm'),
    peerName: 'http-errors',
    peer: () => () => createError(404, 'm'),
  },
  { name: 'toResponse of a caught chain', ours: (kit) => responding(kit, makeChain()) },
  { name: 'toResponse of a NotFoundError', ours: (kit) => responding(kit, new kit.NotFoundError('No order 812')) },
  {
    name: 'toResponse of a wrapped 503',
    ours: (kit) => responding(kit, new kit.ServiceUnavailableError({ cause: makeChain() })),
  },
  {
    name: 'toResponse with requestId',
    ours: (kit) => responding(kit, makeChain(), { requestId: true }),
    inRelease: false,
  },
];
