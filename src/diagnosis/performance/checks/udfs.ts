import type { PlanNode } from '../../../ingest/eventlog/query.js';
import { formatCount, formatDuration, formatPercent } from '../../../units.js';
import { ROWS, rowsOf, withoutIds } from '../plan.js';
import { describeOperator, stageMeasure } from '../stage-measure.js';
import { nodeIn, offCpuMs, runs, type StageView } from '../stage-view.js';

const PYTHON_OPERATOR = /EvalPython|InPandas|InArrow|Arrow\w*Python|PythonMapIn/;
const JVM_UDF = /\b(?:UDF(?::\w+)?|Hive\w*UDF#[\w.]+)\(/;
// Arrow also carries plain UDFs, which Spark marks with this evaluation type.
const ROW_AT_A_TIME = /^BatchEvalPython|, 101$/;

export const slowUdf = stageMeasure(
  {
    thresholds: [
      'minShare',
      'workerStartMs',
      'maxFailedShare',
      'vectorizedRowMicros',
      'jvmRowMicros',
      'avoidableShare',
    ],
    gives: ['udfShare'],
    mayGive: ['udf', 'rows', 'rowTime'],
    cases: ['python', 'vectorized', 'dataframe-to-rdd', 'rdd', 'jvm'],
  },
  (view, limits) => {
    const { sums, tasks } = view.stage;
    const { kind, node } = udfIn(view) ?? {};
    // Each failure restarts a worker and throws its work away, so such a stage does not time the function.
    if (!kind || tasks.failed > limits.maxFailedShare * tasks.planned) return undefined;

    const udfMs = kind === 'jvm' ? sums.runMs - otherMs(view) : pythonMs(view, limits.workerStartMs);
    const share = udfMs / Math.max(sums.runMs, 1);
    const rows = Math.max(node?.metrics[ROWS] ?? 0, (sums.inputRecords ?? 0) + (sums.shuffleReadRecords ?? 0));
    const isCalledPerRow = node && (kind === 'jvm' ? node.name === 'Project' : /EvalPython/.test(node.name));
    const callRows = (isCalledPerRow && (node.metrics[ROWS] ?? rowsOf(node))) || rows;
    const rowMicros = (1000 * udfMs) / Math.max(callRows, 1);
    const floorMicros = { vectorized: limits.vectorizedRowMicros, jvm: limits.jvmRowMicros }[kind] ?? 0;
    // On a busy host the task can wait for a core as long as it runs, which looks like waiting for Python.
    const doubtfulMicros = kind === 'vectorized' ? (1000 * (sums.cpuMs ?? 0)) / Math.max(callRows, 1) : 0;
    if (share < limits.minShare || rowMicros - doubtfulMicros < floorMicros) return undefined;

    const udf = node && /[[ ]([a-z_]\w*)\(/i.exec(withoutIds(node.text).replace(/^\w+ (?:\[[^(\]]*\],)?/, ' '))?.[1];
    const isCounted = callRows > 0 && kind !== 'rdd';
    return {
      case: kind,
      subject: udf,
      share: share * limits.avoidableShare,
      basis: `if built-in functions saved ${formatPercent(limits.avoidableShare)} of the function's time`,
      values: {
        udf: udf && kind !== 'jvm' ? `${udf}()` : undefined,
        udfShare: formatPercent(share),
        rows: isCounted ? formatCount(callRows) : undefined,
        rowTime: isCounted ? formatMicros(rowMicros) : undefined,
      },
      facts: [
        describeOperator(node),
        sums.cpuMs === null
          ? undefined
          : `Task time ${formatDuration(sums.runMs)}, JVM CPU time ${formatDuration(sums.cpuMs)}`,
      ],
    };
  },
);

function udfIn(view: StageView): { kind: string; node?: PlanNode } | undefined {
  const python = nodeIn(view, /^BatchEvalPython/) ?? nodeIn(view, PYTHON_OPERATOR);
  if (python) return { kind: ROW_AT_A_TIME.test(python.text) ? 'python' : 'vectorized', node: python };
  if (runs(view, PYTHON_OPERATOR)) return { kind: runs(view, /^BatchEvalPython/) ? 'python' : 'vectorized' };
  if (runs(view, /^PythonRDD/))
    return { kind: runs(view, /^SQLExecutionRDD|^WholeStageCodegen/) && !view.query ? 'dataframe-to-rdd' : 'rdd' };
  const jvm = view.nodes.find(({ text }) => JVM_UDF.test(text));
  return jvm && { kind: 'jvm', node: jvm };
}

/** The task's thread waits while Python works, so that is the time it was neither on the CPU nor otherwise held up. */
function pythonMs(view: StageView, workerStartMs: number): number {
  return offCpuMs(view) - Math.min(view.cores, view.stage.tasks.planned) * workerStartMs;
}

function otherMs({ stage, nodes }: StageView): number {
  const { gcMs, fetchWaitMs, shuffleWriteMs } = stage.sums;
  return gcMs + fetchWaitMs + shuffleWriteMs + Math.max(0, ...nodes.map(({ metrics }) => metrics['scan time'] ?? 0));
}

function formatMicros(micros: number): string {
  return micros < 1000 ? `${Number(micros.toPrecision(2))} µs` : formatDuration(micros / 1000);
}
