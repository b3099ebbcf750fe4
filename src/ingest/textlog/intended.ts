import type { Incident } from './incident.js';

export const STREAM_STOPPED = /^Query .{1,300} was stopped$/;

/** Something that Spark ends on purpose: the line that announces it, and the complaints that follow. */
interface Intent {
  announcement: RegExp;
  explains(announced: Incident, later: Incident): boolean;
}

const INTENTS: Intent[] = [
  {
    // A task that is interrupted throws whatever it was in the middle of.
    announcement: /trying to kill task .* reason: another attempt succeeded/,
    explains: (kill, { task, stageId, count }) => count === 1 && task === kill.task && stageId === kill.stageId,
  },
  {
    // Stopping a stream interrupts the tasks of its last batch.
    announcement: STREAM_STOPPED,
    explains: (_, { gravity, chain, message }) =>
      gravity !== 'fatal' && /Interrupted|^Abort(?:ing|ed) commit for partition/.test((chain.at(-1) ?? message).text),
  },
  {
    // Dynamic allocation can hand an idle executor back by decommissioning it.
    announcement: /^Executors [\d,]+ removed due to idle timeout/,
    explains: ({ message }, later) =>
      message.text
        .split(/[ ,]/)
        .includes(/^Executor (\d+) on \S+ is decommissioned/.exec(later.message.text)?.[1] ?? '-'),
  },
  {
    // Stopping a context interrupts the thread that watches YARN, which takes that for a failure.
    announcement: /^Interrupting monitor thread/,
    explains: (_, { message }) =>
      /^Failed to contact YARN|^YARN application has exited unexpectedly/.test(message.text),
  },
  {
    // Before version 2, Spark logs an executor that it gave back as lost.
    announcement: /^Removing executor \d+ because it has been idle/,
    explains: ({ executors: released }, { executors, gravity, message }) =>
      gravity !== 'fatal' &&
      /^Lost executor .* disassociated/.test(message.text) &&
      executors.every((id) => released.includes(id)),
  },
];

/** Gives the test for whether an incident is only the noise of something that these show Spark ending on purpose. */
export function intendedIn(incidents: Incident[]): (incident: Incident) => boolean {
  const announcements = INTENTS.flatMap((intent) =>
    incidents
      .filter(({ message }) => intent.announcement.test(message.text))
      .map((announced) => ({ intent, announced })),
  );
  return (later) =>
    announcements.some(
      ({ intent, announced }) => (later.line ?? 0) > (announced.line ?? 0) && intent.explains(announced, later),
    );
}
