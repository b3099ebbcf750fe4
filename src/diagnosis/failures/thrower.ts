import type { Incident } from '../../ingest/textlog/incident.js';
import type { FailureRule } from '../../rulebook/failure.js';
import { searchChain, type Target } from './match.js';
import { search, subjectOf } from './patterns.js';
import { framesToOwnCode, OWN_CODE, throwerFrames } from './thrown-at.js';

/** The rule that knows the code from which an error came. */
export function ruleForThrower(target: Target, rules: FailureRule[]): FailureRule | undefined {
  for (const place of placesOf(target.incident)) {
    const subject = subjectOf(place, `<${target.incident.origin ?? 'anywhere'}> ${place}`);
    const rule = rules.find(
      ({ thrownIn, unless }) =>
        thrownIn.some((pattern) => search(pattern, subject)) && !unless.some((pattern) => searchChain(pattern, target)),
    );
    if (rule) return rule;
  }
  return undefined;
}

/** With no trace, the logger. */
function placesOf(incident: Incident): string[] {
  const frames = throwerFrames(incident);
  if (frames.length === 0) return incident.logger ? [`<logger> ${incident.logger}`] : [];
  return framesToOwnCode(frames)?.concat(OWN_CODE) ?? frames;
}
