#!/usr/bin/env bash
# Writes startup.order: the methods that plain runs execute, which the native compiler then places side by side.
# A list that is out of date costs only page faults. Needs valgrind and binutils, on Linux.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
dotnet publish -c Release -o "$scratch/bin"

# Valgrind cannot read the symbols, so it gets the binary alone and reports addresses.
cp "$scratch/bin/spheno" "$scratch"
for example in today pmssm sps1a; do
    # No options: they would bring in the parser, which a plain run skips.
    env -C "$scratch" valgrind -q --tool=callgrind --dump-instr=yes --compress-pos=no \
        --callgrind-out-file="$example.run" ./spheno "$PWD/../../examples/$example/LesHouches.in" SPheno.spc
done

sed -n 's/^0x\([0-9a-f]*\) .*/\1/p' "$scratch"/*.run | sort -u >"$scratch/addresses"
nm "$scratch/bin/spheno.dbg" | awk 'NR == FNR { run[$1]; next }
    { sub(/^0+/, "", $1) } $1 in run && $3 ~ /^(S_P_|System_|SPhenoSharp_|spheno_)/ { print $3 }' "$scratch/addresses" - |
    LC_ALL=C sort -u >startup.order
