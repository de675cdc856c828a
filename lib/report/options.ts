import type { MaskingOptions } from '../snapshot/options.js';
import { isProgramFrame, type StackFrame } from '../stack/frame.js';
import { checkCount, checkOptions, checkType } from '../values/check.js';
import { createStyles, type Styles } from './terminal.js';

export interface FormatOptions extends MaskingOptions {
  /** `false` shows no frames, and a number at most that many for each error. */
  frames?: boolean | number | undefined;
  /** Colours for a terminal. Off by default. */
  color?: boolean | undefined;
  /** `false` leaves out `code`, `info` and the other fields. */
  fields?: boolean | undefined;
  /** Which frames to show. By default, all but the runtime's own. */
  keepFrame?: ((frame: StackFrame) => boolean) | undefined;
  /** A folder. The files of frames below it are shown as relative paths. */
  root?: string | undefined;
  /**
   * Returns the text of a file, so that `formatError` can show the code where the root cause was created. It is called
   * only for files of code, and only under `root` if that is given. Pass `root` if the stack may be untrusted.
   */
  source?: ((file: string) => string | undefined) | undefined;
}

/** The most causes of a chain, frames of an error, and hints. */
export const MAX_SHOWN = 100;

export interface Settings {
  readonly styles: Styles;
  readonly withFields: boolean;
  readonly maxFrames: number;
  readonly keepFrame: (frame: StackFrame) => boolean;
  readonly root: string | undefined;
  readonly source: FormatOptions['source'];
}

export const parseOptions = (options: FormatOptions): Settings => {
  checkOptions(options, 'keepFrame', 'source');
  const { frames = true, color = false, fields = true, keepFrame = isProgramFrame, root, source } = options;
  checkType('root', root, 'string', 'undefined');
  const maxFrames = frames === true ? MAX_SHOWN : checkCount('frames', frames || 0);
  return { styles: createStyles(color), withFields: fields, maxFrames, keepFrame, root, source };
};
