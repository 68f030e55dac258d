/** A place in a text that moves forward, for the readers of JSON and TOML. */

export class Cursor {
  offset = 0;

  constructor(readonly text: string) {}

  /** The next character, or nothing at the end. */
  get next(): string {
    return this.text.charAt(this.offset);
  }

  /** Moves past `mark`, if it comes next. */
  skip(mark: string): boolean {
    const found = this.text.startsWith(mark, this.offset);
    if (found) this.offset += mark.length;
    return found;
  }

  /** Moves past what a sticky pattern matches here, and returns it. */
  take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** Repeats a pattern. A repeated group in the pattern itself would overflow the engine's stack on a long text. */
  takeAll(pattern: RegExp): void {
    while (this.take(pattern) !== "");
  }
}
