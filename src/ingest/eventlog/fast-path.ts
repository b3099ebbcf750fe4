import { applyEvent } from './apply-event.js';
import type { Deferred, QueryEvent } from './events.js';
import { numberOf } from './fields.js';
import { MetricLayout } from './metric-layout.js';
import type { RunBuilder } from './run-builder.js';
import { Literal, Scanner } from './scanner.js';
import type { Metrics } from './task-metrics.js';
import { scanTaskInfo } from './task-scan.js';

const MAX_LAYOUTS = 8;
const MAX_LAYOUT_BYTES = 8192;

const TASK_END = new Literal('{"Event":"SparkListenerTaskEnd",');
const TASK_START = new Literal('{"Event":"SparkListenerTaskStart",');
const STAGE_SUBMITTED = new Literal('{"Event":"SparkListenerStageSubmitted","Stage Info":{"Stage ID":');
const JOB_START = new Literal('{"Event":"SparkListenerJobStart","Job ID":');
const REPLAN = new Literal(
  '{"Event":"org.apache.spark.sql.execution.ui.SparkListenerSQLAdaptiveExecutionUpdate","executionId":',
);
const QUERY_START = new Literal('{"Event":"org.apache.spark.sql.execution.ui.SparkListenerSQLExecutionStart",');
const STAGE_ATTEMPT = new Literal(',"Stage Attempt ID":');
const SUBMISSION = new Literal(',"Submission Time":');
const STAGE_INFOS = new Literal(',"Stage Infos":[');
const COMMA = new Literal(',');
const ENDS_WITH_LIST = new Literal(']}}');
const ENDS_WITH_TEXT = new Literal('"}}');
// Each holds a quote with a letter after it, so none can occur inside a JSON string.
const AFTER_ACCUMULABLES = new Literal(']},"Task ');
const AFTER_STAGE_INFOS = new Literal('],"Stage IDs":[');
const BEFORE_PLAN = new Literal(',"physicalPlanDescription":');
const AFTER_PLAN = new Literal(']},"time":');
// Learning a layout relies on every number being a count, outside any string, and on keys that fill a word with their quotes.
const ONLY_KEYS_AND_COUNTS = /^(?:"[\w ]{5,}":(?:\d{1,15}|\{|\[\]|"[A-Za-z][\w.-]*"|true|false)\}*,?)+$/;

/**
 * Reads the few kinds of event that make up most of a log's bytes, when they are laid out as Spark writes them,
 * without parsing what is not needed. It gives the builder what a plain parse would.
 */
export class FastPath {
  private readonly scanner = new Scanner();
  private readonly layouts: MetricLayout[] = [];

  constructor(private readonly builder: RunBuilder) {}

  /** False leaves the line to the plain parse. */
  read(block: Buffer, start: number, end: number): boolean {
    const { scanner } = this;
    scanner.start(block, start, end);
    if (scanner.skip(TASK_END)) return this.readTaskSuccess(block, start, end);
    if (scanner.skip(TASK_START)) return this.readTaskStart();
    if (scanner.skip(STAGE_SUBMITTED)) return this.readStageSubmitted(block, start, end);
    if (scanner.skip(JOB_START)) return this.readJobStart(block, start, end);
    if (scanner.skip(QUERY_START)) return this.readQueryStart(block, start, end);
    return scanner.skip(REPLAN) && this.readReplan(block, start, end);
  }

  private readTaskSuccess(block: Buffer, start: number, end: number): boolean {
    const { scanner } = this;
    const info = scanTaskInfo(scanner, true);
    if (!info) return false;
    scanner.seek(AFTER_ACCUMULABLES);
    const metrics = !scanner.failed && this.readMetrics(block, scanner.at - '"Task '.length, end);
    if (metrics) this.builder.endTask(info, metrics, () => defer(block, start, end));
    return Boolean(metrics);
  }

  private readMetrics(block: Buffer, start: number, end: number): Metrics | undefined {
    const { scanner, layouts } = this;
    for (const layout of layouts) {
      scanner.goTo(start);
      const metrics = layout.read(scanner);
      if (metrics) return metrics;
    }
    if (end - start > MAX_LAYOUT_BYTES) return undefined;
    const members = block.toString('latin1', start, end);
    // Where a member follows the accumulables, the search for their end runs on past the metrics.
    if (!members.includes('"Task Metrics":')) return undefined;
    if (!ONLY_KEYS_AND_COUNTS.test(members) || parse(`{${members}`) === undefined) return undefined;
    const known = layouts.findIndex((layout) => layout.hasKeysOf(members));
    if (known < 0 && layouts.length >= MAX_LAYOUTS) return undefined;
    const layout = layouts[known]?.widenedBy(members) ?? new MetricLayout(members);
    layouts[known < 0 ? layouts.length : known] = layout;
    scanner.goTo(start);
    return layout.read(scanner);
  }

  private readTaskStart(): boolean {
    const { scanner } = this;
    const info = scanTaskInfo(scanner, false);
    if (!info || !scanner.skip(ENDS_WITH_LIST) || !scanner.isDone) return false;
    this.builder.startTask(info);
    return true;
  }

  private readStageSubmitted(block: Buffer, start: number, end: number): boolean {
    const id = this.scanner.integer();
    const attempt = this.scanner.integerAfter(STAGE_ATTEMPT);
    if (!this.goesOnTo(ENDS_WITH_TEXT, end)) return false;
    this.builder.submitStage(id, attempt, defer(block, start, end));
    return true;
  }

  private readJobStart(block: Buffer, start: number, end: number): boolean {
    const { scanner } = this;
    scanner.integer();
    scanner.integerAfter(SUBMISSION);
    const opening = block.toString('latin1', start, scanner.at);
    scanner.expect(STAGE_INFOS);
    scanner.seek(AFTER_STAGE_INFOS);
    const event = !scanner.failed && parse(`${opening},"Stage IDs":[${block.toString('utf8', scanner.at, end)}`);
    if (event) applyEvent(event, this.builder);
    return Boolean(event);
  }

  private readQueryStart(block: Buffer, start: number, end: number): boolean {
    const { scanner, builder } = this;
    scanner.seek(BEFORE_PLAN);
    const opening = block.toString('utf8', start, scanner.at - BEFORE_PLAN.length);
    scanner.seek(AFTER_PLAN);
    const event = !scanner.failed && parse<QueryEvent>(`${opening},"time":${block.toString('utf8', scanner.at, end)}`);
    if (!event) return false;
    builder.queries.start(event, defer(block, start, end), end - start);
    builder.see(numberOf(event.time));
    return true;
  }

  private readReplan(block: Buffer, start: number, end: number): boolean {
    const id = this.scanner.integer();
    if (!this.goesOnTo(ENDS_WITH_LIST, end)) return false;
    this.builder.queries.replan(id, defer(block, start, end), end - start);
    return true;
  }

  /** Whether more members follow, and the line ends as a whole one of its kind does. */
  private goesOnTo(ending: Literal, end: number): boolean {
    const { scanner } = this;
    if (scanner.failed || !scanner.skip(COMMA)) return false;
    scanner.goTo(end - ending.length);
    return scanner.skip(ending);
  }
}

/** Copies the line, whose block will be overwritten. A string is cheaper to make than a buffer. */
function defer<Event>(block: Buffer, start: number, end: number): Deferred<Event> {
  const bytes = block.toString('latin1', start, end);
  return () => parse(Buffer.from(bytes, 'latin1').toString());
}

function parse<Event = object>(json: string): Event | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
