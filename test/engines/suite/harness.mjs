// A test harness that needs nothing but the language. All of suite/ is ES2019, since Node 12 runs it as it is.
const checks = [];

/** What only some engines have. engines.mjs says which engine may lack what. */
const features = {
  AggregateError: () => typeof AggregateError === 'function',
  DOMException: () => typeof DOMException === 'function',
  Response: () => typeof Response === 'function',
  structuredClone: () => typeof structuredClone === 'function',
  using: () => !(thrownBy(() => new Function('using resource = null;')) instanceof SyntaxError),
};

/** Adds a check. Its body gets the host, whose `evalElsewhere(code)` runs code in another realm. */
export function check(name, body) {
  checks.push({ name, body });
}

export function checkWith(feature, name, body) {
  checks.push({ name, body, feature });
}

let assertions = 0;

/** Deep equality of primitives, arrays and plain objects. Anything else must be the very same value. */
export function equal(actual, expected) {
  assertions++;
  if (!isEqual(actual, expected)) throw new Error(`expected ${show(expected)}\n but got ${show(actual)}`);
}

function isEqual(actual, expected) {
  if (!Array.isArray(expected) && !(expected && expected.constructor === Object)) return Object.is(actual, expected);
  return (
    Object(actual) === actual &&
    Object.getPrototypeOf(actual) === Object.getPrototypeOf(expected) &&
    Object.keys(actual).length === Object.keys(expected).length &&
    Object.keys(expected).every((key) => key in actual && isEqual(actual[key], expected[key]))
  );
}

function show(value) {
  return String(value instanceof Error ? value : JSON.stringify(value)).slice(0, 600);
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

export function throughJson(value) {
  return JSON.parse(JSON.stringify(value));
}

/** Gives `{ name, failure?, lacks? }` for each check. */
export async function runChecks(host) {
  const results = [];
  for (const { name, body, feature } of checks) {
    if (feature && !features[feature]()) {
      results.push({ name, lacks: feature });
      continue;
    }
    try {
      assertions = 0;
      await body(host);
      results.push(assertions ? { name } : { name, failure: 'it asserted nothing' });
    } catch (error) {
      results.push({ name, failure: `at assertion ${assertions}: ${error}` });
    }
  }
  return results;
}
