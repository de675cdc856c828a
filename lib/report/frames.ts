// The frames of one error, as a report shows them.
import type { StackFrame } from '../stack/frame.js';
import { marker } from '../serialize/job.js';

/** Whether a frame is the program's, and not the engine's or the runtime's own. */
export function isProgramFrame({ file }: StackFrame): boolean {
  return !!file && !/^(node:|bun:|ext:|internal[/:]|native$|<anonymous>$)/.test(file);
}

/** At most `max` frames, without those at the end that the wrapper has shown. Where the error arose always shows. */
export function showFrames(frames: StackFrame[], wrapperFrames: StackFrame[], max: number): string[] {
  const wrapperPlaces = new Set(wrapperFrames.map(placeOf));
  let own = frames.length;
  while (own > 1 && wrapperPlaces.has(placeOf(frames[own - 1] as StackFrame))) own--;

  const lines = frames.slice(0, Math.min(own, max)).map((frame) => {
    const { functionName } = frame;
    return `at ${frame.async ? 'async ' : ''}${functionName ? `${functionName} (${placeOf(frame)})` : placeOf(frame)}`;
  });
  const shared = frames.length - own;
  if (own > max) lines.push('... ' + marker(frames.length - max, 'frames'));
  else if (shared) lines.push(`... ${shared} ${shared > 1 ? 'frames' : 'frame'} shared with the error above`);
  return lines;
}

function placeOf({ file = '<anonymous>', line, column }: StackFrame): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}
