/** The part of the walker for bash and zsh that knows the grammar, and nothing of the line editor. */
import offer from "./offer.sh?raw";
import values from "./values.sh?raw";
import scan from "./walker.sh?raw";
import words from "./words.sh?raw";

/** Reads words, and offers nothing. */
export const scanner: string = [scan, words].join("\n");

export const walk: string = [scanner, offer, values].join("\n");
