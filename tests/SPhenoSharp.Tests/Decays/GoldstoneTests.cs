using SPhenoSharp.Decays;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Decays;

/// <summary>
/// A longitudinal W or Z is its Goldstone boson. This ties the gauge, Yukawa and scalar vertices to each other.
/// </summary>
public class GoldstoneTests
{
    private const int Neutral = MassBasis.NeutralGoldstone, Charged = MassBasis.ChargedGoldstone;

    private static readonly Vertices V =
        new DecayContext<double>(new TreePoint { M1 = -170, Mu = 330, Squarks = 600, RightStop = 400 }.Build(), new())
            .Vertices;

    [Fact]
    public void A_heavy_higgsino_decays_to_W_Z_and_h_as_two_to_one_to_one()
    {
        var decays = new DecayCalculator(new TreePoint { Mu = 2e4, PseudoscalarMass = 1e5, TanBeta = 2 }.Build());
        double ToWinos(int boson, params int[] winos) =>
            winos.Sum(wino => decays.Of(Pdg.Neutralino3).To(wino, boson) + decays.Of(Pdg.Neutralino4).To(wino, boson));
        double h = ToWinos(Pdg.LightHiggs, Pdg.Neutralino2);
        ToWinos(Pdg.Z, Pdg.Neutralino2).ShouldBeNear(h, 2e-3);
        ToWinos(-Pdg.W, Pdg.Chargino1).ShouldBeNear(2 * h, 2e-3);
    }

    [Fact]
    public void The_width_into_a_W_tends_to_that_into_its_Goldstone_boson()
    {
        foreach (double mu in new[] { 2e3, 2e4 })
        {
            var context = new DecayContext<double>(new TreePoint { Mu = mu }.Build(), new());
            MassBasis b = context.Basis;
            double goldstone = TwoBody.FermionToFermionScalar(
                context.Vertices.ChargedHiggsNeutralinoChargino(Charged, 0, 1),
                b.CharginoMass[1],
                b.NeutralinoMass[0],
                b.WMass);
            new DecayCalculator(context.Spectrum).Of(Pdg.Chargino2).To(Pdg.Neutralino1, Pdg.W)
                .ShouldBeNear(goldstone, 5 * Math.Pow(b.WMass / mu, 2));
        }
    }

    /// <summary>One sign for all fermions, which fixes how their loops interfere in A → γγ.</summary>
    [Fact]
    public void The_divergence_of_each_neutral_current_is_the_Goldstone_vertex()
    {
        foreach (Flavour f in Flavour.All)
        {
            double mass = V.Basis.FermionMass[f];
            Same(V.ZFermion(f).Divergence(mass, mass), V.HiggsFermion(Neutral, f).Times(-V.Basis.ZMass));
        }

        foreach (Ino a in Ino.Electroweak)
        {
            foreach (Ino b in a.IsChargino ? Ino.Charginos : Ino.Neutralinos)
            {
                Same(
                    V.Gauge(a, b).Divergence(a.Mass(V.Basis), b.Mass(V.Basis)),
                    V.NeutralHiggs(Neutral, a, b).Times(-V.Basis.ZMass));
            }
        }
    }

    [Fact]
    public void The_divergence_of_each_charged_current_is_the_Goldstone_vertex()
    {
        MassBasis b = V.Basis;
        Same(
            V.WFermion.Divergence(b.FermionMass[Flavour.Top], b.FermionMass[Flavour.Bottom]),
            V.ChargedHiggsFermion(Charged, Flavour.Top).Times(b.WMass));
        foreach (Ino n in Ino.Neutralinos)
        {
            foreach (Ino c in Ino.Charginos)
            {
                Same(V.Gauge(c, n).Divergence(c.Mass(b), n.Mass(b)), V.ChargedHiggs(Charged, c, n).Times(b.WMass));
            }
        }
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    [InlineData(1, 1)]
    public void So_it_is_for_the_currents_of_the_squarks(int i, int j)
    {
        (MassBasis b, Flavour t) = (V.Basis, Flavour.Top);
        (V.WSfermion(t, i, j) * (b.SfermionMass2[Flavour.Bottom][j] - b.SfermionMass2[t][i]))
            .Should().BeApproximately(b.WMass * V.ChargedHiggsSfermion(Charged, t)[i, j], 1e-6);
        (V.ZSfermion(t, i, j) * (b.SfermionMass2[t][j] - b.SfermionMass2[t][i]))
            .Should().BeApproximately(-b.ZMass * V.HiggsSfermion(Neutral, t)[i, j], 1e-6);
    }

    private static void Same(Chiral actual, Chiral expected)
    {
        actual.L.Should().BeApproximately(expected.L, 1e-9);
        actual.R.Should().BeApproximately(expected.R, 1e-9);
    }
}
