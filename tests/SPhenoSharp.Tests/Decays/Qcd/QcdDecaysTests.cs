using CsCheck;
using SPhenoSharp.Breaking;
using SPhenoSharp.Decays;
using SPhenoSharp.Decays.Qcd;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays.Qcd;

public class QcdDecaysTests
{
    private static readonly TreePoint LightStop = new() { RightStop = 1000, M2 = 3000, Mu = 3000 };

    /// <summary>A parent, a range in GeV, and how to put a threshold at zero.</summary>
    private static readonly Dictionary<string, (TreePoint, int, double, Action<MassBasis, double>)> Crossings = new()
    {
        ["gluino to squark"] = (new() { RightStop = 3000 }, Pdg.Gluino, 200, (b, x) => b.GluinoMass = 3000 + x),
        ["gluino to stop"] = (LightStop, Pdg.Gluino, 5, (b, x) => b.GluinoMass = b.SignedMass(Pdg.Stop1) + 175 + x),
        ["stop to top"] = (LightStop, Pdg.Stop1, 5, (b, x) => b.NeutralinoMass[0] = b.SignedMass(Pdg.Stop1) - 175 - x),
        ["stop to gluino"] = (LightStop, Pdg.Stop1, 5, (b, x) => b.GluinoMass = b.SignedMass(Pdg.Stop1) - 175 - x),
        ["wino to stop"] =
            (LightStop, Pdg.Neutralino2, 5, (b, x) => b.NeutralinoMass[1] = b.SignedMass(Pdg.Stop1) + 175 + x),
    };

    public static TheoryData<string> Thresholds => [.. Crossings.Keys];

    [Theory]
    [MemberData(nameof(Thresholds))]
    public void The_corrected_width_is_as_continuous_as_that_at_tree_level(string name)
    {
        (TreePoint point, int parent, double range, Action<MassBasis, double> move) = Crossings[name];
        double Ratio(double x) =>
            point.Table(parent, b => move(b, x), QcdPoints.On).Width / point.Table(parent, b => move(b, x)).Width;
        Ratio(1e-9).ShouldBeNear(Ratio(-1e-9), 1e-3);
        double previous = Ratio(-0.2 * range);
        for (int i = -19; i <= 100; i++)
        {
            double next = Ratio(i * range / 100);
            (next / previous).Should().BeInRange(0.94, 1.06, $"of step {i}");
            previous = next;
        }

        Math.Abs(previous - 1).Should().BeGreaterThan(1e-3);
    }

    [Fact]
    public void Only_two_body_decays_with_squarks_change_and_SPS1a_gets_no_warning()
    {
        Spectrum spectrum = SpectrumSolver.Solve(new MSugra(100, 250, -100, 10)).Spectrum!;
        var tree = new DecayCalculator(spectrum);
        foreach (DecayTable table in new DecayCalculator(spectrum, QcdPoints.On).All())
        {
            table.Warnings.Should().BeEmpty();
            foreach ((DecayChannel after, DecayChannel before) in table.Channels.Zip(tree.Of(table.Particle).Channels))
            {
                int[] all = [table.Particle, .. after.Products.Select(Math.Abs)];
                bool corrected = all.Length == 3 && table.Particle > Pdg.ChargedHiggs
                    && all.Any(code => Pdg.IsSfermion(code) && code % 100 <= Pdg.Top)
                    && !(all.Contains(Pdg.Stop1) && all.Contains(4));
                after.Products.Should().Equal(before.Products);
                (after.Width != before.Width).Should().Be(corrected, string.Join(' ', all));
            }
        }
    }

    [Fact]
    public void The_factor_is_positive_and_rises_without_a_kink()
    {
        QcdDecays<double>.Factor(-0.3).Should().Be(0.7);
        QcdDecays<double>.Factor(-0.501).Should().BeApproximately(0.499, 1e-5);
        QcdDecays<double>.Factor(-1e6).Should().BePositive().And.BeLessThan(QcdDecays<double>.Factor(-3));
    }

