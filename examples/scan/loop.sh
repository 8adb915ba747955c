#!/bin/bash
# One run per point, for when another program has to see each spectrum. For numbers alone, this is much faster:
#
#     spheno scan --vary m0=1000:5000:5 --vary m12=100:700:4 --columns mh,mchi1
set -euo pipefail

spheno=${SPHENO:-spheno}
input=$(dirname "$0")/LesHouches.in
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

mass() { awk -v code="$1" '/^[A-Za-z]/ { inside = $2 == "MASS" } inside && $1 == code { print $2 }' "$work/out.spc"; }

echo "m0,m12,status,m_h,m_neutralino"
for m0 in 1000 2000 3000 4000 5000; do
    for m12 in 100 300 500 700; do
        code=0
        "$spheno" "$input" "$work/out.spc" --set m0=$m0 --set m12=$m12 \
            --messages "$work/messages" &>/dev/null || code=$?
        case $code in
            0) echo "$m0,$m12,ok,$(mass 25),$(mass 1000022)" ;;
            1) echo "$m0,$m12,failed,," ;; # No spectrum at this point; $work/messages has the reason.
            *) echo "$spheno ended with code $code at m0 = $m0, m12 = $m12" >&2; exit "$code" ;;
        esac
    done
done
