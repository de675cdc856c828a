// Which members of a group a report shows as one.
import { describe } from '../read/describe.js';
import { fieldsOf } from '../read/fields.js';
import { fold } from '../read/fold.js';
import { isErrorLike } from '../read/is-error.js';
import { readName } from '../read/name.js';
import type { Member } from '../read/tree.js';
import { withCopier } from '../snapshot/copier.js';
import type { Budget } from '../values/budget.js';
import { isArray, isObject, read, readText, type UnknownObject } from '../values/read.js';
import { MAX_SHOWN } from './options.js';

/** A field with more values than this in one group is an id or a time, and no kind of failure. */
const MAX_KINDS = 20;

/** Fields keep members apart. Only where the group would then be cut are its ids passed over. */
export const foldMembers = (members: readonly Member[], withFields: boolean, budget: Budget): readonly Member[] => {
  if (!members.length) return members;
  const textsByKey = new Map<string, Set<string>>();
  const foldWithout = (ids: string[]): readonly Member[] => {
    const extraOf = (value: unknown): string => {
      const fields = withFields && isObject(value) ? textsOf(value).filter(([key]) => !ids.includes(key)) : [];
      for (const [key, text] of fields) textsByKey.set(key, (textsByKey.get(key) ?? new Set<string>()).add(text));
      return [readName(value), describe(read(value, 'code')), readText(value, 'hint'), ...fields].join();
    };
    return fold(members, extraOf, budget);
  };

  const exact = foldWithout([]);
  const ids = [...textsByKey].filter(([, texts]) => texts.size > MAX_KINDS).map(([key]) => key);
  if (exact.length <= MAX_SHOWN || !ids.length) return exact;
  return foldWithout(ids).map((member) => (member.count ? { ...member, varied: ids.join(', ') } : member));
};

/** Each field as text. These are only compared, so nothing is masked. */
const textsOf = (value: UnknownObject): [string, string][] =>
  withCopier({ redact: false, stack: false }, (copier) => {
    const source = copier.sourceOf(value);
    const fields =
      isObject(source) && (isErrorLike(value) || !isArray(source)) ? fieldsOf(value, source) : [['', source] as const];
    return [...fields].map(([key, field]) => [key, JSON.stringify(copier.field(key, field, undefined))]);
  });
