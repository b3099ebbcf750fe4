import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { advance, view } from '../../src/dialogue/index.js';
import { evidenceFrom, rulebook, talk } from './conversation.js';

const heapLog = await evidenceFrom(
  '25/01/05 03:10:00 WARN TaskSetManager: Lost task 7.0 in stage 4.0 (TID 91) (node3 executor 2): java.lang.OutOfMemoryError: Java heap space\n',
);
const quietLog = await evidenceFrom('25/01/05 03:10:00 INFO SparkContext: Running Spark version 3.5.1\n');
const labels = ({ choices }) => choices.map(({ label }) => label);
const atMemoryFigure = () => talk('executor OOM on EMR').say('java heap space', 'many');

describe('opening', () => {
  test('with no words, it shows the menu', () => {
    expect(talk().step.kind).toBe('symptoms');
    expect(talk('Hi, can you help me?').step.text).toBe(talk().step.text);
    expect(talk().click('symptom:nulls').step.symptom).toBe('nulls');
  });

  test.each(rulebook.symptoms.map(({ id }) => id))('the id %s opens its tree', (id) => {
    expect(talk(id).step).toMatchObject({ kind: 'question', symptom: id });
  });

  test('vague words get the likeliest symptoms, and none of those gets the menu', () => {
    const conversation = talk('something odd with the executors');
    expect(conversation.step.choices.filter(({ role }) => role === 'answer')).toHaveLength(3);
    expect(conversation.click('none').step).toMatchObject({ text: talk().step.text });
  });

  test('what the opening words settle is not asked, and it says so', () => {
    const { step } = talk('executors hit java heap space on EMR, always the same task');
    expect(step.treatment.id).toBe('filter-hot-key');
    expect(step.notes).toHaveLength(2);
    expect(atMemoryFigure().step.kind).toBe('numbers');
  });

  test('a denied word settles nothing', () => {
    expect(talk('driver oom and we never collect').step.kind).toBe('question');
  });

  test('where the job works is not taken for where it fails', () => {
    expect(talk('executor oom, works on my laptop').state.progress.told.platform).toBeNull();
  });
});

describe('questions', () => {
  test('Not sure asks for the platform once, says where to look there, and lets the user go on', () => {
    const conversation = talk('executor-oom').click('not-sure').say('we are on EKS');
    expect(conversation.step.help).toContain('kubectl logs');
    expect(conversation.click('skip').step.text).toContain('same one or two tasks');
  });

  test('Back returns to a question that was skipped, and it stays open', () => {
    const conversation = talk('driver oom on collect');
    expect(conversation.step.kind).toBe('treatment');
    expect(conversation.click('back').step.kind).toBe('question');
    expect(conversation.say('broadcast').step.treatment.id).toBe('stop-auto-broadcast');
  });

  test.each(['2', 'An executor', 'executor', "it's the executors I think"])('"%s" answers, unaddressed', (reply) => {
    expect(talk('oom').overhear(reply).step.symptom).toBe('executor-oom');
  });

  test.each([
    'I will pull the driver logs after lunch',
    'did anyone restart the driver?',
    'driver?',
    'not the driver',
    'thanks',
    '7',
  ])('a colleague saying "%s" changes nothing', (remark) => {
    const conversation = talk('oom');
    const before = conversation.state;
    expect(conversation.overhear(remark)).toMatchObject({ outcome: 'ignored', state: before });
  });

  test.each([
    ['slow', 'the last couple tasks never finish'],
    ['stragglers', 'they have way more data'],
    ['streaming-lag', 'getting worse over time'],
    ['slow-join', 'both are huge'],
    ['', 'the driver ran out of heap'],
  ])('in "%s", "%s" is an answer even without a mention', (opening, reply) => {
    expect(talk(opening).overhear(reply).outcome).toBe('moved');
  });

  test.each(['can you check the driver', 'it was the driver last week', 'good morning all'])(
    '"%s" is left for colleagues, under a question or the menu',
    (remark) => {
      expect(talk('oom').overhear(remark).outcome).toBe('ignored');
      expect(talk('').overhear(remark).outcome).toBe('ignored');
    },
  );

  test('words that it cannot place keep the question open', () => {
    const { step } = talk('oom').say('purple bananas');
    expect(step).toMatchObject({ symptom: 'oom', notes: [expect.stringContaining('did not catch')] });
  });

  test('a question with several true answers comes back without the one that was tried', () => {
    const conversation = talk('slow-join').click('option:cartesian').click('still-failing');
    expect(conversation.step.kind).toBe('question');
    expect(conversation.step.choices.map(({ id }) => id)).not.toContain('option:cartesian');
  });

  test('a topic can be asked about on the way', () => {
    const conversation = talk('oom').say('what is a shuffle?');
    expect(conversation.step).toMatchObject({ kind: 'topic', title: 'The shuffle' });
    expect(conversation.click('resume').step.text).toBe(talk('oom').step.text);
  });
});

