# yaml-language-server: $schema=../../spec.schema.json
name: shelf
version: "1.0"
summary: keep named snapshots of files
description: Packs files into a compressed archive under a name of your choice, and brings them back later.
requireCommand: true

options:
  store:
    type: dir
    env: SHELF_STORE
    defaultLabel: ~/.shelf
    global: true
    help: Where the snapshots are kept
  verbose: { short: v, type: boolean, global: true, help: Name each file }

commands:
  save:
    summary: Make a snapshot
    options:
      level: { short: l, type: int, min: 1, max: 9, default: 6, help: How hard to compress }
      exclude: { short: x, repeat: collect, metavar: pattern, help: Leave out the files that match }
      force: { short: f, type: boolean, help: Replace a snapshot of the same name }
    args:
      - { name: name, complete: [], help: What to call it }
      - { name: paths, type: file, nargs: "+", help: The files and folders to keep }

  restore:
    summary: Bring a snapshot's files back
    options:
      into: { short: C, type: dir, default: ., help: Where to put them }
    args:
      - name: name
        help: Which snapshot
        complete:
          command: cd "${arg_store:-$HOME/.shelf}" && ls | sed -n 's/\.tar\.gz$//p'

  list:
    summary: Name the snapshots
    aliases: [ls]

examples:
  - { run: shelf save --exclude '*.log' monday notes src, help: "Keep two folders, less their logs" }
  - { run: shelf restore monday --into old, help: Unpack them into another folder }

exitCodes:
  0: success
  1: the snapshot could not be made or found
  2: the command line is wrong
