// The three questions against a search of the whole tree. See rows.mjs for the form of a row.
import { onRealErrors } from './inputs.mjs';

export const rows = ['isAbort', 'isTimeout', 'isTransient'].map((name) => ({
  name: `${name} of the real errors`,
  ours: (kit) => onRealErrors(kit[name]),
  peerName: 'findCauseByCode, with a code that is absent',
  peer: (kit) => onRealErrors((err) => kit.findCauseByCode(err, 'ABSENT')),
}));
