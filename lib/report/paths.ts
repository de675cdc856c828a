// The files of frames, as paths.
import { attempt } from '../values/read.js';

/** A `file:` URL as a path, on Windows too. Anything else stays as it is. */
export const toPath = (file: string): string => {
  if (!file.startsWith('file://')) return file;
  const path = file
    .slice('file://'.length)
    .replace(/[?#].*/, '')
    .replace(/^\/(?=[A-Za-z]:)/, '');
  return attempt(() => decodeURIComponent(path)) ?? path;
};

/** The path from `root` if the file is below that folder, or else the file as it is. */
export const relativeTo = (root: string | undefined, file: string): string => {
  if (!root) return file;
  const folder = withSlashes(toPath(root)).replace(/\/?$/, '/');
  const path = toPath(file);
  return withSlashes(path).startsWith(folder) ? path.slice(folder.length) : file;
};

const withSlashes = (path: string): string => path.replace(/\\/g, '/');

const CODE_FILE = /\.([cm]?[jt]sx?|vue|svelte|astro|coffee)$/;

/** The stack of a stored error can name any file, so only code is read, and only under `root` if that is given. */
export const isSourceFile = (root: string | undefined, file: string): boolean => {
  const path = withSlashes(toPath(file));
  const isCode = CODE_FILE.test(/^https?:/.test(path) ? path.replace(/[?#].*/, '') : path);
  return isCode && (!root || (relativeTo(root, file) !== file && !path.split('/').includes('..')));
};