    [Fact]
    public void A_correction_that_is_too_large_gets_a_warning()
    {
        // The stop and the top attract each other strongly just above their threshold.
        DecayTable table = (LightStop with { M3 = 3000 }).Table(
            Pdg.Neutralino1, b => b.NeutralinoMass[0] = b.SignedMass(Pdg.Stop1) + 178, QcdPoints.On);
        table.Warnings.Should().ContainSingle().Which.Message.Should().Contain("QCD correction");
    }

    [Fact]
    public void Forced_three_body_channels_get_a_warning_where_they_lose_a_correction()
    {
        var decays = new DecayCalculator(LightStop.Build(), QcdPoints.On with { ForceThreeBody = true });
        decays.Of(Pdg.Gluino).Warnings.Should().ContainSingle().Which.Message.Should().Contain("forced");
        decays.Of(Pdg.Stop1).Warnings.Should().BeEmpty();
    }

    /// <summary>The masses come from a short list, so that many are equal or nearly so.</summary>
    [Fact]
    public void Every_correction_is_finite_for_equal_and_vanishing_masses()
    {
        static Gen<double> OneOf(params double[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);
        Gen<double> mass =
            Gen.Select(OneOf(250, 500, 675, 1000, 2000, 1e7), OneOf(0, 0, 1e-9, 0.3, 4.2), (m, d) => m + d);
        Gen.Select(mass.Array[19], OneOf(1, -1), OneOf(0, 1)).ForFixed(
            (m, sign, light) =>
            {
                Spectrum spectrum = QcdPoints.HeavySquarks.Build(b =>
                {
                    int next = 0;
                    foreach (Flavour f in Flavour.All.ToArray().Where(f => f.IsQuark))
                    {
                        (b.SfermionMass2[f][0], b.SfermionMass2[f][1]) = (m[next] * m[next++], m[next] * m[next++]);
                        b.FermionMass[f] *= f == Flavour.Top ? 1 : light;
                    }

                    (b.GluinoMass, b.CharginoMass[0], b.CharginoMass[1]) = (sign * m[12], m[13], m[14]);
                    (b.NeutralinoMass[0], b.NeutralinoMass[1], b.NeutralinoMass[2]) = (light * m[15], -m[16], m[17]);
                    b.NeutralHiggsMass2[MassBasis.Pseudoscalar] = m[18] * m[18];
                });
                QcdPoints.Corrections(spectrum).Select(c => c.Delta).Should().OnlyContain(d => double.IsFinite(d));
            },
            300);
    }

    /// <summary>Rounding errors would show as noise when the masses change by a part in 1e12.</summary>
    [Theory]
    [InlineData(1e3, 0.5)]
    [InlineData(1e4, 1)]
    [InlineData(1e6, 100)]
    [InlineData(1e9, 5e8)]
    public void The_corrections_are_numerically_stable(double squarks, double gap)
    {
        List<(int Parent, Channel Channel, double Delta)> Corrections(double mass) => QcdPoints.Corrections(
            (QcdPoints.HeavySquarks with { Squarks = mass }).Build(b =>
                (b.GluinoMass, b.NeutralinoMass[3], b.CharginoMass[1]) =
                (b.SignedMass(1000001) - gap, b.SignedMass(1000002) + gap, b.SignedMass(1000003) - 2 - gap)));
        var pairs = Corrections(squarks).Zip(Corrections(squarks * (1 + 1e-12)));
        foreach (var (a, b) in pairs.Where(pair => pair.First.Channel.Width > 1e-20 * squarks))
        {
            a.Delta.Should().BeApproximately(
                b.Delta, 1e-3 * (1 + Math.Abs(b.Delta)), $"of {a.Parent} -> {a.Channel.First} {a.Channel.Second}");
        }
    }
}
