import type { AppFacts } from '../../ingest/app-facts.js';
import type { Evidence } from '../../ingest/evidence.js';
import { defaultOf } from '../../rulebook/spark-settings.js';
import type { Values } from '../../rulebook/template.js';
import { MB, parseBytes, parseDuration } from '../../units.js';

// Spark reads a bare number in these settings as megabytes.
const COUNTED_IN_MB = /\.(memory|memoryOverhead|buffer\.max|message\.maxSize)$/;
// Spark puts these in front of the user's Java options by itself, and the event log shows them all as one value.
const OPENED_BY_SPARK =
  /java\.base\/(?:java\.(?:lang(?:\.invoke|\.reflect)?|io|net|nio|util(?:\.concurrent(?:\.atomic)?)?)|jdk\.internal\.ref|sun\.(?:nio\.c[hs]|security\.action|util\.calendar))|java\.security\.jgss\/sun\.security\.krb5/;
const OTHERS_OF_SPARK =
  /--add-modules=jdk\.incubator\.vector|--enable-native-access=ALL-UNNAMED|(?:--sun-misc|-Djdk\.reflect\.|-Dio\.netty\.(?:tryReflection|allocator\.type|handler\.ssl|noUnsafe))\S*/;
const ADDED_BY_SPARK = new RegExp(
  String.raw`^(?:-Djava\.net\.preferIPv6Addresses=false )?-XX:\+IgnoreUnrecognizedVMOptions\s*(?:(?:--add-opens=(?:${OPENED_BY_SPARK.source})=ALL-UNNAMED|${OTHERS_OF_SPARK.source})\s*)*`,
);

/** The application's facts, with the settings that its code changed on the session. */
export function settingsInForce({ app, run }: Evidence): AppFacts {
  return { ...app, conf: Object.assign({}, app.conf, ...(run?.queries ?? []).map(({ conf }) => conf)) };
}

/** The value that a setting has in this run, where the evidence shows it. */
export function currentValue(key: string, app: AppFacts): string | undefined {
  const value = app.conf[key] ?? (app.confComplete ? defaultOf(key, app.sparkVersion) : undefined);
  return key.endsWith('.extraJavaOptions') ? value?.replace(ADDED_BY_SPARK, '') || undefined : value;
}

export function settingBytes(key: string, value: string): number | undefined {
  return parseBytes(value, COUNTED_IN_MB.test(key) ? MB : 1);
}

export function isSameValue(key: string, left: string, right: string): boolean {
  return (settingBytes(key, left) ?? left.toLowerCase()) === (settingBytes(key, right) ?? right.toLowerCase());
}

/** What a formula computes from: values by name, and settings by key. One that is missing reads as NaN, and is noted. */
export class Figures {
  readonly missing = new Set<string>();

  constructor(
    readonly app: AppFacts,
    private readonly values: Values,
  ) {}

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  count(name: string): number {
    return this.read(name, (text) => Number(text.replaceAll(',', '')));
  }

  bytes(name: string): number {
    return this.read(name, (text) => settingBytes(name, text));
  }

  ms(name: string): number {
    return this.read(name, (text) => parseDuration(text, name.endsWith('Ms') ? 1 : 1000));
  }

  text(name: string): string | undefined {
    return name.startsWith('spark.') ? currentValue(name, this.app) : this.values[name]?.toString();
  }

  private read(name: string, parse: (text: string) => number | undefined): number {
    const text = this.text(name);
    const figure = (text === undefined ? undefined : parse(text)) ?? Number.NaN;
    if (Number.isNaN(figure)) this.missing.add(name);
    return figure;
  }
}

export interface Formula {
  /** How to work the value out by hand, for when a figure is missing. */
  inWords: string;
  /** The new value of `key`, or undefined when changing it would not help this run. */
  compute(figures: Figures, key: string): string | number | undefined;
}
