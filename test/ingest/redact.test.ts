import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { redact, redactAll } from '../../src/ingest/redact.js';

const SECRET = 'Zq8vN2xLw7Tk';

test.each([
  'jdbc:postgresql://db:5432/shop?user=etl&password=%&ssl=true',
  'jdbc:sqlserver://db;user=etl;Password=%;encrypt=true',
  'jdbc:databricks://host;UID=token;PWD=%',
  'jdbc:oracle:thin:etl/%@db:1521:shop',
  'mongodb://etl:%@db:27017/shop',
  's3a://key:%@bucket/path',
  '--conf spark.hadoop.fs.s3a.secret.key=% --class Main',
  'spark.hadoop.fs.s3a.secret.key   %',
  '  (spark.hadoop.fs.s3a.session.token,%)',
  'fs.azure.account.key.lake.dfs.core.windows.net=%',
  'AccountName=lake;AccountKey=%;EndpointSuffix=core.windows.net',
  'https://lake.blob.core.windows.net/c?sv=2024-01-01&sig=%&se=2027',
  'https://b.s3.amazonaws.com/k?X-Amz-Signature=%',
  'export AWS_SECRET_ACCESS_KEY="%"',
  '{"password": "%", "user": "etl"}',
  String.raw`{\"client_secret\":\"%\"}`,
  "df.write.option('password', '%').save()",
  'PlainLoginModule required username="etl" password="%";',
  'Map(user -> etl, password -> %)',
  '<name>javax.jdo.option.ConnectionPassword</name>\n  <value>%</value>',
  'sqoop import --password % --table t',
  'Authorization: Bearer %',
  'Authorization: Basic %',
  '      API_TOKEN:   %',
  '  password: %',
  '-----BEGIN RSA PRIVATE KEY-----\n%\n-----END RSA PRIVATE KEY-----',
])('hides the secret in %s', (template) => {
  const safe = redact(template.replace('%', SECRET));
  expect(safe.replaceAll('\n', '')).toBe(template.replace('%', '[redacted]').replaceAll('\n', ''));
  expect(redact(safe)).toBe(safe);
});

test.each([
  `AKIA${'Q7'.repeat(8)}`,
  `dapi${'ab12'.repeat(8)}`,
  `xoxb-${'12-ab'.repeat(4)}`,
  `eyJ${SECRET}.${SECRET}.${SECRET}`,
])('knows %s by its shape', (token) => expect(redact(`refused ${token} twice`)).toBe('refused [redacted] twice'));

test('hides a password that holds punctuation', () => {
  expect(redact('postgres://etl:p@ss/w:rd@db/shop')).toBe('postgres://etl:[redacted]@db/shop');
  expect(redact('password="two words, and more"')).toBe('password="[redacted]"');
  expect(redact('jdbc:sqlserver://db;password={a;b};x=1')).toBe('jdbc:sqlserver://db;password=[redacted];x=1');
});

test.each([
  "Access denied for user 'etl'@'10.0.0.4' (using password: YES)",
  'FATAL: password authentication failed for user "etl"',
  'SecretManager$InvalidToken: Token has expired',
  'abfss://raw@lake.dfs.core.windows.net/orders',
  'spark://CoarseGrainedScheduler@driver:7078',
  'hdfs://namenode:8020/user/etl@CORP.EXAMPLE/out',
  'spark.hadoop.fs.s3a.secret.key=*********(redacted)',
  'fs.s3a.aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider',
  'export PWD=/data/yarn/container_01',
  'spark.hadoop.fs.s3a.access.key is not set',
  'at org.apache.hadoop.security.token.Token.renew(Token.java:490)',
])('leaves %s alone', (text) => expect(redact(text)).toBe(text));

test('hides any secret-named setting, and says that it did', () => {
  const conf = { 'spark.ssl.keyPassword': 'two words', 'spark.executor.memory': '4g' };
  expect(redactAll({ conf })).toEqual({
    data: { conf: { ...conf, 'spark.ssl.keyPassword': '[redacted]' } },
    heldSecrets: true,
  });
  expect(redactAll({ 'spark.my.token': '*********(redacted)' }).heldSecrets).toBe(false);
});

test('hides a password wherever it stands in a line', async () => {
  const secret = fc.stringMatching(/^Z[\w+/!%@#-]{8,40}7$/);
  const property = fc.property(fc.lorem(), secret, fc.lorem(), (before, password, after) => {
    expect(redact(`${before} password=${password} ${after}`)).not.toContain(password);
  });
  await fc.assert(property, { seed: 4 });
});
