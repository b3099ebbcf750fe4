import { z } from 'zod';
import { category, confidence, id, words } from './fields.js';

const pattern = z.string().min(1).describe('An RE2 pattern. Its named groups become values.');

const clause = z.strictObject({
  message: pattern.describe('Matches one log message, or one exception of a chain as "its.Type: its message".'),
  frames: pattern.optional().describe('Must match a stack frame of the same chain too.'),
  chain: pattern.optional().describe('Must match the log message or some exception of the same chain too.'),
  on: z.enum(['driver', 'executor']).optional().describe('The process in which it must have happened.'),
  confidence: confidence.optional().describe("Replaces the rule's confidence for this clause."),
});

const unless = z.array(pattern).default([]).describe('A match anywhere in the same chain rules it out.');

const samples = z.strictObject({
  match: z.array(z.string()).min(1).describe('Log text for which this rule must give the first finding.'),
  miss: z.array(z.string()).min(1).describe('Text that comes close, for which it must not.'),
});

export const failureSchema = z.strictObject({
  id,
  category,
  role: z
    .enum(['cause', 'symptom', 'fallout'])
    .default('cause')
    .describe('A symptom is the answer only when no cause is in sight, and fallout only when nothing else is.'),
  confidence,
  title: words,
  explanation: words,
  retry: z.enum(['helps', 'may-help', 'will-fail']),
  match: z
    .array(z.union([pattern, clause]))
    .default([])
    .describe('Any one is enough.'),
  thrownIn: z
    .array(pattern)
    .default([])
    .describe('Places an error by the code that threw it. Of all rules, the one that knows the highest frame applies.'),
  effectOf: z
    .array(id)
    .default([])
    .describe('Rules and categories that bring this about. It gives way to them, wherever in the case they stand.'),
  priority: z.number().default(0).describe('Among rules of equal role and confidence, the higher one wins.'),
  fallback: z
    .boolean()
    .default(false)
    .describe(
      'Gives the words and treatments for errors that only their condition, their SQLSTATE or the examples place in its category.',
    ),
  tentative: z
    .boolean()
    .default(false)
    .describe('It goes by little, so the labelled examples may put the error in another category.'),
  unless,
  shows: z.record(z.string(), words).default({}).describe('Settings whose current value the message gives away.'),
  wants: z
    .enum(['driver-log', 'executor-log', 'event-log', 'cluster-events', 'thread-dump'])
    .optional()
    .describe('The one piece of evidence that would settle it.'),
  treatments: z.array(id).min(1).describe('Best first. The first three that fit are shown.'),
  samples,
});

export const harmlessSchema = z.strictObject({
  id,
  title: words,
  explanation: words,
  match: z.array(z.union([pattern, clause])).min(1),
  unless,
  traces: pattern
    .optional()
    .describe('The exceptions that its warnings come with. Any other that follows is a failure.'),
  samples,
});

export type FailureRule = z.output<typeof failureSchema>;
export type HarmlessRule = z.output<typeof harmlessSchema>;
export type Clause = z.output<typeof clause>;
