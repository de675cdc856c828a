import { ErrorWithCause } from 'causekit';
import { pinoOptions, toException, winstonFormat } from 'causekit/log';
import { check, equal, throughJson } from './harness.mjs';

const failure = () => new ErrorWithCause('sent token=abc', { cause: new RangeError('refused') });
const data = {
  name: 'ErrorWithCause',
  message: 'sent token=[redacted]',
  cause: { name: 'RangeError', message: 'refused' },
};

check('the hook for pino and the format for winston write the masked chain', () => {
  const err = failure();
  pinoOptions({ stack: false }).hooks.logMethod([{ err, all: [err] }, err.message], (...args) =>
    equal(throughJson(args), [{ err: data, all: [data] }, data.message]),
  );
  const entry = winstonFormat({ stack: false }).transform(Object.assign(err, { level: 'error' }));
  equal(entry, { level: 'error', message: data.message, err: data, errChain: `${data.message}: refused` });
});

check('toException starts its stack with a header, and has the frames', () => {
  const { name, message, stack } = toException(failure());
  equal([name, message], ['ErrorWithCause', 'sent token=[redacted]: refused']);
  equal(stack.match(/^\S*(Error|caused by).*: .*/gm), [
    `ErrorWithCause: ${data.message}`,
    'caused by: RangeError: refused',
  ]);
  equal(stack.includes('failure'), true);
});
