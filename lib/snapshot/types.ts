import type { Masker } from '../secrets/masker.js';
import type { Budget } from '../values/budget.js';

export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: PropertyKey]: Json;
}

export const isContainer = (data: Json | undefined): data is JsonObject | Json[] => typeof data === 'object' && !!data;

/** A masked, size-limited copy of an error, with no getter or live object left in it. Every masked output starts from one. */
export interface Snapshot {
  /** The error in the stored format. With `keepsReferences`, its causes and members may form cycles. */
  readonly root: Json;
  /** For the first of many merged members, the keys in which the others differ from it. */
  readonly differingKeys: ReadonlyMap<unknown, string[]>;
  /** For text that a writer adds from elsewhere, such as source code. */
  readonly masker: Masker;
}

export interface Limits {
  readonly maxDepth: number;
  readonly maxItems: number;
  readonly maxStringLength: number;
}

/** How one writer's snapshot differs from the one that `serializeError` takes. */
export interface Profile {
  /** Roughly how many characters the snapshot may have. */
  readonly maxSize?: number;
  /** The snapshot is printed and not stored. It may then nest deeper, and keeps inner errors that JSON would cut. */
  readonly isPrinted?: boolean;
  /** A budget for work that several snapshots share. */
  readonly work?: Budget;
  /** Gives the limits for one key of an error. `holdsErrors` is true for its members, and for a field with inner errors. */
  readonly getLimits?: (key: string, holdsErrors: boolean, limits: Limits) => Limits;
  /** Gives the members of a large group with equal ones replaced by the first of them, which is then copied once. */
  readonly mergeMembers?: (members: unknown[]) => MergedMember[];
  /** A cause or a member that occurs twice is one object in the copy too. JSON repeats it, or has `[Circular]`. */
  readonly keepsReferences?: boolean;
  /** Gives what to write in place of an error inside a field. */
  readonly replaceError?: (error: unknown) => string;
}

export interface MergedMember {
  readonly value: unknown;
  /** Set if the value replaces other members. It lists the keys in which they differ. */
  readonly differingKeys?: string[];
}
