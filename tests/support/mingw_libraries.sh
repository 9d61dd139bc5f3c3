#!/usr/bin/env bash
# Builds libyaml, GMP and MPFR for Windows into FOLDER, since Debian has no MinGW builds of them.
# The sources are Debian's. Apt gets a list and a cache of its own, so the machine's stay as they are.
#   tests/support/mingw_libraries.sh FOLDER
set -euo pipefail

mkdir -p "$1"
prefix=$(cd "$1" && pwd)
[[ ! -e $prefix/lib/libmpfr.a ]] || exit 0
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export MAKEFLAGS=-j$(getconf _NPROCESSORS_ONLN)

quietly() { "$@" > "$work/log" 2>&1 || { tail -n 40 "$work/log" >&2; echo "failed: $*" >&2; exit 1; }; }

download() {
    local list apt=(apt-get -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$work/sources"
        -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache")
    mkdir -p sources lists/partial cache
    for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        [[ -f $list ]] || continue
        sed -E '/^deb-src /d; s/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" > "sources/${list##*/}"
    done
    "${apt[@]}" update > update.log 2>&1 || cat update.log >&2 # another vendor's list may have no sources
    quietly "${apt[@]}" source "$@"
}

# build FOLDER PART CONFIGURE_FLAG...: unoptimised, as this is for tests and builds in half the time.
build() (
    cd "$1"
    local part=$2
    shift 2
    quietly ./configure --host=x86_64-w64-mingw32 --prefix="$prefix" --disable-shared --disable-maintainer-mode \
        --disable-dependency-tracking CFLAGS='-O0 -pipe -std=gnu11' "$@"
    for folder in $part; do quietly make -C "$folder" install; done
)

echo "Building libyaml, GMP and MPFR for Windows, in $1"
download libyaml gmp mpfr4
(cd libyaml-*/ && quietly autoreconf --install --force)
(cd gmp-*/ && quietly autoreconf --install --force)
build libyaml-*/ 'include src'
build gmp-*/ . --disable-assembly
build mpfr4-*/ src --with-gmp="$prefix"
