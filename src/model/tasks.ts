import { Emitter } from '../util/emitter.js';

/** Work that a submit waits for. */
export class Tasks {
  private running = new Set<Promise<void>>();
  private uploads = 0;
  private readonly uploadChanges = new Emitter();
  readonly onUploadChange = this.uploadChanges.listen;

  /** A file that the user chose is no value yet, so leaving would lose it. */
  get areUploading(): boolean {
    return this.uploads > 0;
  }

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

  /** As `begin`, for an upload. Call the result once. */
  beginUpload(): () => void {
    const end = this.begin();
    this.uploads++;
    this.uploadChanges.emit();
    return () => {
      end();
      this.uploads--;
      this.uploadChanges.emit();
    };
  }

  /** Resolves once those that are running now have ended. Others may have begun by then. */
  async ended(): Promise<void> {
    await Promise.all(this.running);
  }
}
