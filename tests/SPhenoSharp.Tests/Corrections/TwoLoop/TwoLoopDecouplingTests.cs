using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Tests.Corrections.TwoLoop.TwoLoopPoints;

namespace SPhenoSharp.Tests.Corrections.TwoLoop;

/// <summary>
/// For heavy superpartners, the two-loop m_h² of the MSSM less that of the Standard Model is the published threshold of
/// the quartic, once the one-loop term is written with the Standard Model's top mass.
/// </summary>
public class TwoLoopDecouplingTests
{
    private const double Mass = 5e4, G3 = 0.9, Yt = 0.75;

    [Theory]
    [InlineData(0, 10)]
    [InlineData(1, 2)]
    [InlineData(2.4, 20)]
    [InlineData(-2, 1.2)]
    public void Heavy_superpartners_give_the_published_thresholds(double x, double tanBeta)
    {
        RunningParameters p = Degenerate(Mass, x, 1, tanBeta);
        SmParameters sm = new() { G3 = G3, Yt = Yt, Vev = p.Vev, Scale = Mass };
        HighScaleSusyOracle oracle = new(Mass, x * Mass, tanBeta);

        // The one-loop term's derivative by ln m_t, and ln(m_t in the MSSM / m_t in the Standard Model).
        double log = Math.Log(0.5 * Square(Yt * p.Vev / Mass));
        double response = 6 * LoopFactor * Square(Yt * Yt) * (4 * (x * x - Square(x * x) / 12 - log) - 2);
        double strongShift = -4.0 / 3 * LoopFactor * G3 * G3 * (1 - x);
        double yukawaShift = 3.0 / 8 * LoopFactor * Square(Yt / tanBeta);

        double error = 0.01 * Square(LoopFactor);
        (Difference(0) + response * yukawaShift).Should().BeApproximately(oracle.TopTop(sm), error);
        (Difference(G3) - Difference(0) + response * strongShift)
            .Should().BeApproximately(oracle.TopStrong(sm), error);

        double Difference(double g3) => (LightHiggs(p, Entries(p.WithCouplings(g3, Yt / p.SinBeta, 0, 0)))
            - SmHiggsMass.TwoLoopAtZeroMomentum(sm with { G3 = g3 })) / Square(p.Vev);
    }
}
