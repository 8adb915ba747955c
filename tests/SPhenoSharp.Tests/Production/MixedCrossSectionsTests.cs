using System.Numerics;
using CsCheck;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Production;

/// <summary>Cross sections with phases and generation mixing.</summary>
public class MixedCrossSectionsTests
{
    private static readonly Collider Beams = new(1500, -0.6, -0.3, false);

    [Theory]
    [InlineData(1, 1, 1, false)]
    [InlineData(-1, 1, 1, true)]
    [InlineData(1, -1, 1, false)]
    [InlineData(1, 1, -1, false)]
    public void A_real_point_gives_the_same_table_on_the_complex_path(int m1, int m2, int mu, bool radiation)
    {
        RunningParameters p = MixedSpectra.Real;
        p = p with { Mu = mu * p.Mu, Soft = p.Soft with { M1 = m1 * p.Soft.M1, M2 = m2 * p.Soft.M2 } };
        Collider collider = Beams with { InitialStateRadiation = radiation };
        ShouldAgree(Table(p with { Beyond = new() }, collider), Table(p, collider));
    }

    [Fact]
    public void Every_pair_is_listed_once_with_mixing() => MixedSpectra.Numbers.ForFixed(
        numbers =>
        {
            IReadOnlyList<CrossSection> all = Table(MixedSpectra.Of(numbers), new Collider(1500));
            all.Select(x => (x.First, x.Second)).Should().OnlyHaveUniqueItems().And.HaveCount(3 * 36 + 9 + 10 + 4 + 5);
            all.Should().OnlyContain(x => x.Femtobarn > 0 && double.IsFinite(x.Femtobarn));
        },
        3);

    [Fact]
    public void Small_phases_and_insertions_change_little() => MixedSpectra.Numbers.ForFixed(
        numbers =>
        {
            var real = Table(MixedSpectra.Real, Beams).ToDictionary(x => (x.First, x.Second), x => x.Femtobarn);
            Table(MixedSpectra.Of(numbers, 1e-7), Beams).Should().OnlyContain(
                x => Math.Abs(x.Femtobarn - real.GetValueOrDefault(ValueTuple.Create(x.First, x.Second))) < 1e-4);
        },
        5);

    [Fact]
    public void The_R_symmetry_changes_nothing() => MixedSpectra.Numbers.ForFixed(
        numbers =>
        {
            RunningParameters p = MixedSpectra.Of(numbers);
            (ComplexTerms c, Complex turn) = (p.Beyond!, Complex.FromPolarCoordinates(1, 0.8));
            c = c with { M1Phase = turn * c.M1Phase, M2Phase = turn * c.M2Phase, MuPhase = c.MuPhase / turn };
            c = c with { TU = Turned(FermionKind.Up, c.TU), TD = Turned(FermionKind.Down, c.TD) };
            c = c with { TE = Turned(FermionKind.Lepton, c.TE) };
            ShouldAgree(Table(p with { Beyond = c }, Beams), Table(p, Beams));

            FlavourMatrix Turned(FermionKind kind, FlavourMatrix remainder) => remainder
                + (turn - 1) * FlavourMatrix.Of((i, j) => p.Trilinear<Complex>(new(kind, i), new(kind, j)));
        },
        10);

    [Fact]
    public void The_phases_of_the_states_change_nothing() => MixedSpectra.Numbers.ForFixed(
        numbers =>
        {
            Spectrum turned = TreeSpectra.Of(MixedSpectra.Of(numbers));
            ComplexMixing m = turned.Basis.Beyond!;
            (m.U, m.V) = (Phases(0) * m.U, Phases(0).Adjoint * m.V);
            foreach (Flavour f in Flavour.All)
            {
                for (int g = 0; g < 3; g++)
                {
                    m.Sfermions[f][g] = Phases(f + 1) * m.Sfermions[f][g];
                }
            }

            ShouldAgree(CrossSections.Compute(turned, Beams), Table(MixedSpectra.Of(numbers), Beams));

            static Matrix2<Complex> Phases(int n) =>
                new(Complex.FromPolarCoordinates(1, n + 0.5), 0, 0, Complex.FromPolarCoordinates(1, 2.3 * n + 2));
        },
        10);

