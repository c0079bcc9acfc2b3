/** Runs a task, and once more afterwards if it was asked for again meanwhile. */
export function latest(task: () => Promise<void>, onFailure: (error: unknown) => void): () => void {
  let [isRunning, isWanted] = [false, false];
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    // Changes that come together are taken together.
    await Promise.resolve();
    while (isWanted) {
      isWanted = false;
      await task().catch(onFailure);
    }
    isRunning = false;
  };
}
