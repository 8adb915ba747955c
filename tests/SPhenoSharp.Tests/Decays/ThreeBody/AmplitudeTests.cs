using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Decays.FourBody.FourBodyTests;

namespace SPhenoSharp.Tests.Decays.ThreeBody;

/// <summary>Widths against <see cref="FeynmanRules{T}"/>, on real points and with phases and mixing.</summary>
public class AmplitudeTests
{
    internal static readonly TreePoint Light = new()
    {
        M1 = 200,
        M2 = 260,
        Mu = -250,
        TanBeta = 45,
        PseudoscalarMass = 180,
        LeftSleptons = 420,
        RightSleptons = 400,
        Squarks = 700,
        RightStop = 650,
        M3 = 560,
        Trilinear = 300,
    };

    private static readonly DecayOptions Accurate = new() { IntegrationAccuracy = 1e-9 };

    [Theory]
    [InlineData(Pdg.Neutralino2, Pdg.Neutralino1, 5, 5)]
    [InlineData(Pdg.Neutralino3, Pdg.Neutralino1, 15, 15)]
    [InlineData(Pdg.Neutralino3, Pdg.Neutralino2, 12, 12)]
    [InlineData(Pdg.Neutralino3, Pdg.Chargino1, 15, 16)]
    [InlineData(Pdg.Chargino1, Pdg.Neutralino1, 16, 15)]
    [InlineData(Pdg.Chargino2, Pdg.Neutralino3, 4, 3)]
    [InlineData(Pdg.Gluino, Pdg.Neutralino1, 6, 6)]
    [InlineData(Pdg.Gluino, Pdg.Chargino1, 5, 6)]
    public void Fermion_to_three_fermions(int parent, int daughter, int fermion, int antifermion) =>
        CompareFourFermions(Light.Build(), parent, daughter, fermion, antifermion);

    /// <summary>
    /// The W and the Z are open two-body modes here, but too light for these pairs. Their longitudinal parts count.
    /// </summary>
    [Theory]
    [InlineData(Pdg.Chargino2, Pdg.Neutralino1, 6, 5)]
    [InlineData(Pdg.Chargino2, Pdg.Chargino1, 6, 6)]
    [InlineData(Pdg.Neutralino3, Pdg.Chargino1, 5, 6)]
    public void Fermion_to_top_quarks(int parent, int daughter, int fermion, int antifermion) =>
        CompareFourFermions(
            new TreePoint { Mu = 900, PseudoscalarMass = 1000 }.Build(), parent, daughter, fermion, antifermion);

    [Fact]
    public void Neutralino_to_gluino() =>
        CompareFourFermions((Light with { M3 = -150 }).Build(), Pdg.Neutralino4, Pdg.Gluino, 5, 5);

    /// <summary>Without the width in the W's propagator this is a third larger.</summary>
    [Fact]
    public void Chargino_just_below_the_W_threshold() => CompareFourFermions(
        new TreePoint().Build(b => b.CharginoMass[0] = b.NeutralinoMass[0] + b.WMass - 0.3),
        Pdg.Chargino1,
        Pdg.Neutralino1,
        2,
        1,
        30);

    [Theory]
    [InlineData(15, 1)]
    [InlineData(15, -1)]
    [InlineData(11, 1)]
    [InlineData(11, -1)]
    public void Selectron_to_a_slepton_and_two_leptons(int lepton, int sign)
    {
        Spectrum spectrum = (Light with { M1 = 500, M2 = 600, Mu = -550, LeftSleptons = 330 }).Build();
        CompareSfermions(spectrum, 2000011, sign * (1000000 + lepton), 11, -sign * lepton);
    }

    /// <summary>b̃₂ → b̃₁ b b̄ and b̃₁* b b, with the sum over colours written out.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Sbottom_to_a_sbottom_and_two_quarks(int sign)
    {
        Spectrum spectrum = (Light with { M1 = 900, M2 = 950, Mu = -1000, M3 = -2500 }).Build(b =>
        {
            b.SfermionMass2[Flavour.Bottom][0] = Math.Pow(b.SignedMass(2000005) - 45, 2);
            b.SfermionMass2[Flavour.Top][0] = b.SfermionMass2[Flavour.Top][1] = 1e6;
        });
        CompareSfermions(spectrum, 2000005, sign * 1000005, 5, -sign * 5);
    }

