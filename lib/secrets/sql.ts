// Masks SQL statements that mention a secret column. All their string literals and bound values are masked, without
// working out which one belongs to that column.
import { REDACTED } from './keys.js';
import { matchFrom, mentionsSecretKey, type Secrets } from './scan.js';

const STATEMENT_START =
  /\b((insert|replace|merge)(\s+\w+){0,2}\s+into|update\s+\S{1,200}\s+set|select\s[^;]{1,500}?\bfrom|select\s+\w+\(|delete\s+from|(create|alter)\s+(user|role))/gi;

/** Matches a string literal (to the end of the line if unclosed), or the end of a statement inside a message. */
const LITERAL_OR_END =
  /([\s(,=<>][ENX]?)'(?:[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'(?!')|.*)|(\s)(?:-- )?(?:params|parameters|bindings): |;| - |: |\n\n|\n +at |$/gi;

/** The bound values after a statement: on their own lines up to the stack frames, or inline up to the next message. */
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
  for (let start = matchFrom(STATEMENT_START, text, 0); start; start = matchFrom(STATEMENT_START, text, copied)) {
    const statement = parseStatement(text, start.index);
    const isSecret = mentionsSecretKey(statement.words, secrets);
    masked += text.slice(copied, start.index) + (isSecret ? statement.masked : text.slice(start.index, statement.end));
    copied = statement.end;
  }
  return masked + text.slice(copied);
};

export const isSecretStatement = (text: string, secrets: Secrets): boolean =>
  text.search(STATEMENT_START) >= 0 && mentionsSecretKey(text, secrets);

const parseStatement = (text: string, start: number): Statement => {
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
      return beforeBound ? maskBoundValues(text, statement, beforeBound === '\n') : statement;
    }
    masked += `${beforeLiteral}'${REDACTED}'`;
  }
};

const maskBoundValues = (text: string, statement: Statement, hasOwnLine: boolean): Statement => {
  const values = matchFrom(hasOwnLine ? BOUND_LINES : BOUND_INLINE, text, statement.end)?.[0] ?? '';
  return { ...statement, masked: statement.masked + (values && REDACTED), end: statement.end + values.length };
};
