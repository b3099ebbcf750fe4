import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { diagnose } from '../diagnosis/diagnose.js';
import { isForDialogue } from '../dialogue/language/understand.js';
import type { Evidence } from '../ingest/evidence.js';
import { ingest } from '../ingest/ingest.js';
import { textInput } from '../ingest/input.js';
import { looksLikeLog } from '../ingest/pasted.js';
import type { Rulebook } from '../rulebook/rule-file.js';
import { findAppReferences } from '../sources/reference.js';
import type { DiagnosisSettings } from './environment.js';
import { readEvidence } from './read-evidence.js';

/** Lines that follow each other faster than this were pasted, not typed. */
const PASTE_GAP_MS = 50;
const MAX_PASTE_LINES = 200_000;
const MAX_REPLY_WORDS = 8;
const PATH = /^(?:[~.]{0,2}\/\S*|[\w./-]+\.(?:log|txt|out|gz|zip|tgz|zst|zstd|lz4|inprogress))$/;
/** In piped input, this ends a log: a short line of plain words, an option's number or a size. */
const REPLY = /^(?:[a-z\d][\w ,'?]{0,60}|\d[\w .,]{0,20}|[A-Z][a-z]*(?: [a-z]+){0,3})$/;

/** Groups lines into messages: one for each line, except that a pasted log stays whole. */
export async function* messagesOf(input: AsyncIterable<string>, isTyped: boolean): AsyncGenerator<string> {
  const lines = input[Symbol.asyncIterator]();
  let pending = lines.next();
  for (let first = await pending; !first.done; first = await pending) {
    const message = [first.value];
    const isLog = looksLikeLog(first.value);
    pending = lines.next();
    while ((isTyped || isLog) && message.length < MAX_PASTE_LINES) {
      const next = await (isTyped ? Promise.race([pending, setTimeout(PASTE_GAP_MS)]) : pending);
      if (!next || next.done || (!isTyped && REPLY.test(next.value))) break;
      message.push(next.value);
      pending = lines.next();
    }
    const text = message.join('\n').trim();
    if (text !== '') yield text;
  }
}

/** The evidence that a message names or holds. None when it is someone talking. */
export async function evidenceIn(text: string, settings: DiagnosisSettings, rulebook: Rulebook): Promise<Evidence[]> {
  if (text === '') return [];
  // A file dragged onto a terminal arrives quoted, or with its spaces escaped.
  const path = text
    .replace(/^(['"])(.*)\1$/, '$2')
    .replaceAll('\\ ', ' ')
    .replace(/^~(?=\/)/, homedir());
  const isWord = /^[a-z\d]+$/i.test(path);
  if (PATH.test(path) || (!isWord && existsSync(path))) return [await readEvidence([path], settings)];

  const isLog = looksLikeLog(text);
  const [reference] = isLog ? [] : findAppReferences(text);
  if (reference) return [await readEvidence([/^https?:\S+$/.test(text) ? text : reference.id], settings)];

  const apps = await ingest([textInput('pasted', text)], { limits: settings.limits });
  const isKnown = apps.some(
    (evidence) =>
      evidence.snapshots.length > 0 ||
      diagnose(evidence, rulebook).findings.some(
        ({ category, confidence }) =>
          category !== 'unknown' && (confidence !== 'low' || !isForDialogue(text, rulebook)),
      ),
  );
  return isLog || (isKnown && !isShortReply(text)) ? apps : [];
}

/** "Java heap space" or "OOMKilled" alone answers the open question, and says too little to be a log. */
function isShortReply(text: string): boolean {
  return text.split(/\s+/).length <= MAX_REPLY_WORDS;
}
