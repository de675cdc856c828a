import { ErrorWithCause, messageWithCauses, parseStack, serializeError } from 'causekit';
import VError, { MultiError, SError, WError } from 'causekit/verror';
import { check, equal, thrownBy } from './harness.mjs';

check('verror: printf', () => {
  const { message } = new VError('%s|%5d|%-4s|%03d|%x|%f|%j|100%%', 'a', 42, 'b', 7, 255, 1.5, { a: [1, 'b'] });
  equal(message, "a|   42|b   |007|ff|1.5|{ a: [ 1, 'b' ] }|100%");
  equal(new VError('/new%20folder').message, '/new%20folder');
  equal(new VError('got %s', null).message, 'got null');
  equal(thrownBy(() => new SError('got %s', null)).message.includes('undefined or null'), true);
  equal(thrownBy(() => new VError(7)).name, 'AssertionError');
});

check('verror: names, messages and causes', () => {
  const low = new Error('low');
  const errors = [new VError(low, 'top'), new WError(low, 'top'), new MultiError([low, low])];
  equal(errors.map(String), [
    'VError: top: low',
    'WError: top; caused by Error: low',
    'MultiError: first of 2 errors: low',
  ]);
  equal(errors.map(VError.cause), [low, low, low]);
  equal(Object.keys(errors[0]), ['jse_shortmsg', 'jse_cause', 'jse_info', 'message']);
});

check('verror: its chains and native ones mix', () => {
  const root = new ErrorWithCause('low', { cause: new RangeError('root'), info: { port: 80 } });
  const error = new VError({ name: 'SaveError', cause: root, info: { id: 7 } }, 'mid');
  equal(messageWithCauses(new ErrorWithCause('top', error)), 'top: mid: low: root');
  equal([VError.info(error), VError.findCauseByName(error, 'RangeError')], [{ port: 80, id: 7 }, root.cause]);
  equal(VError.fullStack(error).match(/^(caused by: )?\w+: .*/gm), [
    'SaveError: mid: low',
    'caused by: ErrorWithCause: low',
    'caused by: RangeError: root',
  ]);
  equal(serializeError(new VError({ cause: root.cause, info: { id: 7 } }, 'mid'), { stack: false }), {
    name: 'VError',
    message: 'mid: root',
    info: { id: 7 },
    cause: { name: 'RangeError', message: 'root' },
  });
});

check('verror: both styles of subclass work, and add no frame', () => {
  class Modern extends VError {}
  function Legacy(...args) {
    VError.apply(this, args);
  }
  Object.setPrototypeOf(Legacy.prototype, VError.prototype);
  function caller(Type) {
    throw new Type('no user %d', 7);
  }
  for (const Type of [Modern, Legacy]) {
    const error = thrownBy(() => caller(Type));
    equal([error instanceof Error, String(error)], [true, `${Type.name}: no user 7`]);
    equal(parseStack(error)[0].functionName, caller.name);
  }
});
