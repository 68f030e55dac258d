// The programs to score, by their parser. A clap program comes with its zsh script, or the words that print it.

/** The importer was changed until it read these well. */
const tuning = {
  getopt: ["cp", "grep", "ls", "make", "sed", "sort", "diff", "du", "bison", "m4", "lsblk"],
  argparse: ["yamllint", "pre-commit", "flake8", "pipx", "twine", "pygmentize"],
  click: ["black", "mkdocs"],
  commander: ["svgo", "terser", "madge", "markdownlint", "html-minifier-terser", "lint-staged", "depcruise"],
  clap: [["rustup", ["completions", "zsh"]]],
  cobra: ["gh", "hugo", "restic"],
};

/** Never change the importer to suit one of these. Move it to `tuning` first, and add another here. */
const report = {
  getopt: ["df", "findmnt", "nl", "od", "pr", "shred", "split", "xz"],
  argparse: ["alembic", "csvcut", "csvsql", "nox", "sphinx-build", "sqlformat", "virtualenv"],
  click: ["cookiecutter", "gitlint"],
  commander: ["babel", "cspell", "gh-pages", "knex"],
  clap: [
    ["lsd", "/usr/share/zsh/vendor-completions/_lsd"],
    ["sq", "/usr/share/zsh/vendor-completions/_sq"],
  ],
  cobra: ["hcloud", "skopeo"],
};

export const SETS = { tuning, report };
