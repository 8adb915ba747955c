using SPhenoSharp.Corrections;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Corrections;

public class StandardModelWMassTests
{
    private static readonly StandardModelInputs Measured = new()
    {
        InverseAlphaAtZ = 127.93,
        FermiConstant = 1.1663788e-5,
        AlphaS = 0.1187,
        ZMass = 91.1884,
        TopMass = 172.85,
    };

    /// <summary>The global fit in the Review of Particle Physics 2024 has 80.356 ± 0.005 GeV.</summary>
    [Fact]
    public void Agrees_with_the_global_fit() => Predict(Measured, 125.1).Should().BeApproximately(80.356, 0.004);

    /// <summary>The library's own loops lack terms worth 11 MeV, which depend on m_h and less on the rest.</summary>
    [Theory]
    [InlineData(10, 172.85, 91.1884, 0.1187, 127.93, 1.1663788e-5)]
    [InlineData(1, 172.85, 91.1884, 0.1187, 127.93, 1.1663788e-5)]
    [InlineData(1000, 172.85, 91.1884, 0.1187, 127.93, 1.1663788e-5)]
    [InlineData(3000, 172.85, 91.1884, 0.1187, 127.93, 1.1663788e-5)]
    [InlineData(125, 184, 91.1884, 0.1187, 127.93, 1.1663788e-5)]
    [InlineData(125, 100, 91.1884, 0.1187, 127.93, 1.1663788e-5)]
    [InlineData(125, 250, 91.1884, 0.1187, 127.93, 1.1663788e-5)]
    [InlineData(125, 172.85, 100, 0.1187, 127.93, 1.1663788e-5)]
    [InlineData(125, 172.85, 91.1884, 0.09, 127.93, 1.1663788e-5)]
    [InlineData(125, 172.85, 91.1884, 0.1187, 128.06, 1.1663788e-5)]
    [InlineData(125, 172.85, 91.1884, 0.1187, 137, 1.1663788e-5)]
    [InlineData(125, 172.85, 91.1884, 0.1187, 127.93, 1.1665e-5)]
    [InlineData(125, 172.85, 91.1884, 0.1187, 127.93, 1.3e-5)]
    public void Follows_the_loops_for_any_input(
        double higgs, double top, double z, double alphaS, double inverseAlpha, double fermi)
    {
        StandardModelInputs inputs =
            new() { TopMass = top, ZMass = z, AlphaS = alphaS, InverseAlphaAtZ = inverseAlpha, FermiConstant = fermi };
        (Predict(inputs, higgs) - Loops(inputs, higgs)).Should().BeApproximately(
            Predict(Measured, 125) - Loops(Measured, 125), higgs == 125 ? 0.004 : 0.02);

        static double Loops(StandardModelInputs inputs, double higgs) =>
            new StandardModelFit(new WeakScaleInputs(inputs), higgs).LoopWMass;
    }

    [Fact]
    public void Has_no_step_at_the_edge_of_the_parametrisation()
    {
        for (double top = 163.9; top < 164.1; top += 0.01)
        {
            (Predict(Measured with { TopMass = top + 0.01 }, 125) - Predict(Measured with { TopMass = top }, 125))
                .Should().BeApproximately(5.7e-5, 1e-5);
        }
    }

    private static double Predict(StandardModelInputs inputs, double higgs) =>
        StandardModelWMass.Predict(new WeakScaleInputs(inputs), higgs);
}
