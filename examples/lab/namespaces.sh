# shellcheck shell=bash
# A scratch folder, network namespaces and senders, all of which end with the script that reads this file.
set -euo pipefail
lab=$(CDPATH='' cd -P -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
PATH=$PATH:/usr/sbin:/sbin
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
work=$(mktemp -d)
spaces=()
senders=()

clean_up() {
  for sender in "${senders[@]}"; do
    kill "$sender" 2>/dev/null || :
    wait "$sender" 2>/dev/null || :
  done
  for space in "${spaces[@]}"; do ip netns delete "$space" || :; done
  rm -rf "$work"
}
trap clean_up EXIT
trap 'exit 130' HUP INT TERM

placer() { "${PLACER:-$lab/../../placer}" "$@"; }

fail() {
  echo "error: $*" >&2
  exit 1
}

# 77 is the usual exit code of a test that cannot run.
cannot_run() {
  echo "Nothing was tested: $*" >&2
  exit 77
}

# Takes a namespace's name and a command.
at() { ip netns exec "placer$$-$1" "${@:2}"; }

# A new namespace has no link to the machine's own network, and never gets one.
namespace() {
  local refusal
  refusal=$(ip netns add "placer$$-$1" 2>&1) ||
    cannot_run "the kernel does not allow network namespaces here ($refusal). It takes root on Linux."
  spaces+=("placer$$-$1")
  refusal=$(at "$1" nft list ruleset 2>&1) || cannot_run "the kernel does not allow nftables here ($refusal)."
  at "$1" ip link set lo up
}

# Takes a namespace and the arguments of Sender.java, and sends in the background.
send() {
  ip netns exec "placer$$-$1" "${jdk}java" -Xmx32m -XX:TieredStopAtLevel=1 -cp "$work" Sender "${@:2}" &
  senders+=("$!")
}

for program in ip nft "${jdk}javac"; do
  command -v "$program" >/dev/null || cannot_run "$program is missing. Install iproute2, nftables and a JDK."
done
"${jdk}javac" -d "$work" "$lab/Sender.java"