describe('words on the way', () => {
  const atTreatment = () => talk('driver oom on collect');

  test.each([
    ['done, but it is still dying', 'convert-with-arrow', 1],
    ["we can't afford that", 'convert-with-arrow', 0],
    ['no idea', 'keep-data-off-driver', 0],
    ['how do I run that?', 'keep-data-off-driver', 0],
    ['hello', 'keep-data-off-driver', 0],
  ])('"%s" at a treatment leads to %s', (words, id, tried) => {
    const { step, state } = atTreatment().say(words);
    expect([step.treatment.id, state.progress.tried.length]).toEqual([id, tried]);
  });

  test('the step beneath a topic, or beneath the platform question, can still be answered', () => {
    expect(atTreatment().say('what is spill?', 'that fixed it').step.kind).toBe('closed');
    expect(talk('oom').click('not-sure').overhear('driver').step.symptom).toBe('driver-oom');
  });

  test('a topic can be asked again for another platform', () => {
    expect(talk('where are my executor logs on EKS?').say('and on EMR?').step.text).toContain('S3 log folder');
  });

  test('a setting that was mentioned is not asked for', () => {
    const { step } = talk('executor oom on yarn with --executor-memory 6g').say('heap', 'many');
    expect(step.treatment.settings).toEqual({ 'spark.executor.memory': '12g' });
  });

  test('a value that rests on an assumption says so, and can be corrected', () => {
    const conversation = talk('executors oomkilled on yarn').say('no', '8g');
    expect(conversation.step.help).toContain('spark.executor.memoryOverhead=');
    const { step } = conversation.overhear('spark.executor.memoryOverhead=4g');
    expect(step).toMatchObject({ help: undefined, treatment: { settings: { 'spark.executor.memoryOverhead': '8g' } } });
  });
});

describe('clicks', () => {
  test('a double click, or the slower of two people, moves nothing', () => {
    const conversation = talk('nulls').click('option:cast');
    const { turn } = conversation.step;
    const { state } = conversation.click('still-failing', turn);
    expect(conversation.click('still-failing', turn)).toMatchObject({ outcome: 'stale', state });
  });

  test('a choice that the step does not offer is refused', () => {
    expect(talk('oom').click('fixed').outcome).toBe('stale');
  });
});

describe('treatments', () => {
  test.each([
    ['8g', '16g'],
    ['8', '16g'],
    ['about 6 GB I think', '12g'],
    ['4096', '8g'],
    ['1.5 gigs', '3g'],
  ])('a heap of "%s" is doubled to %s', (reply, doubled) => {
    expect(atMemoryFigure().overhear(reply).step.treatment.settings).toEqual({ 'spark.executor.memory': doubled });
  });

  test.each([['100 GB and 64 cores'], ['64, 100g'], ['16 x 4', '100GB']])(
    'partitions are sized from %s',
    (...replies) => {
      const { step } = atMemoryFigure().say('8g', 'still failing', ...replies);
      expect(step.treatment.settings).toEqual({ 'spark.sql.shuffle.partitions': '832' });
    },
  );

  test.each(['0', '-4g', 'back in 10 minutes', 'is it 8g?'])('"%s" is not taken for a heap', (remark) => {
    expect(atMemoryFigure().overhear(remark).outcome).toBe('ignored');
  });

  test('with no numbers, it says how to work the value out', () => {
    const { step } = atMemoryFigure().click('not-sure').click('skip');
    expect(step.treatment.unsized).toHaveProperty(['spark.executor.memory']);
  });

  test('the platform decides the treatment', () => {
    const { step } = talk('executor oom on databricks').say('heap', 'many');
    expect(step.treatment.id).toBe('larger-workers');
  });

  test('code comes in the language asked for', () => {
    expect(talk('driver oom on collect').click('language:scala').step.treatment.code.language).toBe('scala');
  });

  test('"That fixed it" closes the case, and Back reopens it', () => {
    const conversation = talk('driver oom on collect').overhear('that worked, thanks!');
    expect(conversation.step).toMatchObject({ kind: 'closed', fixedBy: { id: 'keep-data-off-driver' } });
    expect(conversation.click('back').step.kind).toBe('treatment');
  });

  test.each(["didn't work", 'no luck', 'nope, still failing', 'not fixed'])('"%s" moves to the next', (reply) => {
    expect(talk('driver oom on collect').overhear(reply).state.progress.tried).toHaveLength(1);
  });

  test('news of another symptom changes course', () => {
    const conversation = talk('driver oom on collect').say('still failing but now with no space left on device');
    expect(conversation.step.symptom).toBe('disk-space');
    expect(conversation.state.progress.tried).toHaveLength(1);
  });
});

