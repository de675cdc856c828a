// Calls the API of server.mjs, and acts on the code of its error. Run `npm start` once to build, then this file.
import { once } from 'node:events';
import { findCauseByCode, messageWithCauses, withContext } from 'causekit';
import { ensureOk } from 'causekit/http';
import { server } from './server.mjs';

await once(server.listen(0, '127.0.0.1'), 'listening');
const api = `http://127.0.0.1:${server.address().port}`;

for (const id of [812, 1]) {
  try {
    await withContext('could not show the page', ensureOk(fetch(`${api}/orders/${id}`)));
  } catch (err) {
    const isMissing = findCauseByCode(err, 'ORDER_NOT_FOUND');
    console.log('client:', isMissing ? `there is no order ${id}\n` : messageWithCauses(err));
  }
}
server.close();
