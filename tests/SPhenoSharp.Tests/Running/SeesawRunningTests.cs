using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Running.SeesawTheory;

namespace SPhenoSharp.Tests.Running;

/// <summary>
/// Both ends of each run are SPheno 4.0.5's, whose expanded two-loop RGEs come from SARAH. One loop alone misses them.
/// Up to 1e-4 is left, since SPheno's lepton and down-quark matrices are not quite diagonal at the start, and since
/// its terms for the 24-plet's triplet differ: it lets that mix with the singlet at two loops, against SU(2).
/// </summary>
public class SeesawRunningTests
{
    [Fact]
    public void The_15_plet_runs_as_in_SPheno()
    {
        FlavourMatrix y = Matrix(0.04422, 0.06189, 0.01831, 0.06189, 0.2609, 0.1816, 0.01831, 0.1816, 0.2219);
        MatrixParameters start = Start(TypeII, 2.20314053e16, 0.823768944, 0.807541728, 0.504895, 0.10185, 0.148323);
        FlavourMatrix[] couplings = [y, y, y, Single(0.3), Single(0.4)];
        couplings.CopyTo(start.Parts.Yukawas[FirstTerm..]);
        start.Parts.Bilinears[1..].Fill(Single(1));
        ShouldGive(
            start,
            1e14,
            [0.47119223, 0.51287650, 0.47541289, 0.33997047, 0.42497704, 1.18846431, 1.30864859, 1.16742379]);

        static FlavourMatrix Single(double value) => FlavourMatrix.Diagonal(new(value, 0, 0));
    }

    [Fact]
    public void The_24_plets_run_as_in_SPheno()
    {
        MatrixParameters start = Start(TypeIII, 2.3031319e16, 0.922383858, 0.900343593, 0.556724, 0.050421, 0.069587);
        start.Parts.Yukawas[FirstTerm..].Fill(
            Matrix(0.1189, -0.06586, 0.04782, 0.1911, 0.1715, -0.2389, 0.1387, 0.6912, 0.6072));
        start.Parts.Bilinears[1..].Fill(FlavourMatrix.Diagonal(new(3, 4, 5)));
        ShouldGive(start, 5e14, [0.93496232, 0.88891063, 0.95859276, 7.77040659, 6.98798420, 8.42860398, 8.07311612]);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.5)]
    [InlineData(1.5)]
    public void Short_runs_keep_their_tolerance_although_24_plets_speed_up_the_gauge_couplings(double length)
    {
        MatrixParameters start = Start(TypeIII, 1e16, 1, 1, 0.5, 0.05, 0.07);
        G1(1e-6).Should().BeApproximately(G1(1e-12), 1e-6);

        double G1(double tolerance) => new MssmRunning(true, tolerance)
            .Run(start.Copy(withSoftTerms: false), start.Scale * Math.Exp(-length)).Gauge[0];
    }

    private static FlavourMatrix Matrix(params double[] entries) => FlavourMatrix.Of((i, j) => entries[3 * i + j]);

    private static MatrixParameters Start(
        SeesawTheory seesaw, double scale, double g, double g3, double top, double bottom, double tau)
    {
        Couplings c = new() { G1 = g, G2 = g, G3 = g3, Yu = new(0, 0, top), Yd = new(0, 0, bottom) };
        return SuperCkmBasis.Matrices(new ScaledCouplings(c with { Ye = new(0, 0, tau) }, scale), seesaw.Theory);
    }

    // Compares the size of each new Yukawa matrix and of each mass, which is the same in every basis.
    private static void ShouldGive(MatrixParameters start, double scale, double[] expected)
    {
        Errors(twoLoop: true).Should().OnlyContain(error => error < 1.2e-4);
        Errors(twoLoop: false).Max().Should().BeGreaterThan(2e-3);

        double[] Errors(bool twoLoop)
        {
            MatrixSlots end = new MssmRunning(twoLoop).Run(start.Copy(withSoftTerms: false), scale).Parts;
            FlavourMatrix[] all = [.. end.Yukawas[FirstTerm..], .. end.Bilinears[1..]];
            return [.. all.Select((m, k) => Math.Abs(m.Size / expected[k] - 1))];
        }
    }
}
