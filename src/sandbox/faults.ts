export interface Failure {
  status: number;
  /** Slack did the work, and only its answer failed. */
  afterEffect?: boolean;
}

/** What a test can make go wrong. A step is a Web API method, or "download". */
export class Faults {
  /** Every event is delivered twice under one ID. */
  duplicateEvents = false;
  /** Downloads give the sign-in page, as they do without the files:read scope. */
  signInPage = false;
  private readonly failures = new Map<string, Failure[]>();
  private readonly holds = new Map<string, Promise<void>>();

  /** Makes the next calls of a step fail, one for each failure given. */
  fail(step: string, ...failures: Failure[]): void {
    this.failures.set(step, failures);
  }

  /** Keeps every call of a step waiting until the returned function is called. */
  hold(step: string): () => void {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.holds.set(step, promise);
    return resolve;
  }

  async before(step: string): Promise<Failure | undefined> {
    await this.holds.get(step);
    return this.failures.get(step)?.shift();
  }
}
