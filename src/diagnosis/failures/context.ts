import type { PatternMatch } from './patterns.js';

// The query, its plan or a stream's position follow these headings. They stand there whatever went wrong.
export const QUOTED_QUERY = /== SQL\b|== (?:Physical|Parsed Logical) Plan|\nLogical Plan:|=== Streaming Query ===/;
const FLAG_OR_PATH = /^["'(=]*(?:-XX:|-D\w|--\w|\/[\w.-]+\/|[a-z][a-z\d]{1,9}:\/|[A-Z]:\\)/;
const ADVICE =
  /^(?:Consider|Try |Please|To (?:avoid|fix|solve|resolve|prevent|tolerate)|If (?:you|necessary|this|the)|You (?:can|may|might|should|could)|As a workaround|Otherwise|See |Note that|This (?:may|might|can|could) |Hint|Tip)/;
const SENTENCE_END = /[.!?]\s+(?=[A-Z])|\n/g;

/** Whether matched words report what happened, advise on it, or are merely part of a flag, a path or a query. */
export function contextOf({ text, start, end }: PatternMatch): 'report' | 'advice' | 'inert' {
  const before = text.slice(0, start);
  const matched = text.slice(start, end);
  const wordStart = Math.max(before.lastIndexOf(' '), before.lastIndexOf('\n')) + 1;
  if (wordStart < start && !/\s/.test(matched) && FLAG_OR_PATH.test(text.slice(wordStart, end))) return 'inert';
  // The end of a class name, such as org.apache.spark.sql.AnalysisException, reads like a setting.
  if (QUOTED_QUERY.test(before) || (before.endsWith('org.apache.') && /^spark\.\S+ /.test(matched))) return 'inert';
  const sentenceEnd = [...before.matchAll(SENTENCE_END)].at(-1);
  const sentenceStart = sentenceEnd ? sentenceEnd.index + sentenceEnd[0].length : 0;
  // A pattern that takes in the advice's own opening was written for that advice.
  return sentenceStart < start && ADVICE.test(text.slice(sentenceStart)) ? 'advice' : 'report';
}
