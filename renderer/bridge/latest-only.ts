/**
 * Runs one task at a time. Of those that arrive meanwhile only the last is kept, so that quick changes never
 * queue up work for the host.
 */
export function latestOnly(): (task: () => Promise<void>) => void {
  let next: (() => Promise<void>) | undefined;
  let isBusy = false;

  function advance(): void {
    const task = next;
    next = undefined;
    isBusy = task !== undefined;
    void task?.().finally(advance);
  }

  return (task) => {
    next = task;
    if (!isBusy) advance();
  };
}
