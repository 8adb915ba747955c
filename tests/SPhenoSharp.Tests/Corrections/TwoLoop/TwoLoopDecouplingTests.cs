using System.Numerics;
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
        SmParameters sm = new() { G3 = G3, Yt = Yt };
        HighScaleSusyOracle oracle = new(Mass, x * Mass, tanBeta);
        Check(Degenerate(Mass, x, 1, tanBeta), x, oracle.TopStrong(sm), oracle.TopTop(sm));
    }

    /// <summary>
    /// The thresholds are those of FeynHiggs for equal masses and a complex X_t, in units of g₃² y_t⁴ / (16 π²)² and
    /// y_t⁶ / (16 π²)².
    /// </summary>
    [Theory]
    [InlineData(1, 0.7, 10, -12.6271, -2.2061)]
    [InlineData(2.4, 1.9, 2, -121.2968, 145.1676)]
    [InlineData(2, -2.6, 1.2, -170.6287, 95.0073)]
    public void So_they_do_with_a_phase(double size, double phase, double tanBeta, double strong, double top)
    {
        var x = Complex.FromPolarCoordinates(size, phase);
        double unit = Square(LoopFactor * Yt * Yt);
        Check(Degenerate(Mass, x.Real, 1, tanBeta), x, strong * G3 * G3 * unit, top * Yt * Yt * unit);
    }

    /// <summary>The point has the real part of x = X_t / M.</summary>
    private static void Check(RunningParameters p, Complex x, double strong, double top)
    {
        SmParameters sm = new() { Yt = Yt, Vev = p.Vev, Scale = Mass };
        Complex imaginary = new(0, Yt / p.SinBeta * x.Imaginary * Mass);
        p = imaginary == 0 ? p : p with { Beyond = new() { TU = default(FlavourMatrix).With(2, 2, imaginary) } };

        // The one-loop term's derivative by ln m_t, and ln(m_t in the MSSM / m_t in the Standard Model).
        double log = Math.Log(0.5 * Square(Yt * p.Vev / Mass)), x2 = Square(x.Magnitude);
        double response = 6 * LoopFactor * Square(Yt * Yt) * (4 * (x2 - x2 * x2 / 12 - log) - 2);
        double strongShift = -4.0 / 3 * LoopFactor * G3 * G3 * (1 - x.Real);
        double yukawaShift = 3.0 / 8 * LoopFactor * Square(Yt / p.Couplings.TanBeta);

        double error = 0.01 * Square(LoopFactor);
        (Difference(0) + response * yukawaShift).Should().BeApproximately(top, error);
        (Difference(G3) - Difference(0) + response * strongShift).Should().BeApproximately(strong, error);

        double Difference(double g3) => (LightHiggs(p, Entries(p.WithCouplings(g3, Yt / p.SinBeta, 0, 0)))
            - SmHiggsMass.TwoLoopAtZeroMomentum(sm with { G3 = g3 })) / Square(p.Vev);
    }
}