describe('evidence', () => {
  test('it settles the questions that it answers', () => {
    const conversation = talk('oom on yarn').send(heapLog);
    expect(conversation.step.symptom).toBe('executor-oom');
    const notes = [];
    while (conversation.step.kind !== 'question') {
      const choice = labels(conversation.step).includes('Skip this') ? 'skip' : 'not-sure';
      notes.push(...conversation.click(choice).step.notes);
    }
    expect(conversation.step.text).not.toContain('What does the error say');
    expect(notes.join()).toContain('Going by the evidence');
  });

  test('it changes branch when it points elsewhere', () => {
    const { step } = talk('nulls').send(heapLog);
    expect(step).toMatchObject({ symptom: 'executor-oom', notes: [expect.stringContaining('changing course')] });
  });

  test('a guess settles nothing', () => {
    const findings = [{ ...heapLog.report.findings[0], confidence: 'low' }];
    const guess = { ...heapLog, report: { ...heapLog.report, findings } };
    expect(talk().send(guess).step.text).toBe(talk('oom').step.text);
    expect(talk('driver-oom').send(guess).step.symptom).toBe('driver-oom');
  });

  test('a bare OutOfMemoryError does not outvote the user', async () => {
    const bare = await evidenceFrom('java.lang.OutOfMemoryError: Java heap space\n');
    expect(talk('executor-oom').send(bare).step.symptom).toBe('executor-oom');
    expect(talk('oom').send(bare).step.symptom).toBe('oom');
  });

  test("a finding's rule settles a question that its category does not", async () => {
    const conversation = talk().send(await evidenceFrom('org.apache.spark.SparkException: Task not serializable\n'));
    while (conversation.step.kind === 'treatment') conversation.click('still-failing');
    expect(conversation.state.progress.answers).toEqual({ 'serialization/message': ['closure'] });
  });

  test('a log that shows nothing leaves the question open', () => {
    const { step } = talk('nulls').send(quietLog);
    expect(step).toMatchObject({ text: talk('nulls').step.text, notes: [expect.stringContaining('settles nothing')] });
  });

  test.each([true, false])("a finding's treatments are not shown again (failed: %s)", (failed) => {
    const [finding] = heapLog.report.findings;
    const shown = finding.treatments.map(({ id }) => id);
    const conversation = talk().send({ type: 'finding', finding, app: heapLog.app, shown, failed });
    expect(conversation.state.progress.tried.map(({ id }) => id)).toEqual(failed ? shown : []);
    while (conversation.step.kind !== 'hand-over') {
      expect(shown).not.toContain(conversation.step.treatment?.id);
      const { choices } = conversation.step;
      conversation.click(['skip', 'none', 'not-sure'].find((id) => choices.some((choice) => choice.id === id)));
    }
  });
});

test('the hand-over note has the symptom, the evidence, what was tried and what is ruled out', () => {
  const { note } = atMemoryFigure().say('8g', 'still failing').send(heapLog).send({ type: 'hand-over' }).step;
  expect(note).toMatchObject({
    symptom: 'Executors run out of memory',
    application: 'runs on EMR',
    evidence: [expect.stringContaining('driver.log:1'), 'Read driver.log'],
    tried: ['Give each executor more heap (spark.executor.memory=16g)'],
  });
  expect(note.ruledOut).toContain('One oversized partition');
});

test('a skipped question rules nothing out', () => {
  expect(talk('nulls').click('not-sure').click('skip').click('hand-over').step.note.ruledOut).toEqual([]);
});

describe('under a rulebook that has changed', () => {
  const { state } = talk('nulls').click('option:join');

  test('a question whose answer is gone is asked again', () => {
    const changed = structuredClone(rulebook);
    const [question] = changed.symptoms.find(({ id }) => id === 'nulls').questions;
    question.options = question.options.filter(({ id }) => id !== 'join');
    expect(view(state, changed).text).toBe(question.ask);
  });

  test('a tree that is gone gives the menu', () => {
    const changed = { ...rulebook, symptoms: rulebook.symptoms.filter(({ id }) => id !== 'nulls') };
    expect(advance(state, { type: 'choose', choice: 'still-failing', turn: state.turn }, changed)).toMatchObject({
      outcome: 'stale',
      step: { kind: 'symptoms' },
    });
  });
});

test('any run of clicks and words leaves a way on, a small state, and none of the words in it', async () => {
  const action = fc.oneof({ arbitrary: fc.nat(), weight: 4 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 });
  const property = fc.property(fc.array(action, { maxLength: 40, size: 'max' }), (actions) => {
    const conversation = talk();
    for (const next of actions) {
      const { choices } = conversation.step;
      if (typeof next === 'string') conversation.say(`${next} hunter2`);
      else expect(conversation.click(choices[next % choices.length].id).outcome).toBe('moved');
      expect(conversation.step.choices.length).toBeGreaterThan(0);
    }
    const stored = JSON.stringify(conversation.state);
    expect(stored).not.toContain('hunter2');
    expect(stored.length).toBeLessThan(50_000);
  });
  await fc.assert(property, { seed: 6, numRuns: 50 });
});
