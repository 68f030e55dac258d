/* Preloaded into a program, this prints the options that it gives to getopt_long, and ends it. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const ARITIES[] = {"0", "1", "?"};

int getopt_long(int argc, char *const *argv, const char *letters, const struct option *names, int *index) {
  const char *comma = "";
  printf("{\"options\": {");
  for (; names->name; names++, comma = ",")
    printf("%s\"--%s\": \"%s\"", comma, names->name, ARITIES[names->has_arg]);
  for (; *letters; letters++)
    if (*letters > ' ' && !strchr("+-:;\"\\", *letters))
      printf(",\"-%c\": \"%s\"", *letters, ARITIES[strspn(letters + 1, ":")]);
  puts("}}");
  exit(0);
}
