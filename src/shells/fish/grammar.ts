/** The part of the walker for fish that knows the grammar, and nothing of the line editor. */
import offer from "./offer.fish?raw";
import values from "./values.fish?raw";
import scan from "./walker.fish?raw";
import words from "./words.fish?raw";

export const walk: string = [scan, words, offer, values].join("\n");
