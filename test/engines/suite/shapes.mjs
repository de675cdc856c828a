// Other people's errors, the rules for secrets, and the newer parts of a report.
import {
  defineError,
  findCauseByCode,
  formatError,
  maskSecrets,
  messageWithCauses,
  parseStack,
  serializeError,
  wrapErrors,
} from 'causekit';
import { check, checkWith, equal, throughJson, thrownBy } from './harness.mjs';

const E = (message, fields) => Object.assign(new Error(message), fields);

check('a hidden inner error is found, printed and kept, and no key of the engine with it', () => {
  const root = E('refused', { code: 'REFUSED' });
  const error = Object.defineProperty(E('load'), 'originalError', { value: root });
  const data = throughJson(serializeError(error));
  equal([findCauseByCode(error, 'REFUSED'), Object.keys(data)], [root, ['name', 'message', 'stack', 'originalError']]);
  equal([error, data].map(messageWithCauses), ['load: refused', 'load: refused']);
});

check('issues are listed, a class gives its name, and equal members fold', () => {
  class Invalid extends Error {}
  const invalid = Object.assign(new Invalid('bad\ninput'), { issues: [{ path: ['age'], message: 'Required' }] });
  const batch = E('all', { errors: [1, 2, 3, 4].map(() => E('timeout')).concat(invalid) });
  equal(messageWithCauses(batch), 'all: [timeout (x4); bad input: [age: Required]]');
  equal(formatError(batch, { frames: false }).split('\n').slice(1, 3), [
    '  ├─ Error: timeout (x4)',
    '  └─ Invalid: bad',
  ]);
});

checkWith('Response', "an error event gives its error, and a child's bytes their text", () => {
  const event = Object.defineProperty(new Event('error'), 'error', { get: () => E('refused') });
  equal(messageWithCauses(E('socket', { cause: event })), 'socket: refused');
  equal(serializeError(E('m', { stderr: new TextEncoder().encode('é') })).stderr, 'é');
});

check('masking takes secrets, and leaves the reason', () => {
  const text = "mysql --password %, Key (token)=(%) already exists, update a set pwd = '%' - token: expired";
  equal(maskSecrets(text.replace(/%/g, 'hunter2')), text.replace(/%/g, '[redacted]'));
  equal(serializeError(E('hunter2 is weak', { path: 'password', value: 'hunter2' })).message, '[redacted] is weak');
});

check('a report shows the source where the error arose', () => {
  const error = E('low');
  const { line } = parseStack(error)[0];
  const report = formatError(error, { frames: false, source: () => `${'\n'.repeat(line - 1)}here` });
  equal(report.includes(`> ${line} │ here`), true);
});

check("a generator's failure is wrapped, and an error in info is the cause", () => {
  const Failed = defineError('Failed', { message: 'failed' });
  const rows = wrapErrors(
    function* () {
      yield 1;
      throw E('low');
    },
    (cause) => new Failed({ cause }),
  );
  equal(messageWithCauses(thrownBy(() => [...rows()])), 'failed: low');
});
