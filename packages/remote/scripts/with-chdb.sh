#!/usr/bin/env bash
# Runs a command with chdb, which embeds a current ClickHouse, installed outside the project: with-chdb.sh COMMAND...
# It takes about 600 MB. Set OGIVE_TEST_CHDB to a folder to keep it there between runs.
set -euo pipefail

if [ -z "${OGIVE_TEST_CHDB:-}" ]; then
  OGIVE_TEST_CHDB=$(mktemp -d)
  trap 'rm -rf "$OGIVE_TEST_CHDB"' EXIT
fi
export OGIVE_TEST_CHDB
[ -d "$OGIVE_TEST_CHDB/node_modules/chdb" ] || npm install --prefix "$OGIVE_TEST_CHDB" --no-audit --no-fund chdb
"$@"