    [Fact]
    public void Selectron_to_a_squark_a_lepton_and_a_quark()
    {
        // Through a heavy bino, Γ = 3 |c c′|² m³ / (1536 π³ M²) where the bino's mass flips the chirality.
        const double Mass = 1000, Bino = 1e5;
        Spectrum spectrum = new TreePoint { M1 = Bino, M2 = 2e5, Mu = 3000, LeftSleptons = 9000 }.Build(b =>
            (b.SfermionMass2[Flavour.Electron][1], b.SfermionMass2[Flavour.FromCode(2)][1]) = (Mass * Mass, 1));
        double couplings = Math.Pow(2 * Math.Pow(spectrum.Parameters.Couplings.GPrime, 2) * 2 / 3, 2);
        new DecayCalculator(spectrum).Of(2000011).To(-2000002, 11, 2)
            .ShouldBeNear(3 * couplings * Math.Pow(Mass / Math.PI, 3) / (1536 * Bino * Bino), 5e-3);
    }

    /// <summary>A left stop above a wino, against the whole channel less the decay to a top on shell.</summary>
    [Fact]
    public void Stop_to_neutralino_W_and_bottom_beside_an_open_top()
    {
        Spectrum spectrum = new TreePoint { M1 = 3000, M2 = 400, Mu = 3000, Squarks = 2000 }.Build();
        double whole = new FeynmanRules<double>(spectrum).StopAndIno(Pdg.Neutralino1, Pdg.W, 5, acrossTop: true);
        DecayTable table = new DecayCalculator(spectrum).Of(Pdg.Stop1);
        table.To(Pdg.Neutralino1, Pdg.W, 5).ShouldBeNear(whole - table.To(Pdg.Neutralino1, Pdg.Top), 0.05);
    }

    [Theory]
    [InlineData(Pdg.W)]
    [InlineData(Pdg.ChargedHiggs)]
    public void Stop_to_neutralino_boson_and_bottom(int boson)
    {
        Spectrum spectrum =
            (Light with { M1 = -300, M2 = 900, Mu = 800, RightStop = 430, PseudoscalarMass = 70 }).Build();
        double expected = new FeynmanRules<double>(spectrum).StopAndIno(Pdg.Neutralino1, boson, 5);
        new DecayCalculator(spectrum).Of(Pdg.Stop1).To(Pdg.Neutralino1, boson, 5).ShouldBeNear(expected, 2e-3);
    }

    [Fact]
    public void Gluino_to_stop_W_and_bottom()
    {
        Spectrum spectrum = (Light with { RightStop = 430, M1 = 900, M2 = 900, Mu = 900, M3 = -560 }).Build();
        double expected = new FeynmanRules<double>(spectrum).StopAndIno(Pdg.Gluino, Pdg.W, 5) / 4;
        DecayTable table = new DecayCalculator(spectrum).Of(Pdg.Gluino);
        table.To(-Pdg.Stop1, Pdg.W, 5).ShouldBeNear(expected, 2e-3);
        table.To(Pdg.Stop1, -Pdg.W, -5).ShouldBeNear(expected, 2e-3);
    }

    [Theory]
    [InlineData(Pdg.Neutralino2, Pdg.Neutralino1, 5, 5)]
    [InlineData(Pdg.Neutralino3, Pdg.Neutralino1, 13, 15)]
    [InlineData(Pdg.Neutralino3, Pdg.Chargino1, 15, 14)]
    [InlineData(Pdg.Chargino1, Pdg.Neutralino1, 4, 5)]
    [InlineData(Pdg.Chargino2, Pdg.Chargino1, 15, 15)]
    [InlineData(Pdg.Gluino, Pdg.Neutralino1, 6, 4)]
    [InlineData(Pdg.Gluino, Pdg.Chargino1, 3, 6)]
    public void Fermion_to_three_fermions_with_mixing(int parent, int daughter, int fermion, int antifermion) =>
        CompareFourFermions(
            (Light with { Mu = -220, Squarks = 800, RightStop = 750 })
                .Mixed(change: b => b.CharginoMass[1] = b.CharginoMass[0] + 70),
            parent,
            daughter,
            fermion,
            antifermion);

