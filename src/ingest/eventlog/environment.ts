import type { AppFacts, Language, Platform } from '../app-facts.js';
import type { EnvironmentUpdate } from './events.js';
import { textOf, textsOf } from './fields.js';

const MAX_SETTINGS = 1000;
const MAX_VALUE = 2500;

// Keys that the platform itself sets. Open-source Delta Lake has spark.databricks.delta keys, so those prove nothing.
const VENDOR_KEYS: [Platform, RegExp][] = [
  ['databricks', /^spark\.databricks\.(?:clusterUsageTags\.|cloudProvider$|workspaceUrl$)/],
  ['glue', /^spark\.glue\./],
  ['synapse', /^spark\.synapse\./],
  ['dataproc', /^spark\.dataproc\./],
];

const MASTERS: [Platform, RegExp][] = [
  ['kubernetes', /^k8s:/],
  ['yarn', /^yarn/],
  ['standalone', /^(?:spark:|local-cluster)/],
  ['local', /^local/],
];

const APP_IDS: [Platform, RegExp][] = [
  ['yarn', /^application_\d+_\d+$/],
  ['standalone', /^app-\d{14}-\d+/],
  ['kubernetes', /^spark-[0-9a-f]{32}$/],
  ['local', /^local-\d+$/],
];

const COMMANDS: [Language, RegExp][] = [
  ['python', /pyspark-shell|PythonRunner|\.py(?:\s|$)/],
  ['r', /sparkr-shell|RRunner|\.R(?:\s|$)/],
  ['sql', /SparkSQLCLIDriver|HiveThriftServer2/],
  ['scala', /--class |spark-shell/],
];

export function environmentFacts(event: EnvironmentUpdate): Pick<AppFacts, 'conf' | 'confComplete' | 'language'> {
  const settings = Object.entries(event['Spark Properties'] ?? {}).filter(([key]) => key.startsWith('spark.'));
  const conf = textsOf(Object.fromEntries(settings), MAX_SETTINGS, MAX_VALUE);
  const command = textOf(event['System Properties']?.['sun.java.command'], MAX_VALUE * 10);
  // Only PySpark spells this default with a capital.
  const isPython = conf['spark.rdd.compress'] === 'True' || conf['spark.yarn.isPython'] === 'true';
  return {
    conf,
    confComplete: settings.length > 0 && settings.length <= MAX_SETTINGS,
    language: isPython ? 'python' : firstMatch(COMMANDS, command),
  };
}

export function platformOf({
  id,
  sparkVersion,
  conf,
}: Pick<AppFacts, 'id' | 'sparkVersion' | 'conf'>): Platform | null {
  const keys = Object.keys(conf);
  const vendor = VENDOR_KEYS.find(([, pattern]) => keys.some((key) => pattern.test(key)))?.[0];
  if (vendor) return vendor;

  const manager = firstMatch(MASTERS, conf['spark.master']) ?? firstMatch(APP_IDS, id);
  const isEmr = sparkVersion?.includes('-amzn') || keys.some((key) => key.startsWith('spark.emr'));
  // Advice for EMR assumes YARN, which EMR on EKS does not have.
  return isEmr && (manager === 'yarn' || manager === null) ? 'emr' : manager;
}

function firstMatch<Name>(patterns: [Name, RegExp][], text: string | null | undefined): Name | null {
  return patterns.find(([, pattern]) => pattern.test(text ?? ''))?.[0] ?? null;
}
