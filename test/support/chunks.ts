/** Gives the bytes as a file does, through one buffer, and spoils each chunk as soon as the next is asked for. */
export async function* chunksOf(bytes: Buffer, size: number) {
  const chunk = Buffer.alloc(size);
  for (let at = 0; at < bytes.length; at += size) {
    yield chunk.subarray(0, bytes.copy(chunk, 0, at));
    chunk.fill('?');
  }
}
