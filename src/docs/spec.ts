/** A Model as the data of a spec file, for `--help=json`. */
import type { Model } from "../model/model.js";

export function specOf({ schema }: Model): unknown {
  return JSON.parse(
    JSON.stringify(schema, (key, value) =>
      typeof value === "bigint"
        ? String(value)
        : value?.secret && key
          ? { ...value, default: undefined, choices: undefined, const: undefined }
          : value,
    ),
  );
}
