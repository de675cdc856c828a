// The state of one snapshot while it is being taken.
import type { Holder } from '../secrets/fields.js';
import type { KeyList, KeyTest } from '../secrets/keys.js';
import type { Masker } from '../secrets/masker.js';
import type { Budget } from '../values/budget.js';
import type { SerializeOptions } from './options.js';
import type { Json, JsonObject, Limits, Profile } from './types.js';

export interface Context {
  readonly options: SerializeOptions;
  readonly profile: Profile;
  readonly limits: Limits & { readonly maxCauses: number };
  /** How deep the copy may nest. */
  readonly maxLevel: number;
  readonly omit: KeyList;
  /** Whether `omit` or `redact` names a key. It is `undefined` if they name none. */
  readonly isHiddenKey: KeyTest | undefined;
  readonly masker: Masker;
  /** How many more characters the snapshot may take. Only causes and members can make it negative. */
  remainingSize: number;
  /** Whether any text may have a character that databases refuse. */
  hasUnstorableText: boolean;
  /** Counts the keys and causes that are read, even those that are not copied. */
  readonly work: Budget;
  /** For the search for inner errors. When it is spent, only that search stops. */
  readonly search: Budget;
  /** The result of each `toJSON`, so that it runs only once. */
  readonly toJSONResults: Map<unknown, unknown>;
  /** How many calls of `toJSON` are in progress around this snapshot. */
  readonly toJSONDepth: number;
  /** The copy of each cause and member, if the profile keeps references. */
  readonly copies: Map<unknown, Json>;
  readonly differingKeys: Map<unknown, string[]>;
  readonly errors: ErrorCopy[];
  /** The fields that are waiting to be copied. */
  readonly queue: FieldCopy[];
}

/** An error that has its name and message. Its fields and links are added at the end, so that they come in order. */
export interface ErrorCopy {
  readonly original: unknown;
  readonly data: JsonObject;
  readonly fields: FieldCopy[];
  links: JsonObject;
  omittedFields: number;
}

/** One field of an error. It is copied an entry at a time, so that copying can pause when its share of the size is used up. */
export interface FieldCopy {
  readonly key: string;
  readonly value: unknown;
  readonly parent: Parent;
  /** Whether it holds inner errors, which are copied before other fields. */
  readonly holdsErrors: boolean;
  /** Set if the field is a stack. */
  readonly message: Message | undefined;
  /** The masked key. */
  name: string;
  /** The copy, once copying has started. */
  data: Json | undefined;
  /** The innermost object or array that is not finished. */
  open: Container | undefined;
  /** An entry that was read, but did not fit. */
  waiting: Entry | undefined;
}

/** An error's message, which its stack repeats. */
export interface Message {
  readonly original: string;
  readonly masked: string;
}

export const createFieldCopy = (
  key: string,
  value: unknown,
  parent: Parent,
  holdsErrors: boolean,
  message?: Message,
): FieldCopy => ({
  key,
  value,
  parent,
  holdsErrors,
  message,
  name: key,
  data: undefined,
  open: undefined,
  waiting: undefined,
});

/** An object on the path from the root to a value. It is also the `Holder` that the masker's rules look at. */
export interface Parent extends Holder {
  readonly above: Parent | undefined;
  /** The number of objects and arrays around its entries in the output. */
  readonly level: number;
  /** The same, counted from the outermost field. `maxDepth` limits this. */
  readonly depth: number;
  readonly limits: Limits;
  /** The object that it was made from, if `value` is a substitute or the result of a `toJSON`. */
  readonly original: unknown;
}

/** An object or an array that is being copied. */
export interface Container {
  readonly source: Parent;
  readonly target: JsonObject | Json[];
  /** `undefined` for an array. */
  readonly keys: string[] | undefined;
  readonly length: number;
  /** The count in the marker that an earlier truncation left. */
  readonly omittedEarlier: number;
  next: number;
  /** The container to return to. */
  outer: Container | undefined;
}

/** The shallow copy of one value. An object or an array is still empty, and comes with its container. */
export interface ShallowCopy {
  readonly data: Json;
  readonly container: Container | undefined;
}

/** A value that was read and masked, and what it takes to add it to the snapshot. */
export interface Entry extends ShallowCopy {
  readonly key: string;
  /** The masked key. */
  readonly name: string;
  readonly size: number;
  /** The fields of the errors that it holds. */
  readonly fields: FieldCopy[];
}

export const isWithinBudget = (context: Context): boolean => context.remainingSize >= 0 && !context.work.isSpent();

/** One object costs at most a tenth of the budget for work. */
const MAX_LISTING_COST = 100_000;

export const spendOnListing = ({ work }: Context, count: number): void => {
  work.spend(Math.min(count, MAX_LISTING_COST));
};

export const isAncestor = (value: unknown, parent: Parent | undefined): boolean => {
  let ancestor = parent;
  while (ancestor && ancestor.original !== value) ancestor = ancestor.above;
  return !!ancestor;
};

/** The parent for the entries of `value`, which is found under `key` of `above`. */
export const enter = (
  above: Parent,
  key: string,
  original: unknown,
  value: unknown,
  depth: number,
  limits: Limits,
): Parent => ({
  value,
  key,
  outerValue: above.value,
  above,
  level: above.level + 1,
  depth,
  limits,
  original,
});

export const getLimits = ({ profile, limits }: Context, key: string, holdsErrors = false): Limits =>
  profile.getLimits?.(key, holdsErrors, limits) ?? limits;
