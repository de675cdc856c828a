// The forms that a known value takes in a text.
import { pointerToPath } from '../values/pointer.js';
import { attempt } from '../values/read.js';

/** The value as it is, line by line, percent-encoded, escaped and in base64. */
export const formsOf = (value: string): string[] => {
  const lines = [value, ...value.split(/[\r\n]/).map((line) => line.trim())];
  // A text with half a surrogate pair cannot be encoded.
  const encoded =
    attempt(() => [
      ...percentForms(value),
      ...base64Forms(value).flatMap((form) => [form, encodeURIComponent(form)]),
    ]) ?? [];
  const forms = [...lines, ...lines.flatMap(escapedForms), ...encoded];
  // Our own reading may change a text once more before it is masked: an object is described, a pointer becomes a path.
  return [...new Set(forms)].flatMap((form) => [form, inJson(form), pointerToPath(form)]);
};

const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);

/** What servers escape beside the usual: all but ASCII (Python, PHP), HTML's characters (Go), or both (.NET). */
const ESCAPED = [/[^ -~]/g, /[&<>]/g, /[^ -~]|[&<>'+`]/g];

/** In JSON, in JSON inside JSON, and as those servers write it that escape more, slashes too. */
const escapedForms = (text: string): string[] => {
  const once = inJson(text);
  const escaped = ESCAPED.flatMap((pattern) => [
    once.replace(pattern, (char) => '\\u' + hexOf(char).padStart(4, '0')),
    once.replace(pattern, (char) => '\\u' + hexOf(char).padStart(4, '0').toUpperCase()),
  ]);
  return [once, inJson(once), ...escaped, ...escaped.map((form) => form.replace(/\//g, '\\/'))];
};

const hexOf = (char: string): string => char.charCodeAt(0).toString(16);

/** In a path, in a URL's password, in a query and in a form. */
const percentForms = (value: string): string[] => {
  const encode = (char: string): string => '%' + hexOf(char).toUpperCase();
  const inQuery = encodeURIComponent(value);
  const inForm = inQuery.replace(/[!'()~]/g, encode).replace(/%20/g, '+');
  const inPassword = inQuery.replace(/%(24|25|26|2B|2C)/g, decodeURIComponent);
  const inUrl = encodeURI(value);
  const forms = [inUrl, inUrl.replace(/'/g, encode), inQuery, inQuery.replace(/[!'()*]/g, encode), inForm, inPassword];
  return [...forms, ...forms.map((form) => form.replace(/%../g, (code) => code.toLowerCase()))];
};

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/**
 * Base64 writes six bits as a character, so a value reads in one of three ways, by what precedes it. A character at
 * either end may hold bits of a neighbour, and is then no part of the form.
 */
const base64Forms = (value: string): string[] => {
  const bytes = encodeURIComponent(value).match(/%..|./g) ?? [];
  const codeOf = (byte: string): number => (byte.length > 1 ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0));
  const bits = bytes.map((byte) => codeOf(byte).toString(2).padStart(8, '0')).join('');

  return [0, 1, 2].flatMap((bytesBefore) => {
    const sharedBits = (6 - ((8 * bytesBefore) % 6)) % 6;
    const groups = bits.slice(sharedBits).match(/.{1,6}/g) ?? [];
    const atEnd = groups.map((group) => BASE64.charAt(parseInt(group.padEnd(6, '0'), 2))).join('');
    const padding = '='.repeat((3 - ((bytesBefore + bytes.length) % 3)) % 3);
    const forms = padding ? [atEnd + padding, atEnd, atEnd.slice(0, -1)] : [atEnd];
    return [...forms, ...forms.map((form) => form.replace(/\+/g, '-').replace(/\//g, '_'))];
  });
};
