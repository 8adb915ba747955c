#!/usr/bin/env bash
# Draws all pictures of the docs, beside this script. Needs spheno and gnuplot on the PATH.
set -euo pipefail
images=$(cd "$(dirname "$0")" && pwd)
examples=$images/../../examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

bash "$images/higgs-mass.sh"
bash "$images/lifetimes.sh"

spheno "$examples/sps1a/LesHouches.in" SPheno.spc
spheno plot SPheno.spc --out "$images/sps1a.svg"

spheno plot "$examples/sps1a/LesHouches.in" --running --out "$images/running.svg"

spheno scan "$examples/sps1a/LesHouches.in" --vary m0=20:5000:40:log --vary tanb=1.5:65:30 \
    --columns mh,mstau1,mchi1 --out plane.csv
spheno plot plane.csv --x m0 --y tanb --colour mh --colour-range 105:125 \
    --contour mstau1-mchi1=0,100,1000 --out "$images/scan.svg"

spheno scan "$examples/sps1a/LesHouches.in" --vary A0=-1500:1500:120 --out line.csv
spheno plot line.csv --x A0 --y mgluino,mstop1,mchi3,mchi2,mstau1 --out "$images/lines.svg"

spheno scan "$examples/scan/LesHouches.in" --set tanb=20 --vary m0=500:10000:40 --vary m12=1000:5000:40 \
    --solve A0=0:-20000 --for mh=125 --where 'LSP==1000022 and reliable' --columns mgluino --out study.csv
spheno plot study.csv --x m0 --y m12 --colour A0 --contour mgluino --out "$images/study.svg"
