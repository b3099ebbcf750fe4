// What Spark names as the call site when Python, reflection or a thread pool made the call.
const PLUMBING_FILE =
  /^(?:\w*MethodAccessorImpl|DirectMethodHandleAccessor|Method|CompletableFuture|FutureTask|ThreadPoolExecutor|Thread|Executors)\.java$|^<unknown>$|^(?:Python|SerDe)\w+\.scala$/;
const LIBRARY_FRAME =
  /^(?:org\.apache\.spark\.(?!examples\.)|scala\.|java\.|javax\.|jdk\.|sun\.|py4j\.|com\.databricks\.|io\.delta\.)/;
const MAX_FRAME = 500;

/** The job's own file and line, from Spark's short call site or else from its stack. */
export function locationOf(shortForm: string | null, stack?: unknown): string | null {
  const frames = typeof stack === 'string' ? stack.split('\n') : [];
  const named = fileAndLine(shortForm?.split(' at ').slice(1).at(-1));
  const isLibraryCode = named && frames.some((frame) => LIBRARY_FRAME.test(frame) && frame.endsWith(`(${named})`));
  if (named && !isLibraryCode) return named;

  const ownFrame = frames.find(
    (frame) => frame.length < MAX_FRAME && frame.endsWith(')') && !LIBRARY_FRAME.test(frame),
  );
  return fileAndLine(ownFrame?.slice(ownFrame.lastIndexOf('(') + 1, -1));
}

function fileAndLine(place: string | undefined): string | null {
  const [, file, line] = /(?:^|[/\\])([\w<][\w.<>$ -]*):([1-9]\d*)$/.exec(place ?? '') ?? [];
  return file && !PLUMBING_FILE.test(file) ? `${file}:${line}` : null;
}
