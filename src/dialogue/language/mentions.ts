import type { AppFacts, Language, Platform } from '../../ingest/app-facts.js';
import type { Rulebook } from '../../rulebook/rule-file.js';
import { questionKey } from '../agenda.js';
import { spellOutProportions } from './proportions.js';
import { indexOfPhrase, MAX_TEXT_LENGTH, stemsOf } from '../../learning/words.js';

const NEGATION_REACH = 3;
const NEGATIONS = new Set(['no', 'not', 'never', 'without', 'nor']);

// The first match wins: EMR on EKS behaves as Kubernetes, and a job anywhere can read the Glue catalog.
const PLATFORM_WORDS: [Platform, RegExp][] = [
  ['databricks', /\b(databricks|dbx|dbr)\b/i],
  ['kubernetes', /\b(kubernetes|k8s|kube|kubectl|eks|gke|aks|openshift|pods?|spark[- ]operator)\b/i],
  ['emr', /\bemr\b/i],
  ['glue', /\bglue\b(?! (data )?(catalog|metastore|table))/i],
  ['dataproc', /\bdataproc\b/i],
  ['synapse', /\bsynapse\b/i],
  ['yarn', /\b(yarn|cloudera|cdh|cdp|hdp|hdinsight)\b/i],
  ['standalone', /\bstand-?alone\b/i],
  ['local', /\b(local mode|(on )?my (laptop|macbook|machine)|one machine)\b|\blocal\[/i],
];
const WORKS_THERE = /\b(works?|worked|fine|ok|passes|not|unlike) (on|in|with) (my )?\w+/gi;

const LANGUAGE_WORDS: [Language, RegExp][] = [
  ['python', /\b(pyspark|python|pandas)\b/i],
  ['scala', /\bscala\b/i],
  ['sql', /\b(spark[- ]?sql|in sql)\b/i],
];

// Only sizes, counts and times are taken, so no secret can enter the state this way.
const SETTING =
  /\b(spark\.[\w.]{0,60}(?:memory|Overhead|cores|partitions|imeout|Size|Bytes))`?(?: ?= ?| is | to | )(\d{1,12}[a-z]{0,3})\b/g;
const SUBMIT_FLAG =
  /\b(executor|driver)[- ](memory|cores)(?:=| is | to | of | at | )(\d{1,4} ?gb?|(?<=cores.{1,4})\d{1,2}\b)/gi;

/** Whether the text is `key=value` and nothing else. */
export function isOnlyASetting(text: string): boolean {
  return Object.keys(settingsIn(text)).length > 0 && !/\w/.test(text.replace(SETTING, ''));
}

function settingsIn(text: string): Record<string, string> {
  const flags = [...text.toLowerCase().matchAll(SUBMIT_FLAG)].map(([, role, kind, value = '']) => [
    `spark.${role}.${kind}`,
    kind === 'memory' ? `${Number.parseInt(value, 10)}g` : value,
  ]);
  return Object.fromEntries([...flags, ...[...text.matchAll(SETTING)].map(([, key, value]) => [key, value])]);
}

export function platformIn(text: string): Platform | undefined {
  const trouble = text.replace(WORKS_THERE, '');
  return PLATFORM_WORDS.find(([, pattern]) => pattern.test(trouble))?.[0];
}

/** What was `told` before, with the platform, language, Spark version and settings that the text names. */
export function factsIn(text: string, told: AppFacts): AppFacts {
  return {
    ...told,
    conf: { ...told.conf, ...settingsIn(text.slice(0, MAX_TEXT_LENGTH)) },
    platform: platformIn(text) ?? told.platform,
    language: LANGUAGE_WORDS.find(([, pattern]) => pattern.test(text))?.[0] ?? told.language,
    sparkVersion: /spark v?([1-4]\.\d(?:\.\d{1,2})?)\b/i.exec(text)?.[1] ?? told.sparkVersion,
  };
}

/** The options that the text gives away, for every question of every tree. */
export function answersIn(text: string, { symptoms }: Rulebook): Record<string, string[]> {
  const stems = stemsOf(spellOutProportions(text));
  const answers: Record<string, string[]> = {};
  for (const symptom of symptoms) {
    for (const question of symptom.questions) {
      const named = question.options.filter(({ says }) => says.some((phrase) => affirms(stems, phrase)));
      const isClear = named.length === 1 || (named.length > 1 && question.several);
      if (isClear) answers[questionKey(symptom, question)] = named.map(({ id }) => id);
    }
  }
  return answers;
}

/** Whether the phrase is there with no "not" just before it. */
export function affirms(stems: string[], phrase: string): boolean {
  const start = indexOfPhrase(stems, stemsOf(phrase));
  return start >= 0 && !stems.slice(Math.max(start - NEGATION_REACH, 0), start).some((word) => NEGATIONS.has(word));
}
