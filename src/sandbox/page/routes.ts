import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { readManifest } from '../../ops/manifest.js';
import { packageFile } from '../../package-file.js';
import type { FakeSlack } from '../fake-slack.js';
import type { Route } from '../slack-server.js';
import { CHANNELS, type FileSource, type Message } from '../workspace.js';
import { keepFile, readSamples } from './files.js';
import { renderMessage, renderModal } from './render.js';

const PUBLIC = packageFile('src/sandbox/page/public');
const BLOCK_STYLES = createRequire(import.meta.url).resolve('slack-blocks-to-jsx/dist/style.css');
const TYPES: Record<string, string> = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
const HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};
const ALERT = `Task nightly_orders.join_customers failed on try 2 of 2.
org.apache.spark.SparkException: Job aborted due to stage failure: Total size of serialized results of 412 tasks (1027.3 MiB) is bigger than spark.driver.maxResultSize (1024.0 MiB)`;

const action = z.object({
  type: z.enum(['send', 'sample', 'alert', 'click', 'shortcut', 'submit', 'close']),
  channel: z.string(),
  /** The message, thread or modal acted on. */
  id: z.string().optional(),
  /** What was typed, or the name of the sample or button. */
  text: z.string().default(''),
  /** The IDs of dropped files, or a modal's answers. */
  values: z.array(z.string()).default([]),
});

/** The chat page: its files, a stream of what to show, and what its user does. */
export function pageRoutes(slack: FakeSlack): Record<string, Route> {
  const { workspace } = slack;
  const user = slack.user();
  const [shortcut] = readManifest().features.shortcuts;
  const samples = readSamples();
  const dropped: FileSource[] = [];
  const rendered = new WeakMap<object, string>();

  function shown(message: Message): object {
    // An edit gives a message new blocks.
    const html = (message.blocks && rendered.get(message.blocks)) ?? renderMessage(message);
    if (message.blocks) rendered.set(message.blocks, html);
    return { channel: message.channel, ts: message.ts, thread: message.thread_ts, html };
  }

  function state(): object {
    const view = [...workspace.views.values()].at(-1);
    return {
      channels: [CHANNELS.public, CHANNELS.private, CHANNELS.notMember, CHANNELS.dm],
      samples: [...samples.keys()],
      shortcut: shortcut.name,
      messages: workspace.messages.map(shown),
      modal: view && { id: view.id, html: renderModal(view) },
    };
  }

  function act({ type, channel, id, text, values }: z.infer<typeof action>): unknown {
    const message = workspace.find(channel, id);
    const view = workspace.views.get(id ?? '');
    if (type === 'send') return send(text, channel, message, values);
    if (type === 'sample') return user.say('@spark what happened here?', { channel, files: samples.get(text) });
    if (type === 'alert') return slack.user('U0SCHEDULER').say(ALERT, { channel, bot_id: 'B0SCHEDULER' });
    if (type === 'click' && message) return user.click(message, text);
    if (type === 'shortcut' && message) return user.shortcut(message, shortcut.callback_id);
    if (type === 'submit' && view) return user.submit(view, ...values);
    if (type === 'close' && view) return user.close(view);
    throw new Error('That is no longer there.');
  }

  function send(text: string, channel: string, thread: Message | undefined, fileIds: string[]): unknown {
    const files = fileIds.flatMap((index) => dropped[Number(index)] ?? []);
    if (!/^\/spark(\s|$)/.test(text)) return user.say(text, { channel, thread, files });
    if (thread) throw new Error('Slack does not run slash commands in threads. Mention @spark instead.');
    if (files.length > 0) throw new Error('Slash commands cannot carry files. Mention @spark instead.');
    return user.command(text.replace('/spark', '').trim(), channel);
  }

  return {
    '': (_request, response) => sendFile(response, join(PUBLIC, 'index.html')),
    archives: (_request, response) => sendFile(response, join(PUBLIC, 'index.html')),
    'page.css': (_request, response) => sendFile(response, join(PUBLIC, 'page.css')),
    'page.js': (_request, response) => sendFile(response, join(PUBLIC, 'page.js')),
    'blocks.css': (_request, response) => sendFile(response, BLOCK_STYLES),

    async state(_request, response) {
      const push = (): unknown => response.write(`data: ${JSON.stringify(state())}\n\n`);
      response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' });
      response.on('close', () => workspace.off('change', push));
      workspace.on('change', push);
      push();
    },

    async act(request, response) {
      await act(action.parse(await json(request)));
      response.end();
    },

    async drop(request, response, name) {
      response.end(String(dropped.push(await keepFile(decodeURIComponent(name), request)) - 1));
    },

    async download(_request, response, id) {
      const file = workspace.files.get(id);
      if (!file) return void response.writeHead(404).end();
      const type = file.info.mimetype === 'image/png' ? 'image/png' : 'text/plain; charset=utf-8';
      await pipeline(file.source.open(), response.writeHead(200, { ...HEADERS, 'content-type': type }));
    },
  };
}

async function sendFile(response: ServerResponse, path: string): Promise<void> {
  const content = await readFile(path);
  response.writeHead(200, { ...HEADERS, 'content-type': `${TYPES[extname(path)]}; charset=utf-8` }).end(content);
}
