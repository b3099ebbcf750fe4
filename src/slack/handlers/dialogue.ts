import { type Answer, type Case, type Dialogue, withAnswer } from '../../cases/case.js';
import { settingsInForce } from '../../diagnosis/treatments/figures.js';
import { advance, type DialogueEvent, type DialogueState, newDialogue, type Step, view } from '../../dialogue/index.js';
import { UserError } from '../../errors.js';
import { type AppFacts, unknownApp } from '../../ingest/app-facts.js';
import { answerView } from '../views/answer.js';
import { withoutButtons } from '../views/message.js';
import { overtakenView, stepView } from '../views/step.js';
import { remember } from './seen-before.js';
import type { CaseTurn } from './turn.js';

/** With this many messages under it, a step is off a phone's screen, and moves to the end of the thread. */
const MAX_MESSAGES_BELOW = 3;
/** Steps worth keeping in the thread after the dialogue has gone on. */
const KEEPSAKES: Step['kind'][] = ['topic', 'hand-over', 'closed'];

/** A button on a step. */
export async function choose(turn: CaseTurn, choice: string, stepTurn: number, messageTs: string): Promise<void> {
  const { dialogue } = turn.current;
  if (!dialogue?.ts)
    throw new UserError('That step is over. Go on from my latest message, or mention me to start again.');
  const { outcome, state } = advance(dialogue.state, { type: 'choose', choice, turn: stepTurn }, turn.rulebook);
  if (outcome === 'moved') return turn.save(await showStep(turn, state, 'in-place'));

  // Shown again, in case a crash left the message ahead of the case.
  await turn.reply.edit(dialogue.ts, stepView(view(state, turn.rulebook), turn.escalationGroup));
  const isDoubleClick = dialogue.movedBy === turn.origin.user && messageTs === dialogue.ts;
  if (!isDoubleClick)
    throw new UserError(
      'That step was already answered, so I did not count your click. My latest message shows where we are.',
    );
}

/** Typed words, or a button on an answer. Says whether the dialogue moved. */
export async function carryOn(turn: CaseTurn, state: DialogueState, event: DialogueEvent): Promise<boolean> {
  const next = advance(state, event, turn.rulebook);
  if (next.outcome !== 'moved') return false;
  const { dialogue } = turn.current;
  const isNear = dialogue && dialogue.messagesBelow + 1 < MAX_MESSAGES_BELOW && event.type !== 'finding';
  const staysPut = isNear && !KEEPSAKES.includes(view(dialogue.state, turn.rulebook).kind);
  const changed = await showStep(withMessageBelow(turn), next.state, staysPut ? 'in-place' : 'at-the-end');
  await turn.save(changed);
  return true;
}

export function withMessageBelow(turn: CaseTurn): CaseTurn {
  const { current } = turn;
  const dialogue = current.dialogue && { ...current.dialogue, messagesBelow: current.dialogue.messagesBelow + 1 };
  return { ...turn, current: { ...current, dialogue } };
}

/** The dialogue as it stands once it knows what an answer found, and which of its treatments failed. */
export async function dialogueAfter(
  turn: CaseTurn,
  answer: Answer,
): Promise<{ state: DialogueState; event: DialogueEvent }> {
  const evidence = (await turn.cases.evidence(turn.thread)).findLast(({ app }) => app.id === answer.report.app.id);
  const app = evidence ? settingsInForce(evidence) : unknownApp();
  const seen: DialogueEvent = { type: 'evidence', report: answer.report, app };
  const state = turn.current.dialogue?.state ?? newDialogue();
  const finding = answer.report.findings[answer.finding];
  if (!finding || finding.severity === 'info') return { state, event: seen };
  const event: DialogueEvent = { type: 'finding', finding, app, shown: answer.tried, failed: true };
  return { state: advance(state, seen, turn.rulebook).state, event };
}

/**
 * Tells an open dialogue of a new answer. If that names a cause, the answer takes over and the dialogue
 * waits for "Still failing"; if not, the dialogue goes on beneath it.
 */
export async function takeEvidence(turn: CaseTurn, { report }: Answer, app: AppFacts): Promise<Case> {
  const { current, rulebook } = turn;
  if (!current.dialogue?.ts) return current;
  const { kind } = view(current.dialogue.state, rulebook);
  if (KEEPSAKES.includes(kind)) return closeStep(turn);

  const { state, step } = advance(current.dialogue.state, { type: 'evidence', report, app }, rulebook);
  const [first] = report.findings;
  const namesCause = first && first.severity !== 'info' && first.category !== 'unknown' && first.confidence !== 'low';
  if (!namesCause) return showStep(turn, state, 'at-the-end');
  await turn.reply.edit(current.dialogue.ts, overtakenView(step));
  return { ...current, dialogue: { state, messagesBelow: 0 } };
}

/** Takes the open step off the thread, or just its buttons where it is worth keeping. */
export async function closeStep({ current, reply, rulebook, escalationGroup }: CaseTurn): Promise<Case> {
  if (!current.dialogue?.ts) return current;
  const { ts, state } = current.dialogue;
  const step = view(state, rulebook);
  if (KEEPSAKES.includes(step.kind)) await reply.edit(ts, withoutButtons(stepView(step, escalationGroup)));
  else await reply.remove(ts);
  return { ...current, dialogue: { state, messagesBelow: 0 } };
}

async function showStep(turn: CaseTurn, state: DialogueState, place: 'in-place' | 'at-the-end'): Promise<Case> {
  const { current, rulebook, escalationGroup } = turn;
  const step = view(state, rulebook);
  const before = current.dialogue?.ts ? view(current.dialogue.state, rulebook) : undefined;
  // Slack notifies nobody of a mention that an edit adds.
  const callsGroup = escalationGroup !== undefined && step.kind === 'hand-over' && before?.kind !== 'hand-over';
  const isEdit = place === 'in-place' && !callsGroup && before !== undefined;

  const message = stepView(step, escalationGroup);
  const reply = turn.reply.part('step');
  const ts = await reply.replace(isEdit ? current.dialogue?.ts : undefined, message);
  if (!isEdit) await closeStep(turn);
  const messagesBelow = isEdit ? (current.dialogue?.messagesBelow ?? 0) : 0;
  const dialogue: Dialogue = { state, ts, messagesBelow, movedBy: turn.origin.user };
  const isClosingOrReopening = (step.kind === 'closed') !== (before?.kind === 'closed');
  const changed = { ...current, dialogue };
  return isClosingOrReopening && (isEdit || step.kind === 'closed') ? recordOutcome(turn, changed, step) : changed;
}

/** A cure found in the dialogue belongs to the finding that it set out from. */
async function recordOutcome(turn: CaseTurn, current: Case, step: Step): Promise<Case> {
  const lead = current.dialogue?.state.progress.lead;
  const before =
    lead && current.answers.findLast(({ report, finding }) => report.findings[finding]?.rule === lead.rule);
  if (!before) return current;
  const fix =
    step.kind === 'closed'
      ? { user: turn.origin.user, finding: before.finding, treatment: step.fixedBy ?? undefined }
      : undefined;
  const answer = { ...before, panel: undefined, fix };
  const changed = withAnswer(current, answer);
  if (answer.ts) await turn.reply.edit(answer.ts, answerView(answer));
  await remember(turn, changed);
  return changed;
}
