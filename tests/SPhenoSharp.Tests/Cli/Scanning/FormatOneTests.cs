namespace SPhenoSharp.Tests.Cli.Scanning;

/// <summary>A scan in two shards, as release 1.0.0 wrote it. Every later release must open it.</summary>
public sealed class FormatOneTests : ScanFolder
{
    private const string Whole = """
        index,MINPAR.1,MINPAR.2,status,reason,MASS.25,MASS.1000022,DECAY.1000021,SPhenoLowEnergy.1
        1,100,200,ok,,1.08962470E+02,7.55864524E+01,3.62237242E+00,2.74559436E+00
        2,100,333.333333,ok,,1.13414576E+02,1.32713856E+02,8.38214531E+00,3.22255307E+00
        3,100,466.666667,ok,,1.16036489E+02,1.90008168E+02,1.31773347E+01,3.31474657E+00
        4,100,600,ok,,1.17861720E+02,2.47734505E+02,1.84003422E+01,3.32758712E+00
        5,1280,200,ok,,1.13841436E+02,8.04932076E+01,6.46469450E-04,3.15295976E+00
        6,1280,333.333333,ok,,1.15522445E+02,1.37230340E+02,6.55398239E-03,3.16750901E+00
        7,1280,466.666667,ok,,1.17133773E+02,1.94652632E+02,3.81283405E-02,3.20367509E+00
        8,1280,600,ok,,1.18522542E+02,2.52581656E+02,1.17841243E+00,3.22627091E+00
        9,2460,200,ok,,1.18651057E+02,8.27152772E+01,5.40432346E-05,3.21909430E+00
        10,2460,333.333333,ok,,1.19044693E+02,1.40148652E+02,5.96915137E-04,3.21028167E+00
        11,2460,466.666667,ok,,1.19621533E+02,1.98024094E+02,3.01622028E-03,3.20839273E+00
        12,2460,600,ok,,1.20275289E+02,2.56305630E+02,1.12455635E-02,3.21018398E+00
        13,3640,200,ok,,1.21775261E+02,8.35400408E+01,1.18248460E-05,3.21895026E+00
        14,3640,333.333333,ok,,1.21728380E+02,1.41870297E+02,1.33412425E-04,3.21435710E+00
        15,3640,466.666667,ok,,1.21914176E+02,2.00325792E+02,6.64875261E-04,3.21177853E+00
        16,3640,600,ok,,1.22194376E+02,2.59061274E+02,2.39977791E-03,3.21060587E+00
        17,4820,200,no-ewsb,No electroweak symmetry breaking: mu^2 = -2.17E+04 GeV^2 at Q = 3290 GeV.,,,,
        18,4820,333.333333,ok,,1.23598962E+02,1.42560564E+02,4.79116348E-05,3.21257566E+00
        19,4820,466.666667,ok,,1.23770056E+02,2.01857353E+02,2.41005984E-04,3.21081077E+00
        20,4820,600,ok,,1.23852051E+02,2.61079126E+02,8.51333088E-04,3.20973241E+00
        21,6000,200,no-ewsb,No electroweak symmetry breaking: mu^2 = -5.127E+05 GeV^2 at Q = 4120 GeV.,,,,
        22,6000,333.333333,no-ewsb,No electroweak symmetry breaking: mu^2 = -3.97E+04 GeV^2 at Q = 4119 GeV.,,,,
        23,6000,466.666667,ok,,1.25118950E+02,2.02061973E+02,1.64727430E-04,3.20936668E+00
        24,6000,600,ok,,1.25244658E+02,2.62377057E+02,4.64884010E-04,3.20841997E+00

        """;

    private const string Info = """
        spheno scan format: 1
        program: SPhenoSharp 1.0.0
        header: index,MINPAR.1,MINPAR.2,status,reason,MASS.25,MASS.1000022,DECAY.1000021,SPhenoLowEnergy.1
        count: 24
        points: grid, MINPAR.1=100:6000:6 MINPAR.2=200:600:4
        input: 47303b0c2d211f6d
        options:
        shard: 1/1

        """;

    [Fact]
    public void Its_shards_merge_to_the_same_bytes()
    {
        string[] lines = Whole.TrimEnd().Split('\n');
        foreach (int shard in (int[])[1, 2])
        {
            Folder[$"{shard}.csv"] = string.Join('\n', lines.Where((_, i) => i == 0 || i % 2 == shard % 2)) + "\n";
            Folder[$"{shard}.csv.info"] = Info.Replace("1/1", $"{shard}/2");
        }

        Succeeds("merge 2.csv 1.csv");
        (Folder["scan.csv"], Folder["scan.csv.info"]).Should().Be((Whole, Info));
    }

    [Fact]
    public void Its_table_is_plotted_and_serves_as_points()
    {
        (Folder["old.csv"], Folder["old.csv.info"]) = (Whole, Info);
        Succeeds("plot old.csv --x MINPAR.1 --y MINPAR.2 --colour MASS.25 --out old.svg");
        Folder["old.svg"].Should().Contain("<svg");
        Run("scan --points old.csv").Code.Should().Be(0);
        Column("MINPAR.2").Should().HaveCount(24).And.EndWith(["466.666667", "600"]);
    }
}
