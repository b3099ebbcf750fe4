import { Agent, type Dispatcher, ProxyAgent, request } from 'undici';
import type { z } from 'zod';
import { formatBytes, MB } from '../units.js';
import { ClusterError, cutOffError, networkError, PassingError, statusError, withRetries } from './cluster-error.js';
import { type Cluster, serversOf } from './clusters.js';

const MAX_REDIRECTS = 5;
const MAX_TEXT_BYTES = 64 * MB;

/** The only way out to a cluster. Every request, each redirect included, must go to a host that its entry names. */
export class ClusterClient {
  private readonly dispatcher: Dispatcher;

  constructor(readonly cluster: Cluster) {
    const { ca, proxy, timeoutMs } = cluster;
    const timeouts = { headersTimeout: timeoutMs, bodyTimeout: timeoutMs };
    this.dispatcher = proxy
      ? new ProxyAgent({ uri: proxy, proxyTunnel: true, requestTls: { ca }, proxyTls: { ca }, ...timeouts })
      : new Agent({ connect: { ca }, ...timeouts });
  }

  /** Undefined for HTTP 404, here and in `text` and `download`. */
  async json<Answer>(url: string, schema: z.ZodType<Answer>): Promise<Answer | undefined> {
    const text = await this.text(url, 'application/json');
    try {
      return text === undefined ? undefined : schema.parse(JSON.parse(text));
    } catch {
      const { origin, pathname } = new URL(url);
      throw new ClusterError(
        `${origin}${pathname} did not answer as Spark or YARN would. Check the address and auth of cluster ${this.cluster.name}: it may be a sign-in page.`,
      );
    }
  }

  text(url: string, accept = '*/*'): Promise<string | undefined> {
    return withRetries(async () => {
      const body = await this.download(url, accept);
      if (!body) return undefined;
      const chunks: Buffer[] = [];
      let bytes = 0;
      for await (const chunk of body) {
        bytes += chunk.length;
        if (bytes > MAX_TEXT_BYTES)
          throw new ClusterError(`${new URL(url).host} sent over ${formatBytes(MAX_TEXT_BYTES)} in one answer.`);
        chunks.push(chunk);
      }
      return Buffer.concat(chunks).toString();
    });
  }

  /** Tries once: only the caller can start again from the first byte. */
  async download(address: string, accept = '*/*'): Promise<AsyncIterable<Buffer> | undefined> {
    let url = new URL(address);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const { statusCode, headers, body } = await this.send(url, accept);
      if (statusCode < 300) return this.read(body, url);
      await body.dump();
      if (statusCode === 404) return undefined;
      const { location } = headers;
      if (statusCode >= 400 || typeof location !== 'string' || !URL.canParse(location, url.href)) {
        throw statusError(statusCode, url, this.cluster.name);
      }
      url = new URL(location, url);
    }
    throw new ClusterError(
      `${url.host} keeps redirecting. Check the address and auth of cluster ${this.cluster.name}.`,
    );
  }

  private async send(url: URL, accept: string): Promise<Dispatcher.ResponseData> {
    const { name, headers, logHosts } = this.cluster;
    const isServer = serversOf(this.cluster).some((server) => new URL(server).origin === url.origin);
    if (!isServer && !logHosts.some((pattern) => hostMatches(url, pattern))) {
      throw new ClusterError(`${url.host} is not among the hosts of cluster ${name}, so it was not contacted.`);
    }
    try {
      return await request(url, { dispatcher: this.dispatcher, headers: { accept, ...(isServer ? headers : {}) } });
    } catch (error) {
      throw networkError(error, url, name);
    }
  }

  private async *read(body: AsyncIterable<Buffer>, url: URL): AsyncIterable<Buffer> {
    try {
      yield* body;
    } catch (error) {
      const failure = networkError(error, url, this.cluster.name);
      throw failure instanceof PassingError ? cutOffError(url) : failure;
    }
  }
}

function hostMatches({ protocol, hostname, port }: URL, pattern: string): boolean {
  const [name = '', wantedPort] = pattern.toLowerCase().split(':');
  const actualPort = port || (protocol === 'https:' ? '443' : '80');
  const isNamed = name.startsWith('*.') ? hostname.endsWith(name.slice(1)) : hostname === name;
  return /^https?:$/.test(protocol) && isNamed && (wantedPort ?? actualPort) === actualPort;
}
