export const PATIENCE_MS = 20_000;

/** Retries a check until it holds, since results come from a worker. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((wake) => setTimeout(wake, 40));
    }
  }
}
