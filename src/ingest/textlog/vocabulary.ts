// The words that decide what is kept and how bad it reads. What an error means is for the rules to say.

export function anyOf(patterns: RegExp[], flags = ''): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.source).join('|'), flags);
}

const GRAVE =
  /(?<!On)OutOfMemory|OOMKilled|No space left|memory limit|exit(?:ed with)? ?(?:code|status):? -?[1-9]|Evicted|preempt|decommission|SIGSEGV|denied/i;

/** Says that something ran out or died. No flood of other messages may push such a line out. */
export function isGrave(text: string): boolean {
  return GRAVE.test(text);
}

/** Someone typed a statement into a shell. */
export const PROMPT = /^(?:scala>|>>>|spark-sql(?: \(\w{1,80}\))?>|\d+: jdbc:hive2:\S{1,200}>) \S/;

/** What people write above one process's log when they paste several: "Executor logs:", "--- driver". */
export const HEADING =
  /^(?=[-=]{2}|.{1,30}(?:[Ll]og|std))[-=#\s]{0,40}(?:([Dd]river|[Ee]xecutor)(?: (\d+))?|(container_\w{10,40}))(?:[ /](?:pod|[Ll]ogs?|stderr|stdout)){0,2}[-=:\s]{0,40}(?=\n|$)/;

/** The heading of an error that Python prints and goes on from. */
export const IGNORED_BY_PYTHON = /^(?:Exception ignored|--- Logging error)/;

/** Any hint of trouble. */
export const TROUBLE =
  /error|exception|fail|fatal|abort|kill|lost|cannot|can't|could ?n[o']t|unable|denied|refused|problem|invalid|time[sd]? ?out|not found|no such|exceed|evict|insufficient|retry|ignor|uncaught|terminat|diagnostics|exit/i;

/** Text with no level that states an error, as shells, launchers and schedulers print it. */
export const STATES_ERROR = anyOf(
  [
    /^\W{0,4}(?:\w+ ){0,2}(?:[Ee]rror|ERROR|[Ff]atal|FATAL|FAILED|Failure|panic)(?::| in | at | while | (?:has )?occurred| running| from| -|$)/,
    /^\W{0,4}(?:Error|Failed to|failed to launch|Could not|Cannot|Unable to|Exception (?:in|while|thrown|occurred)|An error (?:occurred|was))\b/,
    /(?:^|(?:failed|[Ee]rror): )\[[A-Z][A-Z\d]*_[A-Z\d_.]+\] |\bSQLSTATE: ?\w{5}\b/,
    /\S: line \d+: \S+: [A-Z]|command not found|No such file or directory|Permission denied|Segmentation fault|core dumped|^Killed\b|\d Killed\b/,
    /A fatal error has been detected|insufficient memory for the Java/,
    /\b(?:[Ff]ailed|exited|terminated) with (?:an? )?(?:error|exception|non-zero|(?:[Ee]xit ?)?(?:[Cc]ode|status):? -?[1-9])/,
    /^(?:Reason: +(?:OOMKilled|Error|Evicted)|Exit Code: +[1-9]|Status: +Failed)/,
  ],
  'm',
);

/** A task or an executor died, whatever the level of the line that says so. */
export const STATES_LOSS = anyOf([
  /Lost task |Lost executor|ExecutorLostFailure(?!=)|Exception in task (?:\d|\S+ in stage)|^Job \S+ failed|\.OutOfMemoryError/,
  /Container (?:killed|marked as failed|from a bad node|exited with a non-zero)|beyond (?:the )?\S+ memory limit/,
  /Removing executor \S+ with no recent heartbeats|exited with (?:exit )?code -?[1-9]/,
]);

/** A job, a query or the application ended in failure. */
export const STATES_END = anyOf([
  /Job aborted|aborting job|Exception in thread "?main|User class threw exception|User application exited with/,
  /Error initializing SparkContext|in thread \S+, stopping SparkContext|terminated with (?:error|exception)/,
  /[Ff]inal (?:app )?status: (?:FAILED|KILLED)|Application \S+ failed \S+ times|finished with failed status/,
  /Application diagnostics message|Exception in User Class|Error from Python:|Error in query:|Application has been killed/,
  /Cluster \S+ was terminated\. Reason/,
]);

/** How the INFO messages open that tell of a run's set-up, progress, hangs and ending. The rest is routine. */
export const NOTABLE_OPENING = anyOf([
  /Job \d+ (?:finished|failed|cancelled)|Got job|(?:Result|ShuffleMap)Stage \d+ \([^\n]{0,200}\) failed|Asked to cancel|Cancelling job/,
  /Final app status|Unregistering Appl|Application (?:report|status|diagnostics)|Diagnostics|Container (?:kill|mark|pre)/,
  /Successfully stopped Spark|SparkContext is stopping|Invoking stop|Driver commanded|Query \S[^\n]{0,300} was stopped|Received SIG|RECEIVED SIG/,
  /Retrying|Still (?:have|waiting)|Waiting (?:for|to)|Trying to|Failing over|Failed|Could not|Cannot|Unable|Exception|Error/,
  /Executor (?:updated|lost|\S+ (?:removed|on \S+ killed))|[Dd]ecommission|Mark BlockManagers|Completed container/,
  /Running Spark|Submitted app|Connected to Spark|Started daemon|Starting executor ID|ApplicationAttemptId/,
  /Will (?:request|allocate)|Default ResourceProfile|MemoryStore started|TID \d+ waiting|Thread \d+ spilling/,
]);

const TELLING = anyOf(
  [GRAVE, STATES_END, /Killed|Denied|Preempt|Decommission|[A-Z][a-z]{1,20}(?:Exception|Error)\b|Job \d+ f/],
  'g',
);

/** The words of a text that could make it more than one of a flood. */
export function tellingWords(text: string): string {
  return (
    text
      .match(TELLING)
      ?.join()
      .replace(/\d{4,}|Job \d+/g, '') ?? ''
  );
}
