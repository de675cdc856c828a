import type { StackFrame } from '../stack/frame.js';
import { type Job } from '../serialize/job.js';
/** Whether a frame is the program's, and not the engine's or the runtime's own. */
export declare const isProgramFrame: ({ file }: StackFrame) => boolean;
/** At most `max` frames, without those at the end that the wrapper has shown. Where the error arose always shows. */
export declare const showFrames: (job: Job, frames: StackFrame[], wrapperFrames: StackFrame[], max: number) => string[];
