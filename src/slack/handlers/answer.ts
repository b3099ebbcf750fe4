import type { Answer, Case, SeenBefore } from '../../cases/case.js';
import { checkRerun } from '../../diagnosis/compare/rerun.js';
import { diagnose } from '../../diagnosis/diagnose.js';
import type { Report } from '../../diagnosis/report.js';
import { settingsInForce } from '../../diagnosis/treatments/figures.js';
import { UserError } from '../../errors.js';
import type { Evidence } from '../../ingest/evidence.js';
import type { Compare } from '../../jobs/request.js';
import type { JobResult } from '../../jobs/workers.js';
import { clustersFor } from '../../sources/clusters.js';
import { answerView } from '../views/answer.js';
import { attachReport } from './attachments.js';
import { takeEvidence } from './dialogue.js';
import { type Focus, focusOf } from './runs.js';
import { recall, remember } from './seen-before.js';
import type { CaseTurn } from './turn.js';

export interface AnswerOptions {
  compare?: Compare;
  /** What could not be fetched. */
  problems?: string[];
}

/** Diagnoses the thread's runs, shows the answer, and saves both. */
export async function postAnswer(
  turn: CaseTurn,
  runs: Evidence[],
  { compare, problems = [] }: AnswerOptions = {},
): Promise<JobResult> {
  const focus = focusOf(runs, turn.current.answers, compare);
  const evidence = focus.apps.at(-1);
  if (!evidence) throw new UserError('I could not read that earlier. Upload it again.');

  const draft = await draftAnswer(turn, { ...evidence, warnings: [...problems, ...evidence.warnings] }, focus);
  const view = answerView(draft);
  const answer = { ...draft, ts: await turn.reply.show(view) };
  if (view.isCut) await attachReport(turn, answer);

  const answered: Case = { ...turn.current, answers: [...turn.current.answers, answer] };
  const changed = await takeEvidence({ ...turn, current: answered }, answer, settingsInForce(evidence));
  if (answer.ts) await remember(turn, changed);
  await turn.save(changed, focus.apps);
  return { outcome: answer.report.outcome, category: answer.report.findings[0]?.category };
}

async function draftAnswer(
  turn: CaseTurn,
  evidence: Evidence,
  { comparison, opensOnChanges, advised }: Focus,
): Promise<Answer> {
  const { current, origin, clusters } = turn;
  const report = diagnose(evidence, turn.rulebook);
  const [first] = report.findings;
  const seenBefore = await recall(turn, first);
  const rerun = advised && checkRerun(advised.report, evidence, report);
  const earlier = current.answers.findLast((answer) => answer.report.findings[0]?.category === first?.category);
  const triedInDialogue = current.dialogue?.state.progress.tried.map(({ id }) => id) ?? [];
  const appliedInVain = rerun?.verdict === 'remains' ? rerun.applied : [];
  return {
    id: origin.id,
    at: Date.now(),
    report: withCureFirst(report, seenBefore),
    finding: 0,
    panel: opensOnChanges ? 'changes' : undefined,
    tried: [...new Set([...(earlier?.tried ?? []), ...triedInDialogue, ...appliedInVain])],
    seenBefore,
    comparison,
    rerun: rerun?.lines,
    canFindGoodRun: report.app.name !== null && clustersFor(clusters, origin.channel).length > 0,
  };
}

function withCureFirst(report: Report, seenBefore: SeenBefore | undefined): Report {
  const [first, ...others] = report.findings;
  const cure = first?.treatments.find(({ id }) => id === seenBefore?.fix?.treatment?.id);
  if (!first || !cure) return report;
  const treatments = [cure, ...first.treatments.filter((treatment) => treatment !== cure)];
  return { ...report, findings: [{ ...first, treatments }, ...others] };
}
