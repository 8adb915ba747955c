using SPhenoSharp.Decays;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using static SPhenoSharp.Tests.Decays.FourBody.FourBodyTests;

namespace SPhenoSharp.Tests.Decays;

public class SquarkMixingTests
{
    /// <summary>With μ &lt; 0, y_b has a Landau pole below the unification scale at the larger tan β.</summary>
    [Fact]
    public void The_charm_mode_stays_small_and_smooth_where_the_bottom_Yukawa_coupling_has_a_Landau_pole()
    {
        double previous = Ratio(36);
        for (int tanBeta = 38; tanBeta <= 50; tanBeta += 2)
        {
            double ratio = Ratio(tanBeta);
            (ratio / previous).Should().BeInRange(1, 2, $"of tan beta = {tanBeta}");
            previous = ratio;
        }

        previous.Should().BeLessThan(2e-3);

        static double Ratio(int tanBeta) => SPhenoRun.FromSlha(
            "Block MODSEL\n 1 0\nBlock EXTPAR\n 0 1900\n 1 2500\n 2 300\n 3 3000\n 11 1500\n 12 0\n 13 0\n 23 -2500\n"
            + $" 25 {tanBeta}\n 26 2000\n 46 1400\n"
            + string.Concat("31 32 33 34 35 36 41 42 43 44 45 47 48 49".Split().Select(key => $" {key} 2500\n")))
            .Value("BR.1000006.1000022.4")!.Value;
    }

    [Fact]
    public void Equal_masses_give_the_CKM_angle() =>
        Math.Abs(new SquarkMixing(new TreePoint().Build(b => Place(b, 1000004, b.SignedMass(Pdg.Stop1))))
            .Angle(Flavour.Charm)).ShouldBeNear(0.041, 1e-6);
}
