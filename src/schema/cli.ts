export interface Cli<R = unknown> { schema: unknown; r?: R }
export declare function createCli(s: unknown): Cli;
