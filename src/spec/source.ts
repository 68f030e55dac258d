import type { RawSpec } from "./raw-spec.js";

export type Source = RawSpec & { readonly mistakes?: readonly never[] };
