// Engines differ widely in how deep a call or a regular expression may go.
import {
  allCauses,
  causeChain,
  deserializeError,
  errorFromList,
  ErrorWithCause,
  formatError,
  messageWithCauses,
  rootCause,
  serializeError,
  stackWithCauses,
} from 'causekit';
import { check, equal, throughJson } from './harness.mjs';

function nest(levels, core, wrap) {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value, level);
  return value;
}

check('a chain of 50,000 links is walked, printed and cut', () => {
  const root = new Error('root');
  const top = nest(49999, root, (cause, level) => new ErrorWithCause(`link ${level}`, { cause }));
  equal([causeChain(top).length, rootCause(top)], [50000, root]);
  equal(messageWithCauses(top).split(': ').length, 50000);
  equal(stackWithCauses(top).split('\ncaused by: ').length, 50000);
  equal(formatError(top, { frames: false }).split('\n').pop(), 'caused by Error: root');
  for (const options of [{}, { maxCauses: Infinity, stack: false }]) {
    equal(rootCause(deserializeError(throughJson(serializeError(top, options)))).message, 'root');
  }
});

check('data of 50,000 links is restored', () => {
  const data = nest(49999, { name: 'Error', message: 'root' }, (cause) => ({ name: 'Error', message: 'link', cause }));
  equal(causeChain(deserializeError(data)).length, 50000);
});

check('groups nested 500 deep are walked, printed and serialized', () => {
  const top = nest(500, new Error('root'), (member) => errorFromList([member, 'b'], 'a'));
  equal(allCauses(top).length, 501);
  equal(messageWithCauses(top), `${'a: ['.repeat(500)}root${'; b]'.repeat(500)}`);
  equal(stackWithCauses(top).split('[1/2] ').length, 501);
  equal(formatError(top, { frames: false }).split('├─ ').length, 501);
  equal(throughJson(serializeError(top, { stack: false })).errors[0].errors[1], 'b');
});

check('nesting stops at 500 levels whatever the options', () => {
  const info = nest(5000, {}, (next) => ({ next }));
  const data = throughJson(serializeError(new ErrorWithCause('top', { info }), { maxDepth: Infinity }));
  let levels = 1;
  for (let value = data.info; typeof value === 'object'; value = value.next) levels++;
  equal(Math.max(levels, 480), Math.min(levels, 500));
});

check('a secret of 200,000 characters is masked whole', () => {
  const secret = 'x'.repeat(200000);
  for (const text of ['Bearer %', 'db://app:%@host', 'token=%', '{"secret":"%"}']) {
    const { message } = serializeError(new Error(text.replace('%', secret)), { maxStringLength: Infinity });
    equal(message, text.replace('%', '[redacted]'));
  }
});