    [Theory]
    [InlineData(1000015, 13, -15)]
    [InlineData(1000015, 15, -15)]
    [InlineData(-1000015, 15, 15)]
    [InlineData(-1000015, 13, 15)]
    [InlineData(1000014, 15, -16)]
    [InlineData(-1000014, 13, 16)]
    public void Mixed_slepton_to_another(int daughter, int first, int second) => CompareSfermions(
        (Light with { M1 = 600, M2 = 700, Mu = -650 }).Mixed(change: b =>
        {
            Place(b, 2000015, 450);
            Place(b, Math.Abs(daughter), 400);
        }),
        2000015,
        daughter,
        first,
        second);

    [Theory]
    [InlineData(1000005, 5, -5)]
    [InlineData(1000005, 3, -5)]
    [InlineData(-1000005, 5, 5)]
    [InlineData(-1000005, 3, 5)]
    [InlineData(1000004, 5, -4)]
    [InlineData(-1000004, 5, 4)]
    public void Mixed_squark_to_another(int daughter, int first, int second) => CompareSfermions(
        (Light with { M1 = 1100, M2 = 1150, Mu = -1200, M3 = -2500 }).Mixed(change: b =>
        {
            foreach (int code in Pdg.MssmParticles)
            {
                if (Pdg.IsSfermion(code))
                {
                    Place(b, code, code == 2000005 ? 700 : code == Math.Abs(daughter) ? 655 : 900);
                }
            }
        }),
        2000005,
        daughter,
        first,
        second);

    [Theory]
    [InlineData(Pdg.Neutralino1, Pdg.W, 5)]
    [InlineData(Pdg.Neutralino1, Pdg.W, 3)]
    [InlineData(Pdg.Neutralino1, Pdg.ChargedHiggs, 5)]
    [InlineData(Pdg.Gluino, Pdg.W, 5)]
    public void Mixed_stop_and_ino_with_a_boson(int ino, int boson, int quark)
    {
        bool crossed = ino == Pdg.Gluino;
        Spectrum spectrum = (Light with { M1 = -300, M2 = 900, Mu = 800, RightStop = 500, PseudoscalarMass = 70 })
            .Mixed(quark == 5 ? 0.15 : 0.01, b => Place(b, Pdg.Stop1, 430));
        new DecayCalculator(spectrum, Accurate).Of(crossed ? ino : Pdg.Stop1)
            .To(crossed ? -Pdg.Stop1 : ino, boson, quark)
            .ShouldBeNear(new FeynmanRules<Complex>(spectrum).StopAndIno(ino, boson, quark) / (crossed ? 4 : 1), 3e-3);
    }

    private static void CompareSfermions(Spectrum spectrum, int from, int to, int first, int second) =>
        new DecayCalculator(spectrum, Accurate).Of(from).To(to, first, second).ShouldBeNear(
            spectrum.Basis.Beyond is null
                ? new FeynmanRules<double>(spectrum).SfermionToSfermion(from, to, first, second)
                : new FeynmanRules<Complex>(spectrum).SfermionToSfermion(from, to, first, second),
            1e-3);

    private static void CompareFourFermions(
        Spectrum spectrum, int from, int to, int fermion, int antifermion, int nodes = 14) =>
        new DecayCalculator(spectrum, Accurate).Of(from).To(to, fermion, -antifermion).ShouldBeNear(
            spectrum.Basis.Beyond is null
                ? new FeynmanRules<double>(spectrum).InoToIno(from, to, fermion, antifermion, nodes)
                : new FeynmanRules<Complex>(spectrum).InoToIno(from, to, fermion, antifermion, nodes),
            5e-4);
}
