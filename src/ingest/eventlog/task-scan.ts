import { CountList, Literal, type Scanner } from './scanner.js';
import { executorIdOf, type TaskInfo } from './task.js';

const SUCCESSES = ['ShuffleMapTask', 'ResultTask'].map(
  (type) => new Literal(`,"Task Type":"${type}","Task End Reason":{"Reason":"Success"}`),
);
const STAGE = new CountList(['"Stage ID":', ',"Stage Attempt ID":']);
const TASK = new CountList([',"Task Info":{"Task ID":', ',"Index":', ',"Attempt":']);
const PARTITION = new Literal(',"Partition ID":');
const LAUNCH = new CountList([',"Launch Time":']);
const EXECUTOR = new Literal(',"Executor ID":"');
const HOST = new Literal('","Host":"');
const LOCALITIES = ['PROCESS_LOCAL', 'NODE_LOCAL', 'ANY', 'RACK_LOCAL', 'NO_PREF'];
const AT_LOCALITY = LOCALITIES.map((locality) => new Literal(`","Locality":"${locality}`));
const SPECULATIVE = new Literal('","Speculative":true');
const NOT_SPECULATIVE = new Literal('","Speculative":false');
const ENDING = new CountList([',"Getting Result Time":', ',"Finish Time":']);
const NOT_FAILED = new Literal(',"Failed":false');
const NOT_KILLED = new Literal(',"Killed":false');
const ACCUMULABLES = new Literal(',"Accumulables":[');

/** Reads a task's start or its successful end, from after the event's name to the opening of its accumulables. */
export function scanTaskInfo(scanner: Scanner, isEnd: boolean): TaskInfo | undefined {
  if (!scanner.skipCounts(STAGE) || (isEnd && scanner.oneOf(SUCCESSES) < 0) || !scanner.skipCounts(TASK))
    return undefined;
  if (scanner.skip(PARTITION)) scanner.integer();
  if (!scanner.skipCounts(LAUNCH)) return undefined;
  const executorId = executorIdOf(scanner.nameAfter(EXECUTOR));
  const host = scanner.nameAfter(HOST);
  const locality = LOCALITIES[scanner.oneOf(AT_LOCALITY)] ?? '';
  const speculative = !scanner.skip(NOT_SPECULATIVE);
  if (speculative) scanner.expect(SPECULATIVE);
  if (!scanner.skipCounts(ENDING)) return undefined;
  scanner.expect(NOT_FAILED);
  scanner.skip(NOT_KILLED);
  scanner.expect(ACCUMULABLES);

  if (scanner.failed) return undefined;
  return {
    stageId: STAGE.at(0),
    stageAttempt: STAGE.at(1),
    id: TASK.at(0),
    index: TASK.at(1),
    attempt: TASK.at(2),
    launch: LAUNCH.at(0),
    executorId,
    host,
    locality,
    speculative,
    gettingResult: ENDING.at(0),
    finish: ENDING.at(1),
  };
}
