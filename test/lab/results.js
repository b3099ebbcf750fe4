import fs from 'node:fs';
import { join } from 'node:path';
import { LAB_DIR, PROJECT_DIR, SPARKS } from './environment.js';
import { SCENARIOS } from './scenarios.js';

const RESULTS_DIR = join(LAB_DIR, 'results');
const PAGE = join(PROJECT_DIR, 'docs/lab.md');
const MARK = '<!-- Written by `npm run lab -- table`, from here to the end. -->';
const MAJORS = Object.keys(SPARKS);
const SECTIONS = { failure: 'Failures', slow: 'Slow jobs', healthy: 'Healthy jobs' };
const COLUMNS = ['scenario', 'Spark', 'driver log', 'event log', 'both', 'treatment applied', 'result'];

export function saveResult(name, major, result) {
  fs.mkdirSync(RESULTS_DIR, { recursive: true });
  fs.writeFileSync(join(RESULTS_DIR, `${name}-${major}.json`), JSON.stringify(result));
}

function loadResult(name, major) {
  const file = join(RESULTS_DIR, `${name}-${major}.json`);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}

export function isMiss({ verdict, diagnoses }) {
  return !['cured', 'no alarm', 'not re-run'].includes(verdict) || !diagnoses.both.right;
}

/** One row of the table. */
export function describe(scenario, major, result) {
  const start = [scenario.name, SPARKS[major].version];
  if (!result?.diagnoses) return [...start, '', '', '', '', `**${result?.verdict ?? 'not run'}**`];
  const { driver, events, both } = result.diagnoses;
  const mark = ({ right, category }) => (right ? '✓' : category === 'none' ? '–' : `**${category}**`);
  const named = both.rule ? `${mark(both)} ${both.rule}` : mark(both);
  const treatments = result.rounds.map(describeRound).join('; then ');
  return [...start, mark(driver), mark(events), named, treatments, describeVerdict(scenario, result)];
}

function describeRound({ id, rank, settings }) {
  const applied = Object.entries(settings).map(([key, value]) => `\`${key}=${value}\``);
  return `${applied.join(' ') || `code: ${id}`}${rank > 0 ? ` (treatment ${rank + 1})` : ''}`;
}

function describeVerdict(scenario, result) {
  const { verdict, rounds } = result;
  const last = rounds.at(-1);
  const round = rounds.length > 1 ? ` in round ${rounds.length}` : '';
  const times = scenario.kind === 'slow' && last?.seconds ? `, ${last.before} s → ${last.seconds} s` : '';
  return isMiss(result) ? `**${verdict}${round}**${times}` : `${verdict}${round}${times}`;
}

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function summary() {
  const isRight = (input) => (result) => result.diagnoses?.[input].right;
  const isCured = (result) => result.verdict === 'cured';
  const isCuredAtOnce = (result) => isCured(result) && result.rounds.length === 1 && result.rounds[0].rank === 0;
  const measures = [
    ['Failures named from the driver log', 'failure', isRight('driver')],
    ['Failures named from the event log', 'failure', isRight('events')],
    ['Failures named from both', 'failure', isRight('both')],
    ['Slow jobs named from the driver log', 'slow', isRight('driver')],
    ['Slow jobs named from the event log', 'slow', isRight('events')],
    ['Slow jobs named from both', 'slow', isRight('both')],
    ['Healthy jobs with no alarm', 'healthy', (result) => result.verdict === 'no alarm'],
    ['Curable by a setting: cured by the first treatment', 'setting', isCuredAtOnce],
    ['Curable by a setting: cured within two rounds', 'setting', isCured],
    ['Curable by code: cured within two rounds', 'code', isCured],
  ];
  const rows = measures.map(([label, group, holds]) => {
    const scenarios = SCENARIOS.filter(({ kind, cure }) => kind === group || cure === group);
    const passed = (major) => scenarios.filter(({ name }) => holds(loadResult(name, major) ?? {})).length;
    return [label, ...MAJORS.map((major) => `${passed(major)} of ${scenarios.length}`)];
  });
  const header = ['', ...MAJORS.map((major) => `Spark ${SPARKS[major].version}`)];
  return table(header, [
    ...rows,
    adviceRow('Settings accepted', 'settings'),
    adviceRow('Snippets that run', 'snippets'),
  ]);
}

function adviceRow(label, part) {
  const cells = MAJORS.map((major) => {
    const all = loadResult('advice', major)?.[part];
    if (!all) return 'not run';
    const tried = all.filter(({ skipped }) => !skipped);
    return `${tried.filter(({ error }) => !error).length} of ${tried.length} (${all.length - tried.length} not tried)`;
  });
  return [label, ...cells];
}

function adviceLeftOver() {
  const rows = MAJORS.flatMap((major) => {
    const { settings = [], snippets = [] } = loadResult('advice', major) ?? {};
    return [...settings, ...snippets]
      .filter(({ skipped, error }) => skipped ?? error)
      .map(({ owner, name, skipped, error }) => [
        owner,
        `\`${name}\``,
        skipped ?? `**fails on Spark ${major}**: ${error}`,
      ]);
  });
  const distinct = new Map(rows.map((row) => [row.join(), row]));
  return table(['offered by', 'setting or snippet', 'why'], [...distinct.values()]);
}

export function writeResultsPage() {
  const sections = Object.entries(SECTIONS).map(([kind, title]) => {
    const rows = SCENARIOS.filter((scenario) => scenario.kind === kind).flatMap((scenario) =>
      MAJORS.map((major) => describe(scenario, major, loadResult(scenario.name, major))),
    );
    return `### ${title}\n\n${table(COLUMNS, rows)}`;
  });
  const [written] = fs.readFileSync(PAGE, 'utf8').split(MARK);
  const parts = [written + MARK, summary(), ...sections, `### Advice that was not proved\n\n${adviceLeftOver()}`];
  fs.writeFileSync(PAGE, `${parts.join('\n\n')}\n`);
}
