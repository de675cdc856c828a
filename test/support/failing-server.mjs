// The ways in which an HTTP server fails.

/** Fails as the first part of the path says: `/reset`, `/cut`, `/stall`, or a status. */
export function fail(request, response) {
  const [, way] = request.url.split('/');
  const headers = { 'content-type': 'application/json', 'x-elastic-product': 'Elasticsearch' };
  if (way === 'reset') request.socket.destroy();
  else if (way === 'cut')
    response
      .writeHead(200, { ...headers, 'content-length': 100 })
      .write('{"a"', () => setTimeout(() => request.socket.destroy(), 50));
  else if (way !== 'stall') response.writeHead(Number(way) || 404, headers).end('{"error":{"message":"no"}}');
}

/** A signal that is aborted in a moment, while the work is under way. */
export function abortSoon(reason) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(reason), 30);
  return controller.signal;
}
