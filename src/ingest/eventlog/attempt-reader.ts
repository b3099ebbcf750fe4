import { plural } from '../../units.js';
import { type Evidence, evidenceOf, type SourceSummary } from '../evidence.js';
import { applyEvent } from './apply-event.js';
import { FastPath } from './fast-path.js';
import { incidentsOf } from './incidents.js';
import { type LogPart, missingParts } from './log-part.js';
import { outcomeOf } from './outcome.js';
import type { Run } from './run.js';
import { RunBuilder } from './run-builder.js';

const NEWLINE = 0x0a;
const RETURN = 0x0d;
const MAX_NAMED_KINDS = 3;
const MAX_FILES = 20;
const MAX_LOG_START = 150;

export type RunEvidence = Evidence & { run: Run };

export interface Remainder {
  block: Buffer;
  linesBefore: number;
}

interface FileTally extends SourceSummary {
  badLines: number;
  firstBadLine: number;
  endsBadly: boolean;
}

export function fileNameOf(source: string): string {
  return source.slice(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
}

/** Reads the files of one application attempt, in order. */
export class AttemptReader {
  private readonly builder = new RunBuilder();
  private readonly fastPath = new FastPath(this.builder);
  private readonly files: FileTally[] = [];
  private readonly parts: number[] = [];

  constructor(readonly first: LogPart) {}

  has(part: LogPart): boolean {
    return (
      part.series !== null && part.series === this.first.series && part.numbers.every((n) => this.parts.includes(n))
    );
  }

  isContinuedBy(part: LogPart): boolean {
    if (part.series !== this.first.series || part.isBeginning) return false;
    return part.series === null ? !this.builder.hasEnded : (part.numbers[0] ?? 0) > (this.parts.at(-1) ?? 0);
  }

  /** Gives the function that takes the file's blocks of whole lines. It hands back what belongs to another log. */
  open(source: string, part: LogPart, linesBefore = 0): (block: Buffer) => Remainder | undefined {
    const file: FileTally = {
      name: source,
      kind: 'eventlog',
      bytes: 0,
      badLines: 0,
      firstBadLine: 0,
      endsBadly: false,
    };
    this.files.push(file);
    for (const number of part.numbers) this.parts.push(number);
    Object.assign(this.builder.place, { source, line: linesBefore });
    return (block) => {
      const remainder = this.readBlock(block, file);
      this.builder.leaveBlock();
      return remainder;
    };
  }

  finish(): RunEvidence {
    const { builder, files, first, parts } = this;
    const { app, run } = builder.finish();
    run.files = files.slice(0, MAX_FILES).map((file) => fileNameOf(file.name));
    run.attempt ??= first.attempt;
    if (first.series !== null) run.rolled = { parts, compacted: first.compacted };
    run.partial ||= first.compacted || missingParts(parts).length > 0;

    const inProgress = files.some((file) => file.name.includes('.inprogress'));
    const outcome = outcomeOf(run, { exitCode: builder.exitCode, inProgress });
    const evidence = evidenceOf({
      sources: files.map(({ name, kind, bytes }) => ({ name, kind, bytes })),
      app: { ...app, id: app.id ?? first.appId },
      outcome,
      incidents: incidentsOf(builder.failures.all(), run, outcome),
      warnings: [...files.flatMap(damageWarnings), ...this.skippedWarnings()],
    });
    return { ...evidence, run };
  }

  private readBlock(block: Buffer, file: FileTally): Remainder | undefined {
    const { place } = this.builder;
    for (let start = 0; start < block.length;) {
      const newline = block.indexOf(NEWLINE, start);
      const end = newline < 0 ? block.length : newline;
      if (this.startsAnotherLog(block, start, end)) return { block: block.subarray(start), linesBefore: place.line };
      file.bytes += end + 1 - start;
      place.line++;
      if (end > start) this.readLine(block, start, block[end - 1] === RETURN ? end - 1 : end, file);
      start = end + 1;
    }
    return undefined;
  }

  /** People join logs with cat. */
  private startsAnotherLog(block: Buffer, start: number, end: number): boolean {
    const isPossible = end - start < MAX_LOG_START && this.builder.start !== null;
    return isPossible && block.toString('latin1', start, end).includes('"SparkListenerLogStart"');
  }

  private readLine(block: Buffer, start: number, end: number, file: FileTally): void {
    this.builder.eventBytes = end - start;
    try {
      if (!this.fastPath.read(block, start, end)) {
        const line = block.toString('utf8', start, end);
        if (line.trim() === '') return;
        applyEvent(JSON.parse(line), this.builder);
      }
      file.endsBadly = false;
    } catch {
      file.badLines++;
      file.firstBadLine ||= this.builder.place.line;
      file.endsBadly = true;
    }
  }

  private skippedWarnings(): string[] {
    const { unknownKinds, failures } = this.builder;
    const warnings: string[] = [];
    if (unknownKinds.size > 0) {
      const names = [...unknownKinds].slice(0, MAX_NAMED_KINDS).join(', ');
      const more = unknownKinds.size > MAX_NAMED_KINDS ? ' and others' : '';
      warnings.push(`Skipped ${plural(unknownKinds.size, 'unknown kind')} of event: ${names}${more}.`);
    }
    if (failures.omitted > 0) {
      const omitted = plural(failures.omitted, 'failure');
      warnings.push(`The event log gives many different reasons for failing. ${omitted} from its middle went unread.`);
    }
    return warnings;
  }
}

function damageWarnings({ name, badLines, firstBadLine, endsBadly }: FileTally): string[] {
  const inside = badLines - Number(endsBadly);
  const warnings: string[] = [];
  if (inside > 0) warnings.push(`Skipped ${plural(inside, 'broken line')} of ${name}, from line ${firstBadLine}.`);
  if (endsBadly) warnings.push(`${name} is cut off in the middle of an event. All before that was read.`);
  return warnings;
}
