// Bundlers replace `process.env.NODE_ENV`, so the library needs none of Node's other types.
declare namespace NodeJS {
  interface ProcessEnv {
    NODE_ENV?: string;
  }
  interface Process {
    env: ProcessEnv;
  }
}

declare var process: NodeJS.Process;
