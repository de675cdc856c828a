// Decides which object fields to mask: those with a secret key, and those that sibling fields reveal to be secret.
import { isError, isErrorInField } from '../read/is-error.js';
import {
  arrayLength,
  firstItems,
  isArray,
  isObject,
  isPlainObject,
  isString,
  listKeys,
  read,
  readText,
} from '../values/read.js';
import { ENV_VARIABLE, isCount, isFunctionSignature, isTypeOrLength, looksLikeReason } from './false-positives.js';
import { holdsApiKey, REDACTED } from './keys.js';
import type { Secrets } from './scan.js';
import { isSecretStatement } from './sql.js';

/** The object that contains the field being checked. */
export interface Holder {
  readonly value: unknown;
  /** Where that object is: `parent[key]`. */
  readonly key: string;
  readonly outerValue: unknown;
}

const REJECTED_VALUE_KEY =
  /^((original|rejected|invalid|attempted|provided|string|raw)?value|input|instance|actual|received|given|data)$/i;
const FIELD_NAME_KEYS = [
  'path',
  'instancePath',
  'propertyPath',
  'dataPath',
  'pointer',
  'source',
  'property',
  'field',
  'fieldName',
  'param',
  'loc',
  'key',
  'name',
  'Name',
];

const BOUND_VALUES_KEY = /^(param(eter)?s|values|bind\w*|replacements|arg(ument)?s)$/;
const STATEMENT_KEYS = ['sql', 'query', 'statement', 'text'];

const QUERY_KEY = /^(params|query|searchParams|qs)$/;
const AUTH_KEY = /auth$/i;

/** An issue is one validation failure. These keys hold its message. */
const ISSUE_TEXT_KEYS = ['message', 'msg', 'detail'];
const ISSUE_KEY = /^(message|msg|detail|name|location|stack|type|kind|code|path|origin|expected|format|rule|keyword)$/;

const PARSER_TOKEN_KEY =
  /^(type|tokenType\w*|kind|value|text|raw|image|line\w*|col(umn)?|pos|offset|loc|range|(start|end)\w*)$/i;

/** Whether to mask a field. Also remembers a rejected or bound value, since errors tend to repeat those. */
export const isSecretField = (key: string, value: unknown, holder: Holder, secrets: Secrets): boolean => {
  if (secrets.isListed(key)) {
    for (const item of BOUND_VALUES_KEY.test(key) ? listBoundValues(value) : [value]) secrets.discovered.add(item);
    return true;
  }
  // `null` and booleans reveal only whether a secret is set.
  if (value === null || typeof value === 'boolean' || secrets.isKept(key)) return false;
  if (secrets.isSecret(key)) return !isFalsePositive(key, value, holder);
  if (key === 'key' || key === 'sig') return isAuthOrRequestQuery(holder);
  if (holdsApiKey(key, value)) return true;
  if (BOUND_VALUES_KEY.test(key)) {
    const isSecret = isAuthCommand(holder) || hasSecretStatement(holder, secrets);
    if (isSecret) for (const bound of listBoundValues(value)) secrets.discovered.addBound(bound);
    return isSecret;
  }

  const isRejected = REJECTED_VALUE_KEY.test(key) && isRejectedSecret(key, value, holder, secrets);
  if (isRejected) secrets.discovered.add(value);
  return isRejected || (isString(value) && isSecretIssue(holder, secrets) && !ISSUE_KEY.test(key));
};

const MAX_BOUND_VALUES = 1000;

/** The items of a list or an object of parameters, and those of the rows of a bulk statement. */
const listBoundValues = (parameters: unknown): unknown[] => {
  const listValues = (value: unknown): unknown[] => {
    if (isArray(value)) return firstItems(value, MAX_BOUND_VALUES);
    return isPlainObject(value)
      ? listKeys(value)
          .slice(0, MAX_BOUND_VALUES)
          .map((key) => read(value, key))
      : [value];
  };
  return listValues(parameters).flatMap(listValues);
};

/** Harmless values of a secret key: a count, an `auth` object (checked key by key), a parser token, names or issues. */
const isFalsePositive = (key: string, value: unknown, holder: Holder): boolean => {
  if (typeof value === 'number') return isCount(key, value);
  if (/errors$/i.test(holder.key) && isOneOrMany(value, isProse)) return true;
  if (isString(value)) return isFunctionSignature(key, value) || isGrammarToken(key, value);
  if (AUTH_KEY.test(key)) return !isArray(value) && !ArrayBuffer.isView(value);
  return (/token$/i.test(key) && isParserToken(value)) || isOneOrMany(value, isIssue);
};

/** A longer array is not taken for the issues of one field. */
const MAX_ISSUES = 100;

