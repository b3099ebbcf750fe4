import type { Figures, Formula } from './figures.js';

interface Release {
  scala: string;
  hadoop: string;
  delta?: string;
  iceberg?: string;
  hudi?: string;
}

/** What the Apache download of each Spark release is built with, and a release of each table format that runs on it. */
const RELEASES: Record<string, Release> = {
  '3.1': { scala: '2.12', hadoop: '3.2.0', delta: 'delta-core_2.12:1.0.1', iceberg: '1.3.1', hudi: '0.14.1' },
  '3.2': { scala: '2.12', hadoop: '3.3.1', delta: 'delta-core_2.12:2.0.2', iceberg: '1.4.3', hudi: '0.14.1' },
  '3.3': { scala: '2.12', hadoop: '3.3.2', delta: 'delta-core_2.12:2.3.0', iceberg: '1.6.1', hudi: '0.15.0' },
  '3.4': { scala: '2.12', hadoop: '3.3.4', delta: 'delta-core_2.12:2.4.0', iceberg: '1.6.1', hudi: '0.15.0' },
  '3.5': { scala: '2.12', hadoop: '3.3.4', delta: 'delta-spark_2.12:3.2.0', iceberg: '1.6.1', hudi: '0.15.0' },
  '4.0': { scala: '2.13', hadoop: '3.4.1', delta: 'delta-spark_2.13:4.0.0', iceberg: '1.10.0' },
  '4.1': { scala: '2.13', hadoop: '3.4.2' },
  '4.3': { scala: '2.13', hadoop: '3.5.0' },
};

// A vendor's build ("3.5.1-amzn-0") has its own Hadoop, so the table says nothing about it.
const APACHE_VERSION = /^(\d+\.\d+)\.\d+$/;

type SparkRelease = Release & { full: string; minor: string };
type Coordinate = (release: SparkRelease) => string | undefined;

export function releaseOf(sparkVersion: string | null): SparkRelease | undefined {
  const [full = '', minor = ''] = APACHE_VERSION.exec(sparkVersion ?? '') ?? [];
  const release = RELEASES[minor];
  return release && { ...release, full, minor };
}

/** The packages that the run already has, with `wanted` in place of any other version of it. */
function packagesWith(wanted: string, figures: Figures, key: string): string {
  const artifact = wanted.slice(0, wanted.lastIndexOf(':') + 1);
  const others = (figures.text(key)?.split(',') ?? []).map((name) => name.trim());
  return [...others.filter((name) => name !== '' && !name.startsWith(artifact)), wanted].join(',');
}

function forAnySpark(wanted: string): Formula {
  return { inWords: wanted, compute: (figures, key) => packagesWith(wanted, figures, key) };
}

function forThisSpark(inWords: string, coordinate: Coordinate): Formula {
  return {
    inWords,
    compute(figures, key) {
      const release = releaseOf(figures.app.sparkVersion);
      const wanted = release && coordinate(release);
      if (!wanted) {
        figures.missing.add('sparkVersion');
        return undefined;
      }
      return packagesWith(wanted, figures, key);
    },
  };
}

function hadoopModule(name: string): Formula {
  return forThisSpark(
    `org.apache.hadoop:${name} at the version of the Hadoop jars in $SPARK_HOME/jars`,
    ({ hadoop }) => `org.apache.hadoop:${name}:${hadoop}`,
  );
}

function sparkModule(name: string): Formula {
  return forThisSpark(
    `org.apache.spark:${name}_SCALA:SPARK, with the two versions that spark-submit --version prints`,
    ({ scala, full }) => `org.apache.spark:${name}_${scala}:${full}`,
  );
}

export const PACKAGE_FORMULAS: Record<string, Formula> = {
  s3aPackage: hadoopModule('hadoop-aws'),
  azurePackage: hadoopModule('hadoop-azure'),
  kafkaPackage: sparkModule('spark-sql-kafka-0-10'),
  avroPackage: sparkModule('spark-avro'),
  cloudCommitterPackage: sparkModule('spark-hadoop-cloud'),
  postgresPackage: forAnySpark('org.postgresql:postgresql:42.7.4'),
  mysqlPackage: forAnySpark('com.mysql:mysql-connector-j:8.4.0'),
  sqlServerPackage: forAnySpark('com.microsoft.sqlserver:mssql-jdbc:12.8.1.jre11'),
  oraclePackage: forAnySpark('com.oracle.database.jdbc:ojdbc8:21.9.0.0'),
  deltaPackage: forThisSpark(
    'the io.delta:delta-spark release for your Spark version (3.x for Spark 3.5, 4.0 for Spark 4.0)',
    ({ delta }) => delta && `io.delta:${delta}`,
  ),
  icebergPackage: forThisSpark(
    'the org.apache.iceberg:iceberg-spark-runtime named after your Spark and Scala versions, such as -3.5_2.12',
    ({ scala, iceberg, minor }) => iceberg && `org.apache.iceberg:iceberg-spark-runtime-${minor}_${scala}:${iceberg}`,
  ),
  hudiPackage: forThisSpark(
    'the org.apache.hudi bundle named after your Spark and Scala versions, such as hudi-spark3.5-bundle_2.12',
    ({ scala, hudi, minor }) => hudi && `org.apache.hudi:hudi-spark${minor}-bundle_${scala}:${hudi}`,
  ),
};
