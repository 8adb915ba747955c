# SPS1a as published in W. Porod, Comput. Phys. Commun. 153 (2003) 275, hep-ph/0301101: figures from the sample
# output of SPheno 2.2.0, set in SLHA form. Nothing here was computed by this program. To compare:
#   spheno LesHouches.in - --fortran-gluino | spheno compare manual.spc - --scale 4
#
# Entries marked "corrected" are wrong in the manual. Its left sleptons are 2.5 % too heavy: SPheno 3.0 beta to 4.0.5,
# SOFTSUSY 4.1.22 and FlexibleSUSY 2.8.0 agree on the values here to 0.2 %. The other left sleptons are left out, and
# so are the widths and cross sections that depend on any of them. Also left out, as later releases of SPheno have
# corrected them: b -> s gamma, g-2, the Higgs widths, and the cross sections of h Z, smuons and staus.
Block MASS
        25    110.809
        35    399.807
        36    399.430
        37    407.727
   1000001    570.647
   2000001    547.305
   1000002    565.241
   2000002    547.569
   1000003    570.647
   2000003    547.301
   1000004    565.250
   2000004    547.557
   1000005    515.125
   2000005    547.106
   1000006    399.454
   2000006    586.280
   2000011    143.938
   2000013    143.905
   1000015    134.843
   1000021    604.022
   1000022     97.166
   1000023    180.733
   1000025   -364.667
   1000035    381.926
   1000024    179.733
   1000037    382.280
   1000011    202.5     # corrected, from 207.1
   1000012    186.3     # corrected, from 191.3
Block ALPHA
     -0.11396     # from R_S0
Block NMIX
  1 1  -0.98576
  1 2   0.05614
  1 3  -0.14885
  1 4   0.05449
  2 1  -0.10391
  2 2  -0.94275
  2 3   0.27483
  2 4  -0.15776
  3 1   0.06048
  3 2  -0.09026
  3 3  -0.69484
  3 4  -0.71091
  4 1   0.11757
  4 2  -0.31610
  4 3  -0.64770
  4 4   0.68319
Block UMIX
  1 1  -0.91793
  1 2   0.39673
  2 1   0.39673
  2 2   0.91793
Block VMIX
  1 1  -0.97122
  1 2   0.23819
  2 1   0.23819
  2 2   0.97122
Block STOPMIX
  1 1   0.55340
  1 2   0.83291
  2 1  -0.83291
  2 2   0.55340
Block SBOTMIX
  1 1   0.94697
  1 2   0.32132
  2 1  -0.32132
  2 2   0.94697
Block GAUGE Q= 483.920
   1  0.361194
   2  0.646480
   3  1.094931
Block YU Q= 483.920
  3 3  0.892108
Block YD Q= 483.920
  3 3  0.137357
Block YE Q= 483.920
  3 3  0.100322
Block AU Q= 483.920
  3 3  -496.576
Block AD Q= 483.920
  3 3  -790.589
Block AE Q= 483.920
  3 3  -251.533
Block HMIX Q= 483.920
   1  357.353
Block MSOFT Q= 483.920   # sfermion masses are the roots of the printed squares
   1  101.660
   2  191.761
   3  584.933
  21  32530.3
  22  -127842.6
  31  195.425
  33  194.601
  34  135.797
  36  133.370
  41  544.745
  43  496.011
  44  526.046
  46  419.682
  47  523.906
  49  520.719
DECAY  2000011   0.21510
DECAY  1000015   0.15075
DECAY  2000001   0.29192
DECAY  2000002   1.16833
DECAY  1000001   5.32801
    0.0241  2   1000022    1
    0.3073  2   1000023    1
    0.0016  2   1000025    1
    0.0155  2   1000035    1
    0.6089  2  -1000024    2
    0.0426  2  -1000037    2
DECAY  1000002   5.51462
    0.0065  2   1000022    2
    0.3179  2   1000023    2
    0.0009  2   1000025    2
    0.0109  2   1000035    2
    0.6495  2   1000024    1
    0.0142  2   1000037    1
DECAY  1000005   3.86257
    0.0432  2   1000022    5
    0.3475  2   1000023    5
    0.0051  2   1000025    5
    0.0110  2   1000035    5
    0.4477  2  -1000024    6
    0.1455  2   1000006  -24
DECAY  2000005   0.75590
DECAY  1000006   2.06906
    0.1921  2   1000022    6
    0.1167  2   1000023    6
    0.6730  2   1000024    5
    0.0102  2   1000037    5
    0.0002  2   1000022    4
    0.0078  2   1000023    4
DECAY  2000006   7.33415
    0.0301  2   1000022    6
    0.0870  2   1000023    6
    0.0423  2   1000025    6
    0.1972  2   1000035    6
    0.2169  2   1000024    5
    0.2009  2   1000037    5
    0.1888  2   1000006   23
    0.0367  2   1000006   25
DECAY  1000021   4.62731
