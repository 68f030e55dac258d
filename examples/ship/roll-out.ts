import type { ContextOf } from "argloom";
import type { deploy } from "./deploy.js";

export function rollOut({ values }: ContextOf<typeof deploy>): void {
  console.log(`deploying to ${values.target}`);
  if (values.verbose > 0) console.log(`with ${values.replicas} replicas`);
}
