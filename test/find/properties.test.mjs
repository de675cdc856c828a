import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as kit from 'causekit';
import fc from 'fast-check';
import * as pony from 'pony-cause';
import { errorGraph, holds } from '../support/arbitraries.mjs';
import { bare } from '../support/errors.mjs';

/** The tree, by the plainest recursion. */
function model(error, withMembers, seen = new Set()) {
  if (!error || seen.has(error)) return seen;
  seen.add(error);
  for (const next of [...((withMembers && error.errors) || []), error.cause]) model(next, withMembers, seen);
  return seen;
}
const messages = (errors) => [...errors].map((error) => error.message);

test('the walk visits random graphs as plain recursion does', () => {
  holds([errorGraph], ([root]) => {
    assert.deepEqual(messages(kit.allCauses(root)), messages(model(root, true)));
    assert.deepEqual(messages(kit.causeChain(root)), messages(model(root, false)));
  });
});

test('every printer names every error of a random graph, at most once for each link', () => {
  holds([errorGraph], ([root]) => {
    const reached = [...model(root, true)];
    const links = reached.reduce((sum, error) => sum + (error.errors?.length ?? 0) + 1, 1);
    for (const print of [kit.messageWithCauses, kit.stackWithCauses, kit.formatError]) {
      const named = print(root).match(/<\d+>/g);
      assert.deepEqual([...new Set(named)], messages(reached));
      assert.ok(named.length <= links);
    }
    const line = kit.messageWithCauses(root);
    assert.equal(line.split('[').length, line.split(']').length);
  });
});

test('a cycle is found at its first repeat, wherever a chain of any length closes', () => {
  holds([fc.integer({ min: 2, max: 40 }), fc.nat()], (length, target) => {
    const errors = Array.from({ length }, (_, index) => bare(`<${index}>`));
    const repeated = errors[target % (length - 1)];
    errors.forEach((error, index) => (error.cause = errors[index + 1] ?? repeated));
    assert.equal(kit.messageWithCauses(errors[0]), [...messages(errors), repeated.message, '...'].join(': '));
  });
});

test('plain chains read as they do in pony-cause', () => {
  const link = fc.tuple(
    fc.constantFrom(Error, TypeError, RangeError, kit.ErrorWithCause, pony.ErrorWithCause),
    fc.string(),
  );
  holds([fc.array(link, { minLength: 1 }), fc.boolean()], (links, isCycle) => {
    const errors = links.map(([Class, text], index) => new Class(`${text}#${index}#`));
    errors.forEach((error, index) => (error.cause = errors[index + 1] ?? (isCycle && index ? errors[0] : undefined)));
    for (const name of ['getErrorCause', 'messageWithCauses', 'stackWithCauses'])
      assert.equal(kit[name](errors[0]), pony[name](errors[0]));
    assert.equal(kit.findCauseByReference(errors[0], RangeError), pony.findCauseByReference(errors[0], RangeError));
  });
});
