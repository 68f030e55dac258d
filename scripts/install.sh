#!/bin/sh
# Installs, upgrades or removes argloom's stand-alone binary. It needs no root and edits no rc file.
set -eu
umask 022
unset CDPATH

USAGE='Usage: install.sh [--prefix DIR] SOURCE
       install.sh [--prefix DIR] --uninstall

Installs argloom with its man pages and completions.

  SOURCE        The folder or URL that holds SHA256SUMS and the archives
  --prefix DIR  Where bin/ and share/ go (default: ~/.local)
  --uninstall   Remove what an earlier run installed
  -h, --help    Show help'

# Lists the installed files, relative to the prefix. Only these are ever replaced or removed.
RECEIPT=share/argloom/installed-files
# A new file waits beside its place under this ending, so that a rename puts it there whole.
PENDING=.argloom-new

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 1
}

fail_usage() {
  printf 'error: %s\n\n%s\n' "$1" "$USAGE" >&2
  exit 2
}

has() {
  command -v "$1" >/dev/null
}

read_arguments() {
  prefix=${HOME:+$HOME/.local} source='' uninstall=false
  while [ $# -gt 0 ]; do
    case $1 in
      --prefix=*) prefix=${1#*=} ;;
      --prefix)
        [ $# -gt 1 ] || fail_usage "--prefix needs a folder"
        shift
        prefix=$1
        ;;
      --uninstall) uninstall=true ;;
      -h | --help)
        printf '%s\n' "$USAGE"
        exit
        ;;
      -*) fail_usage "unknown option '$1'" ;;
      *)
        [ -z "$source" ] || fail_usage "unexpected argument '$1'"
        source=$1
        ;;
    esac
    shift
  done
  if "$uninstall"; then
    [ -z "$source" ] || fail_usage "unexpected argument '$source'"
  else
    [ -n "$source" ] || fail_usage "name the folder or URL to install from"
  fi
  case $prefix in
    '') fail_usage "--prefix needs a folder" ;;
    # The shell leaves the tilde of `--prefix=~/tools` as it is.
    \~ | \~/*) prefix=$HOME${prefix#?} ;;
    /* | [A-Za-z]:*) ;;
    *) prefix=$PWD/$prefix ;;
  esac
  prefix=${prefix%/}
}

find_platform() {
  case $(uname -s) in
    Linux) system=linux binary=bin/argloom ;;
    Darwin) system=darwin binary=bin/argloom ;;
    MINGW* | MSYS* | CYGWIN*) system=windows binary=bin/argloom.exe ;;
    *) fail "there is no binary for $(uname -s); use the npm package" ;;
  esac
  case $(uname -m) in
    x86_64 | amd64) platform=$system-x64 ;;
    aarch64 | arm64) platform=$system-arm64 ;;
    *) fail "there is no binary for $(uname -m); use the npm package" ;;
  esac
}

# Brings a file of the source into the work folder.
fetch() {
  address=${source%/}/$1
  case $source in
    http://* | https://*)
      if has curl; then
        curl --fail --silent --show-error --location --globoff --output "$work/$1" "$address"
      elif has wget; then
        wget -q -O "$work/$1" "$address"
      else
        fail "downloading needs curl or wget"
      fi
      ;;
    *)
      [ -d "$source" ] || fail "$source is not a folder; name the folder or URL that holds SHA256SUMS"
      cp -- "$address" "$work/$1"
      ;;
  esac || fail "cannot get $address"
}

sha256() {
  if has sha256sum; then sha256sum; else shasum -a 256; fi | cut -d ' ' -f 1
}

# Leaves this platform's files in $tree, checked and seen to run.
unpack() {
  has sha256sum || has shasum || fail "checking the download needs sha256sum or shasum"
  fetch SHA256SUMS
  entry=$(tr -d '\r' <"$work/SHA256SUMS" |
    grep -E "^[0-9a-f]{64} [ *]argloom-[0-9A-Za-z.+-]+-$platform\.tar\.gz\$") ||
    fail "SHA256SUMS in $source lists no archive for $platform"
  [ "$(echo "$entry" | wc -l)" -eq 1 ] || fail "SHA256SUMS in $source lists several archives for $platform"
  archive=${entry##*[ *]}
  fetch "$archive"
  [ "$(sha256 <"$work/$archive")" = "${entry%% *}" ] || fail "$archive does not match its checksum"
  (cd "$work" && tar -xzf "$archive") || fail "cannot unpack $archive"
  tree=$work/${archive%.tar.gz}
  version=$("$tree/$binary" --version </dev/null) || fail "the binary in $archive does not run on this machine"
}

installed_files() {
  [ ! -f "$prefix/$RECEIPT" ] || cat "$prefix/$RECEIPT"
}

# All that can fail is done here, while the old install is still whole.
stage() {
  files=$(cd "$tree" && find bin share -type f | sort)
  for file in $files; do
    if [ -e "$prefix/$file" ] || [ -L "$prefix/$file" ]; then
      installed_files | grep -qFx "$file" ||
        fail "$prefix/$file was not installed by this script; remove it, or choose another --prefix"
    fi
  done
  mkdir -p "$tree/${RECEIPT%/*}"
  printf '%s\n' "$files" >"$tree/$RECEIPT"
  staged="$RECEIPT $files"
  for file in $staged; do
    { mkdir -p "$prefix/${file%/*}" && mv -f "$tree/$file" "$prefix/$file$PENDING"; } ||
      fail "cannot write $prefix/$file"
  done
}

commit() {
  trap '' HUP INT TERM
  for file in $(installed_files); do
    [ -e "$prefix/$file$PENDING" ] || rm -f "$prefix/$file"
  done
  for file in $staged; do mv -f "$prefix/$file$PENDING" "$prefix/$file"; done
}

clean_up() {
  for file in $staged; do rm -f "$prefix/$file$PENDING"; done
  rm -rf "$work"
}

install() {
  find_platform
  # Not in /tmp, which may forbid running the binary.
  { mkdir -p "$prefix/bin" && work=$(mktemp -d "$prefix/bin/.argloom-XXXXXX"); } ||
    fail "cannot write to $prefix/bin; choose another --prefix"
  staged=''
  trap clean_up EXIT
  trap 'exit 1' HUP INT TERM
  unpack
  stage
  commit
  printf 'Installed %s as %s\n' "$version" "$prefix/$binary"
  case :$PATH: in
    *:"$prefix/bin":*) ;;
    *) printf 'Add %s to PATH, so that your shell and man find it.\n' "$prefix/bin" ;;
  esac
  echo "If Tab does not complete it in a new shell, run: argloom completion install"
}

uninstall() {
  [ -f "$prefix/$RECEIPT" ] || fail "this script has installed nothing in $prefix"
  for file in $(installed_files) "$RECEIPT"; do
    rm -f "$prefix/$file" || fail "cannot remove $prefix/$file"
  done
  # Other programs use the other folders too.
  rmdir "$prefix/share/argloom" "$prefix/share/doc/argloom" 2>/dev/null || :
  printf 'Removed argloom from %s\n' "$prefix"
}

# Nothing runs before this last line, so a download of this script that is cut short does nothing.
{
  read_arguments "$@"
  if "$uninstall"; then uninstall; else install; fi
}
