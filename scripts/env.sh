# shellcheck shell=bash
# Puts the project's tools on PATH. Source it: `. scripts/env.sh`.

ITADORI_ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
ITADORI_TOOLS=${ITADORI_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/itadori}
export ITADORI_ROOT ITADORI_TOOLS

# `debian-rust` exists only where rustup cannot supply the wasm target. Cargo's own bin folder has to
# stay on PATH behind it, or cargo would prefer rustup's clippy, which lacks that target.
export PATH="$ITADORI_TOOLS/debian-rust:$ITADORI_TOOLS/bin:$ITADORI_TOOLS/python/bin:$ITADORI_ROOT/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
