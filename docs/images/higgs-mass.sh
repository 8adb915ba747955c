#!/usr/bin/env bash
# Draws higgs-mass.svg, beside this script. Needs spheno and gnuplot on the PATH.
set -euo pipefail
picture=$(cd "$(dirname "$0")" && pwd)/higgs-mass.svg
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cat > degenerate.in <<END
Block MODSEL
  1 0
Block SMINPUTS
  1 127.944
  2 1.1663787e-5
  3 0.1184
  5 4.18
  6 173.34
Block EXTPAR
 12 0
 13 0
 25 20
END

# The scale, the gaugino and sfermion masses, mu and m_A are all M. A_t / M is X_t / M + 1 / tan(beta).
masses=$(printf 'EXTPAR.%s,' 0 1 2 3 23 26 {31..36} {41..49})
for trilinear in 0.05 2.5; do
    for scheme in weak-scale two-scale; do
        spheno scan degenerate.in --vary "${masses}EXTPAR.11*$trilinear=500:1e5:70:log" --matching $scheme \
            --columns MASS.25,DMASS.25 --out scan.csv --overwrite 2> /dev/null
        awk -F, 'NR > 1 && $NF != "" { print $2 / 1000, $(NF - 1), $NF }' scan.csv > $scheme-$trilinear
    done
done

gnuplot <<END
set terminal svg size 900,400 font "Arial,14" background "white"
set output "$picture"
set multiplot layout 1,2
set logscale x
set xrange [0.5:100]
set yrange [100:150]
set xtics (0.5, 1, 3, 10, 30, 100)
set xlabel "M [TeV]"
set ylabel "m_h [GeV]"
set key bottom right
set style fill transparent solid 0.25 noborder
do for [i = 1:2] {
    a = word("0.05 2.5", i)
    set title (i == 1 ? "X_t = 0" : "X_t = 2.45 M")
    plot "weak-scale-".a using 1:(\$2 - \$3):(\$2 + \$3) with filledcurves lc "#D55E00" notitle, \
         "two-scale-".a using 1:(\$2 - \$3):(\$2 + \$3) with filledcurves lc "#0072B2" notitle, \
         "weak-scale-".a using 1:2 with lines lw 2 dt 2 lc "#D55E00" title "weak-scale (the manual's)", \
         "two-scale-".a using 1:2 with lines lw 2 lc "#0072B2" title "two-scale"
}
END
