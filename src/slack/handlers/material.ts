import { isUntouched } from '../../cases/case.js';
import { diagnose } from '../../diagnosis/diagnose.js';
import { advance } from '../../dialogue/index.js';
import { factsIn } from '../../dialogue/language/mentions.js';
import { isForDialogue, understand } from '../../dialogue/language/understand.js';
import { unknownApp } from '../../ingest/app-facts.js';
import { type Evidence, evidenceOf, mergeEvidence } from '../../ingest/evidence.js';
import { ingest } from '../../ingest/ingest.js';
import { textInput } from '../../ingest/input.js';
import { isPlainWords, looksLikeLog } from '../../ingest/pasted.js';
import type { FileReference, Posted } from '../../jobs/request.js';
import { clustersFor } from '../../sources/clusters.js';
import { type AppReference, findAppReferences } from '../../sources/reference.js';
import { unlessRefused } from '../api.js';
import { isDm } from '../channels.js';
import { mentionedUsers, readMessage } from '../message-text.js';
import type { CaseTurn } from './turn.js';

const MAX_THREAD_MESSAGES = 200;
/** How many replies above a mention may be the one that it is about. */
const LOOK_BACK = 5;
const MAX_APPS = 2;
/** Enough for "here is the rerun: <ID>". A longer message that names an app is people talking about it. */
const MAX_WORDS_AROUND_AN_ID = 6;

export const EXPLAIN = /^explain\b/i;
const SMALL_TALK = /\b(i|we|you|anyone|think|maybe|again|yeah|lol|probably|looks)\b|\?$/i;

/** `overheard` is a message in a case's thread that does not mention the bot. `pointed-at` is someone else's. */
export type Address = 'direct' | 'pointed-at' | 'overheard';

/** What a message offers to diagnose. */
export interface Material {
  ts: string;
  pasted: Evidence[];
  files: FileReference[];
  apps: AppReference[];
}

export async function materialIn(turn: CaseTurn, message: Posted, address: Address): Promise<Material | undefined> {
  const { ts, text, files } = message;
  const pasted = await pastedEvidence(turn, message, address);
  const hasClusters = clustersFor(turn.clusters, turn.thread.channel).length > 0;
  const isTalk =
    address === 'overheard' &&
    pasted.length === 0 &&
    (text.split(/\s+/).length > MAX_WORDS_AROUND_AN_ID || text.endsWith('?'));
  // An ID beside a log only names it. One on its own is fetched, or the user is told why it cannot be.
  const isWorthFetching =
    files.length === 0 && !isTalk && (hasClusters || (pasted.length === 0 && address !== 'overheard'));
  const apps = isWorthFetching ? findAppReferences(text).slice(0, MAX_APPS) : [];
  return pasted.length + files.length + apps.length > 0 ? { ts, pasted, files, apps } : undefined;
}

/** The unread messages that a mention in a thread may be about. */
export interface Above {
  first?: Posted;
  /** The nearest first. */
  replies: Posted[];
}

/** Once a case is under way the bot has heard every reply, so only a bare mention sends it back, to the first message. */
export async function messagesAbove(turn: CaseTurn, mention: Posted): Promise<Above> {
  const { client, identity, thread, current } = turn;
  const isNew = isUntouched(current) && !EXPLAIN.test(mention.text);
  const isReplyInChannel = mention.ts > thread.ts && !isDm(thread.channel);
  if (!isReplyInChannel || !(isNew || mention.text === '')) return { replies: [] };

  const range = { ...thread, latest: mention.ts, limit: MAX_THREAD_MESSAGES };
  const messages = (await unlessRefused(() => client.conversations.replies(range)))?.messages ?? [];
  const unread = messages
    .filter(({ ts = '' }) => ts < mention.ts && !current.read.includes(ts))
    .filter(({ user, text }) => user !== identity.userId && !mentionedUsers(text).includes(identity.userId));
  const first = unread.find(({ ts }) => ts === thread.ts);
  const replies = isNew ? unread.filter((message) => message !== first).slice(-LOOK_BACK) : [];
  return { first: first && readMessage(first), replies: replies.reverse().map(readMessage) };
}

/** The evidence in a message's text, unless that is someone talking. */
async function pastedEvidence(turn: CaseTurn, { text, heldSecrets }: Posted, address: Address): Promise<Evidence[]> {
  const isLog = looksLikeLog(text);
  if (text === '' || (!isLog && address !== 'pointed-at' && isConversation(turn, text, address))) return [];

  const apps = await ingest([textInput('message', text)], { limits: turn.limits });
  const findings = apps.flatMap((evidence) => diagnose(evidence, turn.rulebook).findings);
  const isKnown =
    findings.some(({ category, confidence }) => category !== 'unknown' && confidence !== 'low') ||
    apps.some(({ snapshots }) => snapshots.length > 0);
  const isEvidence = {
    direct:
      (isKnown && !tellsSymptom(turn, text)) || isLog || (findings.length > 0 && !isForDialogue(text, turn.rulebook)),
    'pointed-at': isKnown || isLog || findings.length > 0,
    overheard: isKnown || (isLog && findings.length > 0),
  }[address];
  // The sentence around an error can name the platform, which the error does not.
  const told = evidenceOf({ heldSecrets, app: isLog ? unknownApp() : factsIn(text, unknownApp()) });
  return isEvidence ? apps.map((evidence) => mergeEvidence(evidence, told)) : [];
}

/** "Disk full on k8s" matches a rule, but does not say which disk. The symptom's questions find out. */
function tellsSymptom({ rulebook }: CaseTurn, text: string): boolean {
  const namesPlatform = factsIn(text, unknownApp()).platform !== null;
  return isPlainWords(text, namesPlatform) && understand(text, rulebook).isSure;
}

/** Words that may name an error, but are meant as small talk, a request to explain, or an answer to the open step. */
function isConversation({ current: { dialogue }, rulebook }: CaseTurn, text: string, address: Address): boolean {
  if (address === 'overheard' ? SMALL_TALK.test(text) : EXPLAIN.test(text) && understand(text, rulebook).topic)
    return true;
  return (
    dialogue?.ts !== undefined &&
    advance(dialogue.state, { type: 'text', text, addressed: false }, rulebook).outcome === 'moved'
  );
}
