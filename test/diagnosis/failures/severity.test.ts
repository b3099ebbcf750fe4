import { describe, expect, test } from 'vitest';
import { log } from '../../ingest/textlog/read.js';
import { find, FRAME, uncaught } from './small-rulebook.js';

const GUESSED = `java.lang.IllegalStateException: closed\n${FRAME}`;
const KNOWN = `java.lang.ClassNotFoundException: Rates\n${FRAME}`;
const WENT_ON = log('INFO', 'CodeGenerator: Code generated in 14 ms');
const caught = (level, words = 'Failed to count') => log(level, `Stats: ${words}`);

describe('a trace that a logger caught', () => {
  test.each([
    ['as a warning, before the log goes on', [caught('WARN'), GUESSED, WENT_ON]],
    ['and says that it ignores', [caught('ERROR', 'Ignoring error'), GUESSED]],
    ['and falls back from', [caught('ERROR', 'Failed to count, falling back to a scan'), GUESSED]],
  ])('raises no alarm when only a guess places it, %s', (_, lines) => {
    expect(find(...lines)).toMatchObject([{ rule: 'catch-all', severity: 'info' }]);
  });

  test.each([
    ['is the last word', 'warning', [caught('WARN'), GUESSED]],
    ['is a known cause', 'warning', [caught('WARN'), KNOWN, WENT_ON]],
    ['was logged as an error', 'error', [caught('ERROR'), GUESSED, WENT_ON]],
    ['keeps coming back', 'warning', [...Array(3).fill(`${caught('WARN')}\n${GUESSED}`), WENT_ON]],
  ])('still does when it %s', (_, severity, lines) => {
    expect(find(...lines)[0].severity).toBe(severity);
  });
});

describe("a first attempt that the program's own loop logged", () => {
  const attempt = (words) => `${log('ERROR', `Loader: ${words} failed`)}\n${KNOWN}`;
  const stopped = log('INFO', 'SparkContext: Successfully stopped SparkContext');

  test.each([stopped, 'INFO:py4j.clientserver:Closing down clientserver connection'])('passed before "%s"', (end) => {
    expect(find(attempt('attempt 1'), end)[0].severity).toBe('info');
  });

  test.each([
    ['a second one failed too', [attempt('attempt 1'), attempt('attempt 2'), stopped]],
    ['it was the only one allowed', [attempt('attempt 1 of 1'), stopped]],
    ['the log ends there', [attempt('attempt 1')]],
    ['the program then died', [attempt('attempt 1'), uncaught('java.lang.IllegalStateException: closed'), stopped]],
  ])('stands when %s', (_, lines) => {
    expect(find(...lines)[0]).toMatchObject({ rule: 'class', severity: 'error' });
  });
});

test('a wait for the ResourceManager is over once it answers', () => {
  const retry = log('INFO', 'Client: rm1 does not answer');
  const answered = log('INFO', 'Client: Requesting a new application from cluster with 12 NodeManagers');
  expect(find(retry)[0].severity).toBe('warning');
  expect(find(retry, answered)[0].severity).toBe('info');
});

test('a printed line that says something failed is never passed as fine', () => {
  expect(find('Gateway: Unable to submit this request')).toMatchObject([{ category: 'unknown', severity: 'error' }]);
  expect(find('404 - catalog lake', FRAME)).toMatchObject([{ category: 'unknown', severity: 'error' }]);
  expect(find('Root mean squared error on test data = 0.19')).toEqual([]);
});
