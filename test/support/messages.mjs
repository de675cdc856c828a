// The literal error messages of installed packages: ordinary text, which masking must leave alone.
import { readdirSync, readFileSync, statSync } from 'node:fs';

/** A literal, or as much of a template as is one. */
const MESSAGE = /(?:Error|Exception)\(\s*(?:'([^'\\\n]{8,300})'|"([^"\\\n]{8,300})"|`([^`\\\n$]{8,300})[`$])/g;
const MAX_FILE_SIZE = 500_000;

export function messagesIn(folder, found = new Set()) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) messagesIn(path, found);
    else if (entry.isFile() && /\.[cm]?js$/.test(entry.name) && statSync(path).size < MAX_FILE_SIZE)
      for (const match of readFileSync(path, 'latin1').matchAll(MESSAGE)) found.add(match.slice(1).find(Boolean));
  }
  return found;
}

/** Each message as the start of a line, with what `mask` made of it, where that differs. */
export function damaged(messages, mask) {
  return [...messages]
    .map((message) => `${message}: connect ECONNREFUSED 127.0.0.1:5432`)
    .filter((text) => mask(text) !== text)
    .map((text) => `${text}\n${mask(text)}`);
}
