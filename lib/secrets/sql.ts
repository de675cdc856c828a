// The string literals and bound values of an SQL statement that names a secret column. Which of them is the secret is
// not worked out: all go.
import { REDACTED } from './keys.js';
import { matchFrom, namesSecret, type Secrets } from './scan.js';

const START =
  /\b((insert|replace|merge)(\s+\w+){0,2}\s+into|update\s+\S{1,200}\s+set|select\s[^;]{1,500}?\bfrom|select\s+\w+\(|delete\s+from|(create|alter)\s+(user|role))/gi;

/** A string literal, which ends with its line if nothing closes it, or else what ends a statement inside a message. */
const LITERAL_OR_END =
  /([\s(,=<>][ENX]?)'(?:[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'(?!')|.*)|(\s)(?:-- )?(?:params|parameters|bindings): |;| - |: |\n\n|\n +at |$/gi;

/** The list of bound values that follows a statement: its own lines, or up to the next message. */
const BOUND_LINES = /[^]*?(?=\n +at |$)/y;
const BOUND_INLINE = /.*?(?=: |$)/my;

interface Statement {
  readonly masked: string;
  /** The statement without its values. */
  readonly words: string;
  readonly end: number;
}

export const maskStatements = (text: string, secrets: Secrets): string => {
  let masked = '';
  let copied = 0;
  for (let start = matchFrom(START, text, 0); start; start = matchFrom(START, text, copied)) {
    const statement = statementAt(text, start.index);
    const isSecret = namesSecret(statement.words, secrets);
    masked += text.slice(copied, start.index) + (isSecret ? statement.masked : text.slice(start.index, statement.end));
    copied = statement.end;
  }
  return masked + text.slice(copied);
};

export const isSecretStatement = (text: string, secrets: Secrets): boolean =>
  text.search(START) >= 0 && namesSecret(text, secrets);

const statementAt = (text: string, start: number): Statement => {
  let masked = '';
  let words = '';
  let end = start;
  for (;;) {
    const match = matchFrom(LITERAL_OR_END, text, end) as RegExpExecArray;
    const [token, beforeLiteral, beforeBound] = match;
    const between = text.slice(end, match.index);
    words += `${between} `;
    masked += between;
    end = match.index + token.length;
    if (beforeLiteral === undefined) {
      const statement = { masked: masked + token, words, end };
      return beforeBound ? withBoundValues(text, statement, beforeBound === '\n') : statement;
    }
    masked += `${beforeLiteral}'${REDACTED}'`;
  }
};

const withBoundValues = (text: string, statement: Statement, hasOwnLine: boolean): Statement => {
  const values = matchFrom(hasOwnLine ? BOUND_LINES : BOUND_INLINE, text, statement.end)?.[0] ?? '';
  return { ...statement, masked: statement.masked + (values && REDACTED), end: statement.end + values.length };
};