    /// <summary>CP exchanges the charges and the beams, and reverses their helicities.</summary>
    [Fact]
    public void CP_conjugation_gives_the_conjugate_channels() => MixedSpectra.Numbers.ForFixed(
        numbers =>
        {
            var mirror = Table(MixedSpectra.Of(numbers, conjugate: true), new Collider(1500, 0.3, 0.6, false))
                .ToDictionary(x => x.Second < 0 ? (-x.Second, -x.First) : (x.First, x.Second), x => x.Femtobarn);
            IReadOnlyList<CrossSection> all = Table(MixedSpectra.Of(numbers), Beams);
            ShouldAgree([.. all.Select(x => x with { Femtobarn = mirror[(x.First, x.Second)] })], all);
        },
        10);

    [Fact]
    public void Mixing_of_degenerate_sleptons_only_shares_out_their_pairs()
    {
        RunningParameters p = MixedSpectra.Real;
        p = p with { Couplings = p.Couplings with { Ye = default }, Soft = p.Soft with { ME2 = new(6e4, 6e4, 1e5) } };
        FlavourMatrix insertion = default(FlavourMatrix).With(0, 1, new(0, 1e-3)).With(1, 0, new(0, -1e-3));
        double[] mixed = Pairs(p with { Beyond = new() { ME2 = insertion } });
        mixed.Should().HaveCount(4).And.OnlyContain(femtobarn => femtobarn > 1);
        mixed.Sum().Should().BeApproximately(Pairs(p).Sum(), 1e-5);

        static double[] Pairs(RunningParameters p) => [.. Table(p, Beams)
            .Where(x => x.First is 2000011 or 2000013 && -x.Second is 2000011 or 2000013).Select(x => x.Femtobarn)];
    }

    [Fact]
    public void Mixing_of_degenerate_Higgs_bosons_only_shares_out_their_channels()
    {
        CrossSection[] pure = HiggsChannels(0), mixed = HiggsChannels(0.5);
        pure.Should().HaveCount(4);
        mixed.Select(x => (x.First, x.Second))
            .Should().Equal((25, 23), (35, 23), (36, 23), (25, 35), (25, 36), (35, 36));
        Sum(mixed, true).Should().BeApproximately(Sum(pure, true), 1e-10);
        Sum(mixed, false).Should().BeApproximately(Sum(pure, false), 1e-10);

        static double Sum(CrossSection[] all, bool withZ) =>
            all.Where(x => x.Second == Pdg.Z == withZ).Sum(x => x.Femtobarn);

        static CrossSection[] HiggsChannels(double angle)
        {
            Spectrum spectrum = TreeSpectra.Of(MixedSpectra.Real with { Beyond = new() });
            MassBasis basis = spectrum.Basis;
            basis.NeutralHiggsMass2[0] = basis.NeutralHiggsMass2[1] = basis.NeutralHiggsMass2[3];
            ref Matrix4 mixing = ref basis.Beyond!.Higgs;
            (mixing[0, 3], mixing[0, 0]) = Math.SinCos(angle);
            (mixing[3, 0], mixing[3, 3]) = Math.SinCos(-angle);
            return [.. CrossSections.Compute(spectrum, Beams).Where(x => x.First < Pdg.ChargedHiggs)];
        }
    }

    [Fact]
    public void The_codes_are_those_that_the_spectrum_shows()
    {
        Spectrum inside = TreeSpectra.Of(MixedSpectra.Of(MixedSpectra.Numbers.Fixed(1)[0]));
        Spectrum shown = inside.NumberedByMass(sfermions: true, higgs: true);
        IReadOnlyList<CrossSection> all = CrossSections.Compute(shown, Beams);
        all.Select(x => Masses(shown, x)).Should().Equal(
            CrossSections.Compute(inside, Beams).Select(x => Masses(inside, x)));
        all.Where(x => x.Second > Pdg.Z).Should().OnlyContain(x => x.First <= x.Second);

        static (double, double) Masses(Spectrum spectrum, CrossSection x) =>
            (spectrum.Mass(x.First) + spectrum.Mass(x.Second), x.Femtobarn);
    }

    private static IReadOnlyList<CrossSection> Table(RunningParameters p, Collider collider) =>
        CrossSections.Compute(TreeSpectra.Of(p), collider);

    private static void ShouldAgree(IReadOnlyList<CrossSection> actual, IReadOnlyList<CrossSection> expected) =>
        actual.Should().Equal(expected, (a, b) => (a.First, a.Second) == (b.First, b.Second)
            && Math.Abs(a.Femtobarn - b.Femtobarn) <= 1e-8 * b.Femtobarn + 1e-12);
}
