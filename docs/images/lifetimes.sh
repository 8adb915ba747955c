#!/usr/bin/env bash
# Draws lifetimes.svg, beside this script. Needs spheno and gnuplot on the PATH.
set -euo pipefail
picture=$(cd "$(dirname "$0")" && pwd)/lifetimes.svg
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# curve NAME CODE KEY=VALUE...: a spectrum with these EXTPAR entries and all other masses at 3 TeV. Its particle CODE is
# then put at each gap above the neutralino, and the second neutralino at least twice as far.
curve() {
    local name=$1 code=$2 key
    local -A entries=([0]=1000 [11]=0 [12]=0 [13]=0 [25]=10)
    for key in 1 2 3 23 26 {31..36} {41..49}; do entries[$key]=3000; done
    for key in "${@:3}"; do entries[${key%=*}]=${key#*=}; done
    {
        printf 'Block MODSEL\n 1 0\nBlock SMINPUTS\n 5 4.18\n 6 172.57\nBlock EXTPAR\n'
        for key in "${!entries[@]}"; do echo " $key ${entries[$key]}"; done
        printf 'Block SPhenoInput\n 1 -2\n 11 0\n 21 0\n'
    } > model.in
    spheno model.in - | sed '/^Block SPhenoInput/I,$d' > spectrum.in
    printf 'Block SPhenoInput\n 1 -2\n 3 1\n' >> spectrum.in
    awk -v code="$code" '$1 == 1000022 { lsp = $2 } $1 == 1000023 { second = $2 } END {
        size = lsp < 0 ? -lsp : lsp; sign = second < 0 ? -1 : 1
        print "MASS." code ",MASS.1000023"
        for (i = 0; i <= 600; i++) {
            gap = 0.01 * 10 ^ (i / 150)
            printf "%.12g,%.12g\n", size + gap, (sign * second > size + 2 * gap ? second : sign * (size + 2 * gap))
        }
    }' spectrum.in > points.csv
    spheno scan spectrum.in --points points.csv --columns "DECAY.$code" --out - |
        awk -F, 'NR > 1 { print 0.01 * 10 ^ ((NR - 2) / 150), 1.97327e-16 / $NF }' > "$name"
}

curve stau 1000015 1=400 36=500
curve stop 1000006 1=400 46=700
curve wino 1000024 2=400
curve higgsino 1000024 23=400

gnuplot <<END
set terminal svg size 760,500 font "Arial,14" background "white"
set output "$picture"
set logscale xy
set xrange [0.01:100]
set yrange [1e-16:1e20]
set ytics 1e-16, 1e4
set format y "10^{%T}"
set xlabel "gap to the neutralino [GeV]"
set ylabel "cτ [m]"
set key top right reverse Left
set object rectangle from 0.01, 1e-3 to 100, 10 fillcolor "#EEEEEE" fillstyle solid noborder behind
set label "1 mm to 10 m" at 90, 0.1 right textcolor "#555555"
plot "stau" with lines lw 2 lc "#D55E00" title "right stau above a bino", \\
     "stop" with lines lw 2 lc "#0072B2" title "right stop above a bino", \\
     "wino" with lines lw 2 lc "#009E73" title "charged wino", \\
     "higgsino" with lines lw 2 dt 2 lc "#000000" title "charged higgsino"
END
