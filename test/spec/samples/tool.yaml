# A café tool
name: tool
version: 1.10
date: 2030-01-31
summary: café “quoted” – dash
description: |
  Line one.

  Line two.
options:
  dry-run:
    short: n
    type: boolean
    help: Change nothing
  mode: { short: 1, choices: [no, on, 007], default: 007 }
  big: { type: uint64, default: 18446744073709551615 }
  rate: { type: number, default: 1.5 }
args:
  - name: file
    default: naïve.txt
