# shellcheck shell=bash
# What the checks of .ci/operations share: a scratch folder, and servers that end with the script. Needs Linux.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# shellcheck disable=SC2034
incident=examples/incident
work=$(mktemp -d)
servers=()
trap 'stop_all; rm -rf "$work"' EXIT

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

export PLACER=${PLACER:-$PWD/placer}
placer() { "$PLACER" "$@"; }

# Takes a name for the log, and the command.
start() {
  "${@:2}" </dev/null >"$work/$1.log" 2>&1 &
  servers=("$!" "${servers[@]}")
}

# The last to start stops first, as it may need the others.
stop_all() {
  local server
  for server in "${servers[@]}"; do
    kill -INT "$server" 2>/dev/null || :
    timeout 5 tail --pid "$server" -s 0.1 -f /dev/null || kill -KILL "$server" 2>/dev/null || :
    wait "$server" 2>/dev/null || :
  done
  servers=()
}

# Takes what is awaited, in words, and a command that succeeds once it has happened.
await() {
  local deadline=$((SECONDS + 180))
  until "${@:2}" >"$work/await.log" 2>&1; do
    if [ $SECONDS -ge $deadline ]; then
      tail -n 15 "$work"/*.log >&2
      fail "waited in vain for $1"
    fi
    sleep 0.5
  done
}

is_bound() {
  cat /proc/net/{tcp,udp}* | awk -v port="$(printf ':%04X$' "$1")" '$2 ~ port { found = 1 } END { exit !found }'
}

# Below the range from which the kernel gives ports to clients.
free_port() {
  local port=$((20000 + RANDOM % 10000))
  if is_bound $port; then free_port; else echo $port; fi
}
