/** How large one page of help may be. The longest real ones are a fraction of it. */

export const MAX_HELP_BYTES = 2 ** 20;
export const TOO_LARGE = "is larger than 1 MB, which is the limit for help text";
