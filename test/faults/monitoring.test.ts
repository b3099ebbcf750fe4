import { expect, test } from 'vitest';
import { ANSWER, stallingLog, startSystem } from './system.js';

async function monitored(bot) {
  const [, url] = await bot.printed(/"url":"([^"]+)"/);
  return async (path) => {
    const response = await fetch(url + path);
    return `${response.status} ${await response.text()}`;
  };
}

test('the app counts the queue, and the worker its answers', async () => {
  const { slack, serve, upload, expectOnly, settled } = await startSystem({ SPARK_TRIAGE_OPS_PORT: '0' });
  const app = await monitored(await serve('app'));
  const root = upload();
  slack.user().say('@spark Exception in thread "main" com.example.OddException: the kettle sang');
  await expect.poll(() => app('/metrics')).toContain('spark_triage_queue_jobs{queue="requests",state="waiting"} 2');

  const worker = await monitored(await serve('worker'));
  await expectOnly(ANSWER, root);
  await settled();
  await expect
    .poll(() => worker('/metrics'))
    .toContain('spark_triage_job_latency_seconds_count{queue="small-readings"} 1');
  const metrics = await worker('/metrics');
  expect(metrics).toContain('spark_triage_queue_jobs{queue="requests",state="waiting"} 0');
  expect(metrics).toContain('spark_triage_unknown_causes_total 1');
  expect(metrics.match(/^spark_triage_diagnoses_total.* 1$/gm)).toHaveLength(2);
  expect(await worker('/readyz')).toBe('200 ready\n');
});

test('readiness follows Slack, Redis and a drain, while health stays good', async () => {
  const { slack, redis, serve, upload } = await startSystem({ SPARK_TRIAGE_OPS_PORT: '0' });
  const bot = await serve();
  const get = await monitored(bot);
  const becomes = (answer) => expect.poll(() => get('/readyz')).toContain(answer);
  await becomes('200 ready');

  const release = slack.faults.hold('apps.connections.open');
  slack.delivery.sockets[0].terminate();
  await becomes('503 Not connected to Slack');
  release();

  await redis.down();
  await becomes('503 Redis does not answer');
  expect(await get('/healthz')).toBe('200 ok\n');
  expect(await get('/metrics')).not.toContain('spark_triage_queue_jobs{');
  await redis.up();
  await becomes('200 ready');

  const log = stallingLog();
  upload(log);
  await log.stalled();
  void bot.kill('SIGTERM');
  await becomes('503 Stopping');
  expect(await get('/healthz')).toBe('200 ok\n');
});
