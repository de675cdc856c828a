// Takes a snapshot: reads, masks and limits an error once. `serializeError`, `formatError`, `maskSecrets` and
// `toException` only lay the result out.
import { isListedKey } from '../secrets/keys.js';
import { createMasker } from '../secrets/masker.js';
import { createBudget } from '../values/budget.js';
import { isObject } from '../values/read.js';
import { type Context, createFieldCopy, enter, type Parent } from './context.js';
import { copyErrorHeader, finishError } from './copy-error.js';
import { copyFields } from './copy-fields.js';
import { copyTree } from './copy-links.js';
import { runFinalPass } from './final-pass.js';
import { parseLimits, parseMasking, parseOmit, type SerializeOptions } from './options.js';
import { getActiveToJSONCall } from './to-json.js';
import type { Json, Profile, Snapshot } from './types.js';

/** Roughly how many characters a snapshot may have. */
const MAX_SIZE = 1_000_000;

/** JSON nests at most 500 levels, which every parser accepts. A few are reserved for markers. */
const MAX_JSON_LEVEL = 494;
const MAX_PRINTED_LEVEL = 2000;

/** How many keys, members and causes may be read for one snapshot. */
const MAX_WORK = 1_000_000;

/** The snapshot of a thrown value, with its causes and members. */
export const takeSnapshot = (value: unknown, options: SerializeOptions, profile: Profile = {}): Snapshot => {
  const context = createContext(options, profile);
  const parent = createRootParent(context);
  // If the error's own `toJSON` is calling, the outer snapshot copies its causes and members.
  const isOwnToJSON = isObject(value) && getActiveToJSONCall()?.value === value && !profile.isPrinted;
  const root = isOwnToJSON
    ? copyErrorHeader(context, value, enter(parent, '', value, value, 0, context.limits)).data
    : copyTree(context, value, parent);
  finish(context);
  return toSnapshot(context, root);
};

/** The snapshot of a value as it would be in a field, where the keys `cause` and `errors` of plain data are not special. */
export const takeFieldSnapshot = (value: unknown, options: SerializeOptions, profile: Profile = {}): Snapshot => {
  const context = createContext(options, profile);
  const field = createFieldCopy('', value, createRootParent(context), false);
  context.queue.push(field);
  finish(context);
  return toSnapshot(context, field.data ?? null);
};

const createContext = (given: SerializeOptions, profile: Profile): Context => {
  const outer = getActiveToJSONCall()?.context;
  const options = outer ? { ...outer.options, ...given } : given;
  const limits = parseLimits(options);
  const [omit, masking] = [parseOmit(options), parseMasking(options)];
  const hiddenKeys = masking ? omit.concat(masking.redact) : omit;
  return {
    options,
    profile,
    limits,
    maxLevel: profile.isPrinted ? MAX_PRINTED_LEVEL : MAX_JSON_LEVEL,
    omit,
    isHiddenKey: hiddenKeys.length ? (key) => isListedKey(key, hiddenKeys) : undefined,
    masker: createMasker(masking, outer?.masker),
    remainingSize: profile.maxSize ?? MAX_SIZE,
    hasUnstorableText: false,
    work: profile.work ?? outer?.work ?? createBudget(MAX_WORK),
    search: profile.work ?? outer?.search ?? createBudget(MAX_WORK),
    toJSONResults: outer?.toJSONResults ?? new Map(),
    toJSONDepth: outer ? outer.toJSONDepth + 1 : 0,
    copies: new Map(),
    differingKeys: new Map(),
    errors: [],
    queue: [],
  };
};

const createRootParent = ({ limits }: Context): Parent => ({
  value: undefined,
  key: '',
  outerValue: undefined,
  above: undefined,
  level: 0,
  depth: 0,
  limits,
  original: undefined,
});

const finish = (context: Context): void => {
  copyFields(context);
  context.errors.forEach(finishError);
};

const toSnapshot = (context: Context, root: Json): Snapshot => {
  const { masker, differingKeys } = context;
  return { root: runFinalPass(context, root), differingKeys, masker };
};
