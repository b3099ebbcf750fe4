import type { Chunks } from './unpack/bytes.js';

/** Named bytes from anywhere: a path, a Slack file, a History Server. */
export interface Input {
  name: string;
  open(): Chunks;
}

export function textInput(name: string, text: string): Input {
  return {
    name,
    async *open() {
      yield Buffer.from(text);
    },
  };
}
