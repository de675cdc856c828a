// Finds many strings in one pass over a text. The time does not depend on how many there are.

/** The range of a match. `isWhole` is false if the string was truncated there. */
export interface Match {
  readonly start: number;
  end: number;
  isWhole: boolean;
}

/** A node of a radix tree. `text` is the part of a string that leads to it from its parent. */
interface Node {
  text: string;
  isEnd: boolean;
  children: Map<string, Node> | undefined;
}

/** The shortest string that can be found. */
export const HASHED_LENGTH = 4;

/** The start of a string counts from this length, if an ellipsis follows it. */
const MIN_TRUNCATED_LENGTH = 6;
const ELLIPSIS = /^.{0,2}(["'`]?\.\.\.)|^..["'`]?…/s;

/** A rolling hash of the last four characters: older ones are shifted out. */
const rollHash = (hash: number, text: string, index: number): number => ((hash << 4) ^ text.charCodeAt(index)) & 0xffff;

export class Matcher {
  private readonly root: Node = { text: '', isEnd: false, children: undefined };
  /** Marks the hashes of the strings' first characters, so that most positions need no search. */
  private readonly hasHash = new Uint8Array(0x10000);

  constructor(strings: Iterable<string>) {
    for (const string of strings) {
      let hash = 0;
      for (let index = 0; index < HASHED_LENGTH; index++) hash = rollHash(hash, string, index);
      this.hasHash[hash] = 1;
      insert(this.root, string);
    }
  }

  /** The longest match at each position, in order. They may overlap. */
  find(text: string): Match[] {
    const { hasHash, root } = this;
    const matches: Match[] = [];
    let hash = 0;
    for (let index = 0; index < text.length; index++) {
      hash = rollHash(hash, text, index);
      const match = hasHash[hash] === 1 && index >= HASHED_LENGTH - 1 && matchAt(root, text, index + 1 - HASHED_LENGTH);
      if (match) matches.push(match);
    }
    return matches;
  }
}

const countCommon = (part: string, text: string, start: number): number => {
  let length = 0;
  while (length < part.length && part.charCodeAt(length) === text.charCodeAt(start + length)) length++;
  return length;
};

const insert = (root: Node, string: string): void => {
  let node = root;
  for (let index = 0; index < string.length; index += node.text.length) {
    const children = (node.children ??= new Map<string, Node>());
    node = children.get(string.charAt(index)) ?? { text: string.slice(index), isEnd: false, children: undefined };
    children.set(string.charAt(index), node);
    const common = countCommon(node.text, string, index);
    if (common < node.text.length) {
      const rest = { ...node, text: node.text.slice(common) };
      Object.assign(node, {
        text: node.text.slice(0, common),
        isEnd: false,
        children: new Map([[rest.text.charAt(0), rest]]),
      });
    }
  }
  node.isEnd = true;
};

const matchAt = (root: Node, text: string, start: number): Match | undefined => {
  let [end, wholeEnd] = [start, start];
  for (let node = root.children?.get(text.charAt(end)); node; node = node.children?.get(text.charAt(end))) {
    const common = countCommon(node.text, text, end);
    end += common;
    if (common < node.text.length) break;
    if (node.isEnd) wholeEnd = end;
  }
  // The string's next characters may be dots too, so the search for `...` starts two characters early.
  const isTruncated =
    end > wholeEnd && end - start >= MIN_TRUNCATED_LENGTH && ELLIPSIS.test(text.slice(end - 2, end + 4));
  if (isTruncated) return { start, end, isWhole: false };
  return wholeEnd > start ? { start, end: wholeEnd, isWhole: true } : undefined;
};

/** Replaces the matches, after merging those that overlap. */
export const replaceMatches = (
  text: string,
  matches: Match[],
  replace: (part: string, isWhole: boolean) => string,
): string => {
  const merged: Match[] = [];
  for (const match of matches.sort((one, other) => one.start - other.start)) {
    const last = merged[merged.length - 1];
    if (!last || match.start >= last.end) merged.push(match);
    else if (match.end > last.end) Object.assign(last, { end: match.end, isWhole: last.isWhole && match.isWhole });
  }
  let replaced = '';
  let copied = 0;
  for (const { start, end, isWhole } of merged) {
    replaced += text.slice(copied, start) + replace(text.slice(start, end), isWhole);
    copied = end;
  }
  return replaced + text.slice(copied);
};
