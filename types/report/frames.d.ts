import type { StackFrame } from '../stack/frame.js';
/** Whether a frame is the program's, and not the engine's or the runtime's own. */
export declare function isProgramFrame({ file }: StackFrame): boolean;
/** At most `max` frames, without those at the end that the wrapper has shown. Where the error arose always shows. */
export declare function showFrames(frames: StackFrame[], wrapperFrames: StackFrame[], max: number): string[];
