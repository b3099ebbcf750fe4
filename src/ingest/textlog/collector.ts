import { plural } from '../../units.js';
import type { Evidence } from '../evidence.js';
import { describe, type Writer } from './describe.js';
import { FactFinder } from './facts.js';
import { addRepeat, type Incident } from './incident.js';
import { mend } from './mend.js';
import { type Milestone, milestoneOf, Progress } from './outcome.js';
import { MAX_INCIDENTS, prune } from './prune.js';
import { readRecords } from './records.js';
import { nextWriter, writerOf } from './writer.js';

/** What reading a text gave: enough to count the same text again without reading it. */
export type Sighting = { shape: number; milestone?: Milestone }[];

/** Reads stretches of one log with care, and keeps a bounded account of them. */
export class Collector {
  private readonly facts = new FactFinder();
  private readonly progress = new Progress();
  private incidents = new Map<number, Incident>();
  private omitted = 0;
  writer: Writer;

  constructor(source: string) {
    this.writer = writerOf(source);
  }

  read(text: string, firstLine: number): Sighting {
    this.facts.scan(text);
    return readRecords(mend(text, firstLine)).map((record) => {
      this.writer = nextWriter(this.writer, record);
      const incident = describe(record, this.writer);
      const milestone = milestoneOf(incident);
      this.follow(incident, milestone, record.header.number);
      this.progress.noteRetry(incident);
      this.facts.read(incident);
      this.keep(incident);
      return { shape: incident.shape, milestone };
    });
  }

  repeat(sighting: Sighting, line: number): void {
    for (const { shape, milestone } of sighting) {
      const incident = this.incidents.get(shape);
      this.follow(incident, milestone, line);
      if (incident) {
        incident.count++;
        if (incident.container === this.writer.container) incident.lastLine = line;
      }
    }
  }

  /** Counts a warning that was passed over in a flood of them. */
  omit(): void {
    this.omitted++;
  }

  finish(): Partial<Evidence> {
    const { incidents, outcome } = this.progress.settle(prune([...this.incidents.values()]));
    const notable = incidents.filter(({ gravity }) => gravity !== 'note');
    const omitted = notable.reduce((sum, incident) => sum + (incident.omitted ?? 0), this.omitted);
    const warning = `${this.writer.source} has too many different warnings and errors to keep. The first, the last and the rarest were kept, and ${plural(omitted, 'other')} left out.`;
    return { app: this.facts.finish(), outcome, incidents, warnings: omitted > 0 ? [warning] : [] };
  }

  private follow(incident: Incident | undefined, milestone: Milestone | undefined, line: number): void {
    if (milestone) this.progress.reach(milestone, line, this.writer.container);
    if (incident?.gravity !== 'note') this.progress.meetTrouble(line, this.writer.container);
  }

  private keep(incident: Incident): void {
    const known = this.incidents.get(incident.shape);
    if (known) return addRepeat(known, incident);
    if (incident.message.text === '' && incident.chain.length === 0) return;
    // A copy, since a slice of a string would keep the whole stretch that it was cut from alive.
    this.incidents.set(incident.shape, JSON.parse(JSON.stringify(incident)));
    if (this.incidents.size > 2 * MAX_INCIDENTS) {
      this.incidents = new Map(prune([...this.incidents.values()]).map((kept) => [kept.shape, kept]));
    }
  }
}
