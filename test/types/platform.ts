// Compiled with Node's or the DOM's types present: ours must then be theirs.
import { createServer } from 'node:http';
import { errorHandler, toResponse } from 'causekit/http';

export const response: Response = toResponse(1, new Request('http://localhost/'));
createServer((req, res) => {
  errorHandler()(1, req, res);
  toResponse(1, req);
});
