import { deserializeError, ErrorWithCause, isAbort, isTimeout, isTransient, serializeError } from 'causekit';
import { ensureOk } from 'causekit/http';
import { check, checkWith, equal, throughJson, thrownBy } from './harness.mjs';

const ABORT = [true, false, false];
const TIMEOUT = [false, true, true];
const TRANSIENT = [false, false, true];
const NONE = [false, false, false];

function equalInEveryForm(error, answers) {
  const wrapped = new ErrorWithCause('outer', { cause: new ErrorWithCause('inner', { cause: error }) });
  const json = throughJson(serializeError(wrapped));
  for (const form of [error, wrapped, json, deserializeError(json)])
    equal([String(error), isAbort(form), isTimeout(form), isTransient(form)], [String(error), ...answers]);
}

check('the three questions read codes and class names, of any realm', ({ evalElsewhere }) => {
  class PoolTimeoutError extends Error {}
  equalInEveryForm(new PoolTimeoutError('no client'), TIMEOUT);
  equalInEveryForm(evalElsewhere("Object.assign(new Error('reset'), { code: 'ECONNRESET' })"), TRANSIENT);
  equalInEveryForm(
    thrownBy(() => null.id),
    NONE,
  );
});

checkWith('DOMException', 'a DOMException is an abort or a timeout by its name', () => {
  equalInEveryForm(new DOMException('left', 'AbortError'), ABORT);
  equalInEveryForm(new DOMException('late', 'TimeoutError'), TIMEOUT);
  equalInEveryForm(new DOMException('bad', 'DataCloneError'), NONE);
});

/** For a host that has a server which fails as test/support/failing-server.mjs does, and an origin that refuses. */
export function addFetchChecks(origin, closedOrigin) {
  function abortSoon() {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 30);
    return controller.signal;
  }

  const failures = {
    'is refused': [closedOrigin, TRANSIENT],
    'is reset': [`${origin}/reset`, TRANSIENT],
    // Firefox has a message of its own for each way in which a body can end early, and the table has none of them.
    'is cut off': [`${origin}/cut`, 'fileName' in new Error() ? NONE : TRANSIENT],
    'is aborted': [`${origin}/stall`, ABORT, abortSoon],
    'times out': [`${origin}/stall`, TIMEOUT, () => AbortSignal.timeout(30)],
    'gets a 503': [`${origin}/503`, TRANSIENT],
    'gets a 504': [`${origin}/504`, TIMEOUT],
    'gets a 404': [`${origin}/404`, NONE],
    'has a bad URL': ['http://', NONE],
  };
  for (const [way, [url, answers, makeSignal]] of Object.entries(failures)) {
    check(`the three questions tell a fetch that ${way}`, () =>
      // With CORS, Firefox reports the refusal as an error of the page too.
      fetch(url, { mode: 'no-cors', signal: makeSignal && makeSignal() })
        .then((response) => ensureOk(response))
        .then((response) => response.text())
        .then(null, (error) => equalInEveryForm(error, answers)),
    );
  }
}
