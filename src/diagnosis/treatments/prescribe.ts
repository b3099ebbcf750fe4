import { type AppFacts, type Platform, runsOn } from '../../ingest/app-facts.js';
import { existsIn } from '../../rulebook/spark-settings.js';
import { isAtLeast } from '../../rulebook/spark-version.js';
import { fill, missingValues, type Values } from '../../rulebook/template.js';
import type { TreatmentRule } from '../../rulebook/treatment.js';
import type { Treatment } from '../report.js';
import { currentValue, Figures, isSameValue } from './figures.js';
import { FORMULAS } from './formulas.js';
import { providersOf } from './providers.js';

type Settings = Pick<Treatment, 'settings' | 'current' | 'unsized' | 'needs'>;

// Values come from logs, and code gets pasted: only a value that no language can read as syntax may enter it.
const INERT_VALUE = /^[\w/][\w./:@=+-]*$/;

/** Words and sizes a treatment for one run. Undefined when it does not fit that run, or is already applied. */
export function prescribe(rule: TreatmentRule, app: AppFacts, found: Values): Treatment | undefined {
  const values: Values = {
    appId: app.id ?? undefined,
    sparkVersion: app.sparkVersion ?? undefined,
    ...providersOf(found, app.sparkVersion),
    ...found,
  };
  if (!fits(rule, app, values)) return undefined;

  const settings = sizeSettings(rule, app, values);
  const changesNothing = Object.keys({ ...settings.settings, ...settings.unsized }).length === 0;
  if (changesNothing && Object.keys(rule.settings).length > 0) return undefined;

  return {
    id: rule.id,
    kind: rule.kind,
    title: fill(rule.title, values),
    detail: rule.detail && fill(rule.detail, values),
    ...settings,
    code: chooseCode(rule, app, values),
    risk: rule.risk && fill(rule.risk, values),
    verify: rule.verify && fill(rule.verify, values),
  };
}

function fits({ only, settings }: TreatmentRule, { platform, sparkVersion }: AppFacts, values: Values): boolean {
  const isOn = (platforms: Platform[]): boolean => platforms.some((target) => runsOn(platform, target));
  if (only.platforms && !isOn(only.platforms)) return false;
  if (only.exceptPlatforms && isOn(only.exceptPlatforms)) return false;
  if (only.since && sparkVersion && !isAtLeast(sparkVersion, only.since)) return false;
  if (only.before && (!sparkVersion || isAtLeast(sparkVersion, only.before))) return false;
  if (only.values?.some((name) => values[name] === undefined)) return false;
  return Object.keys(settings).every((key) => existsIn(key, sparkVersion));
}

function sizeSettings(rule: TreatmentRule, app: AppFacts, values: Values): Settings {
  const result: Settings = { settings: {}, current: {}, unsized: {}, needs: [] };
  for (const [key, wanted] of Object.entries(rule.settings)) {
    const figures = new Figures(app, values);
    const formula = typeof wanted === 'object' ? FORMULAS[wanted.formula] : undefined;
    const template = typeof wanted === 'object' ? formula?.compute(figures, key)?.toString() : String(wanted);
    if (formula && figures.missing.size > 0) {
      result.unsized[key] = formula.inWords;
      result.needs = [...new Set([...result.needs, ...figures.missing])];
    } else if (template !== undefined && missingValues(template, values).length === 0) {
      const value = fill(template, values);
      const now = currentValue(key, app);
      if (now !== undefined && isSameValue(key, now, value)) continue;
      result.settings[key] = value;
      if (now !== undefined) result.current[key] = now;
    }
  }
  return result;
}

function chooseCode({ code }: TreatmentRule, app: AppFacts, values: Values): Treatment['code'] {
  const inert = Object.fromEntries(Object.entries(values).filter(([, value]) => INERT_VALUE.test(String(value))));
  const preferred = app.language === 'scala' || app.language === 'sql' ? app.language : 'python';
  for (const language of [preferred, 'python', 'sql', 'scala', 'shell'] as const) {
    const template = code[language];
    if (template && missingValues(template, inert).length === 0) return { language, text: fill(template, inert) };
  }
  return undefined;
}
