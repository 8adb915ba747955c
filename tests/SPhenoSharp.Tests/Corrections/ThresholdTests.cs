using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Corrections;

public class ThresholdTests
{
    /// <summary>Martin and Vaughn's conversion, and the same from the loops of the photon, the W and the Z.</summary>
    [Theory]
    [InlineData(5, 13.0 / 72)]
    [InlineData(4, 1.0 / 72)]
    [InlineData(15, -3.0 / 8)]
    public void Masses_change_to_DR_bar_as_the_gauge_bosons_loops_say(int code, double hypercharge)
    {
        const double g = 0.65, prime = 0.36, sin2 = prime * prime / (g * g + prime * prime);
        var f = Flavour.FromCode(code);
        (Thresholds.DrBarOverMsBar(f, 1, 0, 0) - 1).Should().BeApproximately(LoopFactor * hypercharge, 1e-14);

        double loops = new StandardModelLoops(g, sin2, 246, 125, default, 91).WeakSchemeShift(f)
            + LoopFactor * g * g * sin2 * Square(f.Charge);
        (Thresholds.DrBarOverMsBar(f, prime, g, 0) - 1).Should().BeApproximately(-loops, 1e-14);
    }
}
