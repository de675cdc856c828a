// Runs the bundled suite in QuickJS. Arguments: the path of quickjs-emscripten, and that of the bundle.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const [library, bundle] = process.argv.slice(2);
const runtime = (await createRequire(import.meta.url)(library).getQuickJS()).newRuntime();
const [context, elsewhere] = [runtime.newContext(), runtime.newContext()];
context.setProp(context.global, 'evalElsewhere', elsewhere.getProp(elsewhere.global, 'eval'));
context.evalCode(readFileSync(bundle, 'utf8'), bundle).unwrap();

const results = context.resolvePromise(context.evalCode('suite.runChecks({ evalElsewhere })').unwrap());
runtime.executePendingJobs().unwrap();
console.log(JSON.stringify(context.dump((await results).unwrap())));
