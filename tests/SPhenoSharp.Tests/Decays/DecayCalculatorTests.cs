using CsCheck;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Decays.ThreeBody;

namespace SPhenoSharp.Tests.Decays;

public class DecayCalculatorTests
{
    /// <summary>Masses from a short list coincide, and put channels exactly or almost on their thresholds.</summary>
    private static readonly double[] Special =
        [1, 100, 100 + 1e-11, 100 + 1e-6, 100.14, 101.777, 104.25, 175, 200, 275, 350, 450, 1e6];

    private static readonly Gen<double> Mass = Gen.OneOf(
        Gen.Double[1, 10].Select(Math.Exp),
        Gen.Int[0, Special.Length - 1].Select(i => Special[i]));

    [Theory]
    [InlineData(0, 40)]
    [InlineData(1e-6, 6)]
    [InlineData(0.1, 6)]
    public void Any_spectrum_gives_sound_tables(double mixing, int count) =>
        Gen.Select(Mass.Array[36], Gen.Double[1.2, 60], Gen.Int[0, 63]).ForFixed(
            (masses, tanBeta, switches) =>
            {
                double? gravitino = (switches & 1) == 0 ? null : (switches & 2) == 0 ? 1e-9 : 100;
                var point =
                    new TreePoint { TanBeta = tanBeta, Mu = (switches & 4) == 0 ? 300 : -600, Gravitino = gravitino };
                Spectrum spectrum = mixing == 0
                    ? point.Build(b => Scramble(b, masses, switches))
                    : point.Mixed(mixing, b => Scramble(b, masses, 0));
                var options =
                    new DecayOptions { ForceThreeBody = switches >= 56, FoldOffShellBosons = switches % 3 > 0 };
                foreach (DecayTable table in new DecayCalculator(spectrum, options).All())
                {
                    Faults(spectrum, table).Should().BeEmpty();
                }
            },
            count);

    [Fact]
    public void Massless_quarks_and_leptons_do_no_harm()
    {
        var sm = new StandardModelInputs
        {
            ElectronMass = 0,
            UpMass = new(0, 2),
            DownMass = new(0, 2),
            CharmMass = new(0, 2),
        };
        Spectrum spectrum = new TreePoint { StandardModel = sm, LeftSleptons = 250 }.Build();
        new DecayCalculator(spectrum).All().SelectMany(table => Faults(spectrum, table)).Should().BeEmpty();
    }

    [Fact]
    public void A_table_is_the_same_alone_among_the_others_and_from_many_threads()
    {
        Spectrum spectrum = new TreePoint { M2 = 260, LeftSleptons = 500, Squarks = 900 }.Build();
        var shared = new DecayCalculator(spectrum);
        int[] codes = DecayCalculator.Particles.ToArray();
        Parallel.ForEach(codes, code => shared.Of(code));
        foreach (int code in codes)
        {
            new DecayCalculator(spectrum).Of(code).Channels.Select(c => c.Width)
                .Should().Equal(shared.Of(code).Channels.Select(c => c.Width));
            shared.Of(code).Should().BeSameAs(shared.Of(code));
        }
    }

    [Fact]
    public void An_antiparticle_has_the_conjugate_channels()
    {
        var decays = new DecayCalculator(new TreePoint().Build());
        decays.Of(-Pdg.Chargino1).To(Pdg.Neutralino1, -Pdg.W)
            .ShouldBeNear(decays.Of(Pdg.Chargino1).To(Pdg.Neutralino1, Pdg.W), 1e-15);
    }

