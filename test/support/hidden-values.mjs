// Generated failures that hold one private value, each with options that name it by a key on its path or by its value.
import { toError } from 'causekit';
import fc from 'fast-check';
import { bare, hide } from './errors.mjs';

export const HIDDEN = 'Quiet-value';

const withResponse = (response) => hide(bare('status 422'), 'response', { status: 422, ...response });

/** The keys on the path to the value, and a function that makes the error. */
const PLACES = [
  [['ssn'], () => bare('m', { ssn: HIDDEN })],
  [['user', 'ssn'], () => bare('m', { user: { ssn: [HIDDEN] } })],
  [['info', 'ssn'], () => bare('m', { info: { ssn: HIDDEN } })],
  [['ssn'], () => bare('m', { seen: new Map([['ssn', HIDDEN]]) })],
  [['ssn'], () => hide(bare('m'), 'toJSON', () => ({ ssn: HIDDEN }))],
  [['sent', 'ssn'], () => bare('m', { sent: JSON.stringify({ ssn: HIDDEN }) })],
  [['ssn'], () => bare('m', { cause: { ssn: HIDDEN, id: 7 } })],
  [['detail'], () => bare('m', { cause: { title: 'No', detail: HIDDEN } })],
  [['ssn'], () => toError({ ssn: HIDDEN })],
  [['hint'], () => bare('m', { hint: HIDDEN })],
  [['stderr'], () => bare('m', { stderr: Buffer.from(HIDDEN) })],
  [['original'], () => hide(bare('m'), 'original', bare(HIDDEN))],
  [['fieldErrors', 'ssn'], () => bare('m', { fieldErrors: { ssn: bare(HIDDEN) } })],
  [['issues', 'msg'], () => bare('m', { issues: [{ path: ['a'], msg: HIDDEN }] })],
  [['details', 'constraints', 'min'], () => bare('m', { details: [{ property: 'a', constraints: { min: HIDDEN } }] })],
  [['response', 'data', 'body', 'error'], () => withResponse({ data: { error: HIDDEN } })],
  [['response', 'text', 'body', 'detail'], () => withResponse({ text: JSON.stringify({ detail: HIDDEN }) })],
  [['body', 'error'], () => bare(`422: ${HIDDEN}`, { status: 422, body: { error: HIDDEN } })],
  [
    ['config', 'signal'],
    () => hide(bare('canceled', { name: 'CanceledError' }), 'config', { signal: AbortSignal.abort(bare(HIDDEN)) }),
  ],
];

const WRAPPERS = [
  (cause) => bare('save', { cause }),
  (cause) => bare(`save: ${cause.message}`, { cause }),
  (member) => bare('all', { errors: [bare('other'), member] }),
  (member) => bare('all', { errors: Array(5).fill(member) }),
  (inner) => bare('query', { driverError: inner }),
];

const NAMINGS = [
  (key) => ({ omit: [key] }),
  (key) => ({ redact: [key] }),
  (key) => ({ omit: [new RegExp(`^${key}$`)] }),
  () => ({ secrets: [HIDDEN] }),
  () => ({ secrets: [/Quiet-\w+/] }),
  () => ({ secrets: { DB_PASSWORD_PROD: HIDDEN } }),
];

export const failureWithHiddenValue = fc
  .tuple(
    fc.constantFrom(...PLACES),
    fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 2 }),
    fc.constantFrom(...NAMINGS),
    fc.nat(),
  )
  .map(([[keys, place], wrappers, name, pick]) => {
    const options = name(keys[pick % keys.length]);
    const make = () => wrappers.reduce((error, wrap) => wrap(error), place());
    return { make, options, [fc.toStringMethod]: () => `${place} in ${wrappers} with ${fc.stringify(options)}` };
  });
