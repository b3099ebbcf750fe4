import type { Thrown } from './incident.js';

export const RUNTIME_FRAME = /^(?:[\w.@-]+\/)?(?:javax?|jdk|sun|scala)\./;
const LIBRARY_CLASS =
  /^(?:[\w.@-]+\/|(?:javax?|jdk|sun|scala|py4j|sparklyr|azkaban|akka|kafka|okhttp3|okio|reactor|shaded\w*|scalatest|sbt|junit|oracle|software\.amazon|net\.(?:snowflake|razorvine|jpountz|sf)|ml\.dmlc|ai\.rapids|is\.hail|io\.(?:netty|airlift|delta|grpc|fabric8|confluent|trino|vertx|unitycatalog|openlineage|minio|lettuce|pravega)|org\.(?:apache|tensorflow|spark_?project|codehaus|postgresql|mariadb|elasticsearch|opensearch|eclipse|json4s|xerial|scalatest|junit|springframework|datanucleus|rocksdb|glassfish|antlr|bson)|com\.(?:sun|amazon\w*|google|databricks|microsoft|azure|fasterxml|esotericsoftware|mysql|mongodb|datastax|univocity|twitter|zaxxer|nvidia|johnsnowlabs|ibm|codahale|arangodb|couchbase|aerospike|clickhouse|singlestore|vertica|teradata|exasol|aliyun|github\.luben))\.)/;
const LIBRARY_FILE =
  /-packages|pyspark|py4j|[\\/]lib[\\/]python|^\/databricks\/|^<(?:frozen|string)|awsglue|runpy|\.p(?:yx|xi)$/i;
const JVM_PLACE = /\(([\w$-]+\.\w+:\d+|<console>:\d+)\)$/;
const PYTHON_PLACE = /^File "?([^"]+?)"?(?:, line |:)(\d+)/;
const NOTEBOOK_PLACE = /^(?:Cell|Input) In ?\[(\d+)\](?:, line (\d+))?/;

/** The innermost place in the job's own code, such as "orders.py:88". */
export function userFrameOf(chain: Thrown[]): string | undefined {
  for (const { frames } of chain.toReversed()) {
    for (const frame of frames) {
      const place = userPlaceOf(frame);
      if (place) return place;
    }
  }
  return undefined;
}

export function userPlaceOf(frame: string): string | undefined {
  const [, path, line] = PYTHON_PLACE.exec(frame) ?? [];
  if (path) return LIBRARY_FILE.test(path) ? undefined : `${path.split(/[\\/]/).at(-1)}:${line}`;
  const [, cell, cellLine] = NOTEBOOK_PLACE.exec(frame) ?? [];
  if (cell) return cellLine ? `cell ${cell}, line ${cellLine}` : `cell ${cell}`;
  return LIBRARY_CLASS.test(frame) ? undefined : JVM_PLACE.exec(frame)?.[1];
}