    [Fact]
    public void The_W_and_the_Z_have_their_measured_widths_and_branching_ratios()
    {
        var decays = new DecayCalculator(new TreePoint().Build());
        decays.Of(Pdg.W).Width.ShouldBeNear(2.118, 1e-12);
        decays.Of(Pdg.Z).Width.ShouldBeNear(2.4952, 1e-12);
        (decays.Of(Pdg.W).To(12, -11) / 2.118).ShouldBeNear(0.1086, 0.01);
        (decays.Of(Pdg.Z).To(13, -13) / 2.4952).ShouldBeNear(0.03366, 0.01);
        (decays.Of(Pdg.Z).To(5, -5) / 2.4952).ShouldBeNear(0.1512, 0.02);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(2000012)]
    [InlineData(-Pdg.Gluino)]
    [InlineData(Pdg.Gravitino)]
    [InlineData(int.MinValue)]
    public void Other_codes_are_refused(int code) =>
        FluentActions.Invoking(() => new TreePoint().Table(code)).Should().Throw<ArgumentOutOfRangeException>();

    [Theory]
    [InlineData(0, 0)]
    [InlineData(double.NaN, 0)]
    [InlineData(1e-5, -1)]
    [InlineData(1e-5, double.NaN)]
    public void Invalid_options_are_refused(double accuracy, double ratio) =>
        FluentActions.Invoking(
            () => new DecayCalculator(
                new TreePoint().Build(), new() { IntegrationAccuracy = accuracy, WidthToMassRatio = ratio }))
            .Should().Throw<ArgumentException>();

    private static void Scramble(MassBasis b, double[] masses, int switches)
    {
        int next = 0;
        foreach (Flavour f in Flavour.All)
        {
            b.SfermionMass2[f][0] = Math.Pow(masses[next++], 2);
            b.SfermionMass2[f][1] = Math.Pow(masses[next++], 2);
        }

        double[] neutralinos = [.. masses[24..28].Order()];
        for (int i = 0; i < 4; i++)
        {
            b.NeutralinoMass[i] = ((switches >> i) & 1) == 0 ? neutralinos[i] : -neutralinos[i];
        }

        (b.CharginoMass[0], b.CharginoMass[1], b.GluinoMass) = (masses[28..30].Min(), masses[28..30].Max(), masses[30]);
        (b.NeutralHiggsMass2[0], b.NeutralHiggsMass2[1]) =
            (Math.Pow(masses[31..33].Min(), 2), Math.Pow(masses[31..33].Max(), 2));
        (b.NeutralHiggsMass2[3], b.ChargedHiggsMass2[1]) = (Math.Pow(masses[33], 2), Math.Pow(masses[34], 2));
    }

    private static IEnumerable<string> Faults(Spectrum spectrum, DecayTable table)
    {
        double MassOf(int code) => Pdg.IsMeson(Math.Abs(code)) ? 0.134 : spectrum.Mass(code);
        static double Baryon(int code) => Math.Abs(code) % 1000000 <= 6 ? Math.Sign(code) : 0;
        static bool IsOdd(int code) => Math.Abs(code) > 1000000;
        HashSet<string> seen = [];
        foreach (DecayChannel c in table.Channels)
        {
            string name = $"{table.Particle} -> {string.Join(' ', c.Products.Order())}";
            bool offShell = table.Particle is >= Pdg.LightHiggs and <= Pdg.ChargedHiggs
                && c.Products.Count == 2 && !c.Products.Any(IsOdd);
            if (!(c.Width > 0 && double.IsFinite(c.Width)) || !seen.Add(name)
                || Math.Abs(c.Products.Sum(Pdg.Charge) - Pdg.Charge(table.Particle)) > 1e-9
                || c.Products.Sum(Baryon) != Baryon(table.Particle)
                || c.Products.Count(IsOdd) % 2 == 1 != IsOdd(table.Particle)
                || (!offShell && c.Products.Sum(MassOf) > spectrum.Mass(table.Particle)))
            {
                yield return $"{name}: {c.Width}";
            }
        }

        double sum = table.Channels.Sum(c => c.BranchingRatio);
        if (table.Channels.Count == 0 ? table.Width != 0 : !(Math.Abs(sum - 1) < 1e-9))
        {
            yield return $"{table.Particle}: {table.Width}";
        }
    }
}
