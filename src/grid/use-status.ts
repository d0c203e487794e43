import { useEffect, useState } from 'react';

/** Work on more cells than this may be felt, so it says first that it is under way. */
const QUICK_CELLS = 20_000;

interface Notice {
  text: string;
  /** Some of what the user asked for was not done. */
  isWarning?: boolean;
}

interface Job {
  label: string;
  work: () => void;
}

export interface Status {
  notice?: Notice;
  /** What is being done, while that takes long. */
  progress?: string;
  say: (text: string, isWarning?: boolean) => void;
  /** Does work on so many cells: at once, or else when its progress has been painted. */
  run: (cells: number, label: string, work: () => void) => void;
}

export function useStatus(): Status {
  const [notice, setNotice] = useState<Notice>();
  const [job, setJob] = useState<Job>();

  useEffect(() => {
    if (!job) return undefined;
    let timer: ReturnType<typeof setTimeout>;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => {
        setJob(undefined);
        job.work();
      });
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [job]);

  return {
    notice,
    progress: job?.label,
    say: (text, isWarning) => setNotice(text ? { text, isWarning } : undefined),
    run: (cells, label, work) => (cells > QUICK_CELLS ? setJob({ label, work }) : work()),
  };
}
