using SPhenoSharp.Decays;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Decays;

public class HeavySquarkTests
{
    private const double Gluino = 1500;

    /// <summary>
    /// With equal squark masses the penguins cancel, and a light quark's rate to the bino grows by η^(-9/5). The wino's
    /// has the weak logarithm too.
    /// </summary>
    [Fact]
    public void Light_quarks_have_the_anomalous_dimension_of_one_pair()
    {
        const double Squarks = 1e7;
        (DecayTable table, RunningParameters high) = Table(Squarks);
        (DecayTable tree, RunningParameters low) = Table(4 * Gluino, matched: false);
        double log = Math.Log(Squarks / Gluino) / (16 * Math.PI * Math.PI), g3 = high.Couplings.G3;
        double common = Math.Pow(1 - 10 * g3 * g3 * log, -1.8) * Math.Pow(4 * Gluino / Squarks, 4)
            * Math.Pow(g3 / low.Couplings.G3, 2);

        // The light squarks' propagators add 4 %.
        table.To(Pdg.Neutralino1, 2, -2).ShouldBeNear(
            common * Math.Pow(high.Couplings.G1 / low.Couplings.G1, 2) * tree.To(Pdg.Neutralino1, 2, -2) / 1.04, 0.02);
        table.To(Pdg.Chargino1, 1, -2).ShouldBeNear(
            common * Math.Pow(high.Couplings.G2 / low.Couplings.G2, 2) * tree.To(Pdg.Chargino1, 1, -2) / 1.04
                * Math.Exp(12 * high.Couplings.G2 * high.Couplings.G2 * log),
            0.02);
    }

    [Fact]
    public void Penguins_carry_the_lightest_squarks_operator_to_all_quarks()
    {
        const double Squarks = 1e7;
        (DecayTable table, RunningParameters high) =
            Table(1e3 * Squarks, change: b => b.SfermionMass2[Flavour.FromCode(2)][1] = Squarks * Squarks, at: Squarks);
        double eta = 1 - 10 * Math.Pow(high.Couplings.G3 / (4 * Math.PI), 2) * Math.Log(Squarks / Gluino);
        double penguin = (Math.Pow(eta, 0.8) - 1) / 12;
        (table.To(Pdg.Neutralino1, 3, -3) / table.To(Pdg.Neutralino1, 2, -2))
            .ShouldBeNear(2 * penguin * penguin / (Math.Pow(1 + penguin, 2) + penguin * penguin), 0.01);
    }

    [Theory]
    [InlineData(3000)]
    [InlineData(300)]
    public void Each_width_falls_smoothly_as_the_squarks_rise(double mu)
    {
        DecayTable? previous = null;
        for (double squarks = 4 * Gluino; squarks < 50 * Gluino; squarks *= 1.1)
        {
            DecayTable table = Table(squarks, mu: mu).Table;
            foreach (DecayChannel c in table.Channels.Where(c => previous is not null && c.BranchingRatio > 1e-3))
            {
                (Math.Log(previous!.To([.. c.Products]) / c.Width) / Math.Log(1.1)).Should().BeInRange(2.6, 4.4);
            }

            previous = table;
        }
    }

    private static (DecayTable Table, RunningParameters Parameters) Table(
        double squarks, bool matched = true, double mu = 2e4, Action<MassBasis>? change = null, double? at = null)
    {
        var spectrum = new TreePoint { M3 = Gluino, Mu = mu, Trilinear = 0, TanBeta = 3 }.Build(b =>
        {
            foreach (Flavour f in Flavour.All)
            {
                (b.SfermionMass2[f][0], b.SfermionMass2[f][1]) = (squarks * squarks, squarks * squarks);
            }

            change?.Invoke(b);
        });
        return (
            new DecayCalculator(spectrum).Of(Pdg.Gluino),
            matched ? spectrum.ParametersAt(at ?? squarks) : spectrum.Parameters);
    }
}
