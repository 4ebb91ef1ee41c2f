#!/bin/bash
# The emulator's speed, in processor time. With $ZEXDOC naming zexdoc.com it also times that, and
# with $Z80_PEER, a command that runs the same file on another core, it gives the ratio.
set -e
BUILD=${BUILD:-build}
TIMEFORMAT=%3U

seconds() { { time "$@" >/dev/null 2>&1; } 2>&1; }

printf '%-44s %s\n' 'compiled, on the firmware' 'times real speed'
for program in practical-wireless/qth-locator anode/bearing-score-spectrum; do
    spent=$(seconds "$BUILD/ferric" run "listings/$program.bas" --compile --seconds 1000)
    printf '%-44s %.0f\n' "$program" "$(awk "BEGIN { print 1000 / $spent }")"
done
echo "verifying every listing: $(seconds "$BUILD/ferric" verify listings/*/*.bas) s"

[ -n "$ZEXDOC" ] || exit 0
make -s BUILD="$BUILD" "$BUILD/tests/emulator/suites/exerciser"
ours=$(seconds "$BUILD/tests/emulator/suites/exerciser" "$ZEXDOC")
echo "zexdoc: $ours s"

[ -n "$Z80_PEER" ] || exit 0
theirs=$(seconds bash -c "$Z80_PEER")
echo "the peer: $theirs s, so ours runs at $(awk "BEGIN { printf \"%.2f\", $theirs / $ours }") times its speed"