/** Whether `value` passes `test`, or is a non-empty array whose items all do. An already masked item passes. */
const isOneOrMany = (value: unknown, test: (one: unknown) => boolean): boolean => {
  if (!isArray(value)) return test(value);
  const length = arrayLength(value);
  if (!length || length > MAX_ISSUES) return false;
  return firstItems(value, length).every((item) => item === REDACTED || test(item));
};

const GRAMMAR_KEY = /^((un)?expected|found|actual)?_?token$/i;
const PUNCTUATION = /^\W{1,3}$/;

/** A word counts as a token type (`identifier`, `RightBrace`, `EOF`) only under these keys. */
const TOKEN_KIND_KEY = /^(un)?expected|^found/i;
const TOKEN_KIND = /^[A-Za-z][a-z]{1,11}([A-Z][a-z]{2,11})?$|^EOF$/;

/** `token: '}'`, or `expectedToken: 'identifier'`. */
const isGrammarToken = (key: string, text: string): boolean =>
  GRAMMAR_KEY.test(key) && (PUNCTUATION.test(text) || (TOKEN_KIND_KEY.test(key) && TOKEN_KIND.test(text)));

const isProse = (value: unknown): boolean => isString(value) && (looksLikeReason(value) || /^\S+ [a-z]+ /.test(value));

const isParserToken = (value: unknown): boolean => {
  const keys = listKeys(value);
  const hasPosition = keys.some((key) => /^(line|start|pos|offset|loc)/.test(key));
  return hasPosition && keys.every((key) => PARSER_TOKEN_KEY.test(key)) && !/bearer/i.test(readText(value, 'type'));
};

const isIssue = (value: unknown): boolean => {
  if (isString(value)) return looksLikeReason(value) || ENV_VARIABLE.exec(value)?.[0] === value;
  // An error with a `value` but no `path` is masked whole, since nothing inside it would mark `value` as secret.
  if (isError(value)) return read(value, 'value') === undefined || read(value, 'path') !== undefined;
  return hasIssueText(value) || isArray(read(value, '_errors') ?? read(value, 'errors'));
};

const hasIssueText = (issue: unknown): boolean => ISSUE_TEXT_KEYS.some((key) => isString(read(issue, key)));

/** Whether the holder is an issue stored under a secret field's name: `{ password: { message, value } }`. */
const isSecretIssue = ({ key, value }: Holder, { isSecret }: Secrets): boolean =>
  isSecret(key) && !AUTH_KEY.test(key) && hasIssueText(value);

/** Whether the holder is an `auth` object or a request's query. In those, a plain `key` or `sig` is a secret too. */
const isAuthOrRequestQuery = ({ key, outerValue: parent }: Holder): boolean =>
  AUTH_KEY.test(key) || (QUERY_KEY.test(key) && read(parent, 'url') !== undefined);

/** `{ name: 'auth', args: ['abc'] }`. */
const isAuthCommand = ({ value }: Holder): boolean =>
  ['name', 'command'].some((key) => /^auth$/i.test(readText(value, key)));

/** `{ query: 'insert into users (password) values ($1)', parameters: ['abc'] }`. The query may be an object too. */
const hasSecretStatement = ({ value }: Holder, secrets: Secrets): boolean =>
  STATEMENT_KEYS.flatMap((key) => [read(value, key), read(read(value, 'query'), key)]).some(
    (text) => isString(text) && isSecretStatement(text, secrets),
  );

/** `{ path: ['password'], value: 'abc' }`. The field's name may also be in the parent, or be the issue's own key. */
const isRejectedSecret = (key: string, value: unknown, holder: Holder, secrets: Secrets): boolean => {
  if (key === 'received' && isString(value) && isTypeOrLength(value)) return false;
  // Next to a request's `path`, `data` is the response body and not a rejected value.
  if (key === 'data' && (isObject(value) || isString(read(holder.value, 'path')))) return false;
  const isSecretSetting = AUTH_KEY.test(holder.key) && secrets.isSecret(holder.key);
  if (isSecretSetting || isSecretIssue(holder, secrets)) return true;

  const isHidden = (name: string): boolean => secrets.isSecret(name) || (!!name && secrets.isOmitted(name));
  // An error's `name`, such as `InvalidToken`, is not a field name.
  const namesSecretField = (issue: unknown): boolean =>
    FIELD_NAME_KEYS.some(
      (one) => isHidden(readLastPathName(read(issue, one))) && !(one === 'name' && isErrorInField(issue)),
    );
  return namesSecretField(holder.value) || namesSecretField(holder.outerValue);
};

/** The last field name in a path, skipping a trailing array index. */
const readLastPathName = (path: unknown): string => {
  if (!isArray(path)) return isString(path) ? path : readText(path, 'pointer');
  const length = arrayLength(path);
  const last = read(path, length - 1);
  const segment = typeof last === 'number' ? read(path, length - 2) : last;
  return isString(segment) ? segment : readText(segment, 'key');
};
