// Lists the encoded forms in which a known secret may appear in text.
import { pointerToPath } from '../values/pointer.js';
import { attempt } from '../values/read.js';

/** The value itself, each of its lines, and its percent-encoded, JSON-escaped and base64 forms. */
export const listEncodings = (value: string): string[] => {
  const lines = [value, ...value.split(/[\r\n]/).map((line) => line.trim())];
  // `encodeURIComponent` throws on a lone surrogate.
  const encoded =
    attempt(() => [
      ...listUrlEncodings(value),
      ...listBase64Encodings(value).flatMap((form) => [form, encodeURIComponent(form)]),
    ]) ?? [];
  const forms = [...lines, ...lines.flatMap(listJsonEscapes), ...encoded];
  // causekit may transform text again before masking: `describe` escapes it, and a JSON pointer becomes a path.
  return [...new Set(forms)].flatMap((form) => [form, escapeJson(form), pointerToPath(form)]);
};

export const escapeJson = (text: string): string => JSON.stringify(text).slice(1, -1);

/** What some JSON encoders also escape: non-ASCII (Python, PHP), HTML characters (Go), or both (.NET). */
const EXTRA_ESCAPES = [/[^ -~]/g, /[&<>]/g, /[^ -~]|[&<>'+`]/g];

/** JSON-escaped once and twice, and with each set of extra escapes, with and without escaped slashes. */
const listJsonEscapes = (text: string): string[] => {
  const once = escapeJson(text);
  const escaped = EXTRA_ESCAPES.flatMap((pattern) => [
    once.replace(pattern, (char) => '\\u' + toHex(char).padStart(4, '0')),
    once.replace(pattern, (char) => '\\u' + toHex(char).padStart(4, '0').toUpperCase()),
  ]);
  return [once, escapeJson(once), ...escaped, ...escaped.map((form) => form.replace(/\//g, '\\/'))];
};

const toHex = (char: string): string => char.charCodeAt(0).toString(16);

/** As encoded in a URL's path, password or query, or in form data. */
const listUrlEncodings = (value: string): string[] => {
  const encode = (char: string): string => '%' + toHex(char).toUpperCase();
  const inQuery = encodeURIComponent(value);
  const inForm = inQuery.replace(/[!'()~]/g, encode).replace(/%20/g, '+');
  const inPassword = inQuery.replace(/%(24|25|26|2B|2C)/g, decodeURIComponent);
  const inUrl = encodeURI(value);
  const forms = [inUrl, inUrl.replace(/'/g, encode), inQuery, inQuery.replace(/[!'()*]/g, encode), inForm, inPassword];
  return [...forms, ...forms.map((form) => form.replace(/%../g, (code) => code.toLowerCase()))];
};

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/**
 * Inside a longer base64 string, a value has one of three encodings, depending on its byte offset modulo 3. The first
 * and last character may include bits of neighbouring bytes, so forms without them are listed.
 */
const listBase64Encodings = (value: string): string[] => {
  const bytes = encodeURIComponent(value).match(/%..|./g) ?? [];
  const parseByte = (byte: string): number => (byte.length > 1 ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0));
  const bits = bytes.map((byte) => parseByte(byte).toString(2).padStart(8, '0')).join('');

  return [0, 1, 2].flatMap((bytesBefore) => {
    const sharedBits = (6 - ((8 * bytesBefore) % 6)) % 6;
    const groups = bits.slice(sharedBits).match(/.{1,6}/g) ?? [];
    const atEnd = groups.map((group) => BASE64.charAt(parseInt(group.padEnd(6, '0'), 2))).join('');
    const padding = '='.repeat((3 - ((bytesBefore + bytes.length) % 3)) % 3);
    const forms = padding ? [atEnd + padding, atEnd, atEnd.slice(0, -1)] : [atEnd];
    return [...forms, ...forms.map((form) => form.replace(/\+/g, '-').replace(/\//g, '_'))];
  });
};
