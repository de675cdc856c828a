// Runs the suite on Node, Bun or Deno, which load the package through its `exports`.
import { createRequire } from 'module';
import { runInNewContext } from 'vm';
import { ErrorWithCause } from 'causekit';
import { NotFoundError } from 'causekit/http';
import VError, { WError } from 'causekit/verror';
import { check, equal } from '../suite/harness.mjs';
import { runChecks } from '../suite/index.mjs';

check('import and require give one class', () => {
  const require = createRequire(import.meta.url);
  equal(require('causekit').ErrorWithCause, ErrorWithCause);
  equal(require('causekit/mini').ErrorWithCause, ErrorWithCause);
  equal(require('causekit/http').NotFoundError, NotFoundError);
  equal([require('causekit/verror'), require('causekit/verror').WError], [VError, WError]);
});

runChecks({ evalElsewhere: runInNewContext }).then((results) => console.log(JSON.stringify(results)));
