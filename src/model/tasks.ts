/** Work that a submit waits for. */
export class Tasks {
  private running = new Set<Promise<void>>();

  get isIdle(): boolean {
    return !this.running.size;
  }

  /** Returns what ends the task. */
  begin(): () => void {
    let end!: () => void;
    const task = new Promise<void>((resolve) => {
      end = () => {
        this.running.delete(task);
        resolve();
      };
    });
    this.running.add(task);
    return end;
  }

  /** Resolves once those that are running now have ended. Others may have begun by then. */
  async ended(): Promise<void> {
    await Promise.all(this.running);
  }
}
