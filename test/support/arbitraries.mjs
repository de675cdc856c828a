import fc from 'fast-check';

/** Checks a property, with a fixed seed. `RUNS=4000 npm test -- secrets` searches longer. */
export function holds(arbitraries, predicate, numRuns = 300) {
  fc.assert(fc.property(...arbitraries, predicate), { seed: 20_26, numRuns: Number(process.env.RUNS ?? numRuns) });
}

/** A list of errors with random causes and members among themselves, so with cycles and sharing. */
export const errorGraph = fc
  .array(
    fc.record({
      cause: fc.option(fc.nat(), { freq: 4 }),
      members: fc.option(fc.array(fc.nat(), { maxLength: 3 }), { freq: 2 }),
    }),
    { minLength: 1, maxLength: 30, size: 'max' },
  )
  .map((links) => {
    const errors = links.map((_, index) => new Error(`<${index}>`));
    links.forEach(({ cause, members }, index) => {
      if (cause !== null) errors[index].cause = errors[cause % errors.length];
      if (members) errors[index].errors = members.map((member) => errors[member % errors.length]);
    });
    return errors;
  });

export const anyValue = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  key: fc.oneof(
    fc.string(),
    fc.constantFrom('name', 'message', 'stack', 'cause', 'errors', 'code', 'token', 'toJSON', '__proto__'),
  ),
});

/** Text made of the pieces that a parser cares about. */
export function textOf(...pieces) {
  return fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((parts) => parts.join(''));
}
