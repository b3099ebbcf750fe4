import { type PlanNode, planNodes } from '../../ingest/eventlog/query.js';
import { shorten } from '../../units.js';
import { sum } from './arithmetic.js';

export const ROWS = 'number of output rows';
export const EQUI_JOIN = /SortMergeJoin|HashJoin/;
export const SHUFFLE_JOIN = /SortMergeJoin|ShuffledHashJoin/;
export const LOOP_JOIN = /CartesianProduct|NestedLoopJoin/;
export const WINDOW = /^(?:Gpu|Photon|Running|Arrow)?Window(?!GroupLimit)/;
export const WRITE = /InsertInto|WriteFiles|CreateDataSourceTable|CreateHiveTable|WriteIntoDelta/;
export const CACHE_READ = /^InMemoryTableScan|^Scan In-memory/;
export const TEXT_FORMAT = /\b(?:csv|json|text|xml)\b/i;

const EXCHANGE = /^(?!Reused)\w*Exchange/;
const SCAN = /^(?:Gpu|Photon|File)?Scan (?!ExistingRDD|OneRowRelation|In-memory)\w|^(?:Gpu)?BatchScan/;
const MAX_NAME_LENGTH = 60;
const MAX_TEXT_LENGTH = 140;

/** The operators that run together in one stage, between the exchanges that feed them and the one that they fill. */
export interface Fragment {
  nodes: PlanNode[];
  inputs: PlanNode[];
  output?: PlanNode;
}

export function fragmentsOf(root: PlanNode): Fragment[] {
  const fragments: Fragment[] = [];
  const open = (nodes: PlanNode[], output?: PlanNode): void => {
    const fragment: Fragment = { nodes: [], inputs: [], output };
    fragments.push(fragment);
    for (const node of nodes) add(node, fragment);
  };
  const add = (node: PlanNode, fragment: Fragment): void => {
    const isExchange = EXCHANGE.test(node.name);
    (isExchange ? fragment.inputs : fragment.nodes).push(node);
    if (isExchange) open(node.children, node);
    // The plan under a cache or a subquery is shown here, but runs elsewhere, if at all.
    else if (CACHE_READ.test(node.name) || node.name.startsWith('Subquery')) open(node.children);
    else for (const child of node.children) add(child, fragment);
  };
  open([root]);
  return fragments;
}

export function isScan(node: PlanNode): boolean {
  return SCAN.test(node.name);
}

export function scansUnder(node: PlanNode): PlanNode[] {
  return planNodes(node).filter(isScan);
}

export function exchangeUnder(node: PlanNode): PlanNode | undefined {
  if (EXCHANGE.test(node.name)) return node;
  const [only, second] = node.children;
  return only && !second && !CACHE_READ.test(node.name) ? exchangeUnder(only) : undefined;
}

/** The rows that a node put out, from the nearest node at or under it that counts them. */
export function rowsOf(node: PlanNode): number {
  const counted = node.metrics['shuffle records written'] ?? node.metrics[ROWS];
  // A global sort runs the operators under it twice, once to sample them.
  if (counted !== undefined) return counted / (EXCHANGE.test(node.name) ? 1 : Math.max(node.stageIds.length, 1));
  return sum(node.children, rowsOf);
}

/** Spark's text without the ids that differ from one run of a query to the next. */
export function withoutIds(text: string): string {
  return text.replace(/#\d+L?|, \[(?:plan_id|id)=#?\d+\]/g, '');
}

export function describeNode(node: PlanNode): string {
  const text = withoutIds(node.text).replace(
    / NULLS (?:FIRST|LAST)|, specifiedwindowframe\((?:[^()]|\(\))*\)|(?:, false, 0|, false)$/g,
    '',
  );
  return shorten(isScan(node) ? describeScan(node) : text, MAX_TEXT_LENGTH);
}

/** A scan without paths, such as a JDBC read, says what it reads in its name. */
function describeScan(scan: PlanNode): string {
  const location = locationOf(scan);
  const paths = location === scan.name ? '' : location.replace(/^[^[]*/, '');
  return `${scan.name.trim()} ${paths}`.trim();
}

export function locationOf(scan: PlanNode): string {
  return scan.metadata.Location ?? /Location: ([^\]]*)/.exec(scan.text)?.[1] ?? scan.name;
}

/** The table that a scan reads, or the last part of its path. */
export function tableOf(scan: PlanNode): string | undefined {
  const named = /^\w*Scan \w+ ([\w.`]+)/.exec(scan.name)?.[1] ?? /JDBCRelation\(([\w.]+)\)/.exec(scan.name)?.[1];
  const folders = /\[([^,\]]*)/.exec(locationOf(scan))?.[1]?.split('/') ?? [];
  const folder = folders.length > 1 ? folders.findLast((part) => part !== '' && !part.includes('=')) : undefined;
  const table = named?.replace(/^spark_catalog\./, '') ?? folder;
  return table === undefined || table.endsWith('...') ? undefined : shorten(table, MAX_NAME_LENGTH);
}

export function tablesUnder(node: PlanNode): string | undefined {
  return [...new Set(scansUnder(node).flatMap((scan) => tableOf(scan) ?? []))].slice(0, 3).join(', ') || undefined;
}

/** The columns that a join matches on, or that an exchange partitions by. */
export function keysOf(node: PlanNode): string | undefined {
  const text = withoutIds(node.text);
  const keys = EXCHANGE.test(node.name)
    ? /(?:hash|range)partitioning\((.*), \d+\)/.exec(text)?.[1]?.replace(/ (?:ASC|DESC) NULLS \w+/g, '')
    : /\[([^\]]+)\]/.exec(text)?.[1];
  return keys && shorten(keys, MAX_NAME_LENGTH);
}

/** The first key, where it is a plain column that code can name. */
export function columnOf(keys: string | undefined): string | undefined {
  return /^([a-z]\w*)(?:,|$)/i.exec(keys ?? '')?.[1];
}

/** Whether the job's code, and not spark.sql.shuffle.partitions, gave this exchange its partition count. */
export function hasFixedCount(exchange: PlanNode): boolean {
  return /REPARTITION_BY_NUM|REPARTITION_WITH_NUM|RoundRobin|SinglePartition/.test(exchange.text);
}
