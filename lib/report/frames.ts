// The frames of one error, as a report shows them.
import type { StackFrame } from '../stack/frame.js';
import { type Job, marker } from '../serialize/job.js';
import { copyText } from '../serialize/text.js';
import { escapeControls } from '../values/escape.js';

/** Whether a frame is the program's, and not the engine's or the runtime's own. */
export const isProgramFrame = ({ file }: StackFrame): boolean =>
  !!file && !/^(node:|bun:|ext:|internal[/:]|native$|<anonymous>$)/.test(file);

/** At most `max` frames, without those at the end that the wrapper has shown. Where the error arose always shows. */
export const showFrames = (job: Job, frames: StackFrame[], wrapperFrames: StackFrame[], max: number): string[] => {
  let own = frames.length;
  for (let from = -1; own > 1 && (from = wrapperFrames.lastIndexOf(frames[own - 1] as StackFrame, from)) >= 0;) own--;

  const lines = frames.slice(0, Math.min(own, max)).map((frame) => escapeControls(copyText(job, showFrame(frame))));
  const shared = frames.length - own;
  if (own > max) lines.push('... ' + marker(frames.length - max, 'frames'));
  else if (shared) lines.push(`... ${shared} ${shared > 1 ? 'frames' : 'frame'} shared with the error above`);
  return lines;
};

/** In V8's form, whichever engine wrote it. */
const showFrame = ({ raw, functionName, file = 'native', line, column }: StackFrame): string => {
  const text = raw.trim();
  if (text.startsWith('at ')) return text;
  return `at ${functionName || '<anonymous>'} (${[file, line, column].filter((part) => part !== undefined).join(':')})`;
};
