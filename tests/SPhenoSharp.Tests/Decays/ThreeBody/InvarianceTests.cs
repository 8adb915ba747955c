using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Decays.FourBody;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Decays.FourBody.FourBodyTests;

namespace SPhenoSharp.Tests.Decays.ThreeBody;

/// <summary>What must not change the decays to three and four bodies, on points that have each kind of them.</summary>
public class InvarianceTests
{
    private static readonly TreePoint Light = AmplitudeTests.Light with { Squarks = 800, RightStop = 750 };

    private static readonly TreePoint Compressed = Light with
    {
        M1 = -300,
        M2 = 420,
        Mu = 700,
        M3 = 900,
        TanBeta = 20,
        LeftSleptons = 520,
        RightSleptons = 500,
    };

    /// <summary>A point, the size of its insertions, the masses that it gets, and the tables to compare.</summary>
    private static readonly Dictionary<string, (TreePoint Point, double Size, Action<MassBasis> Change, int[] Codes)>
        Cases = new()
        {
            ["inos"] = (Light, 0.15, _ => { }, [Pdg.Neutralino3, Pdg.Chargino1, Pdg.Chargino2, Pdg.Gluino]),
            ["sfermions"] = (
                Light with { M1 = 1100, M2 = -1150, Mu = -1200, M3 = -1300 },
                0.1,
                _ => { },
                [2000015, 1000013, 1000014, Pdg.Stop1, 2000005, 1000002]),
            ["stop"] = (Compressed, 0.002, b => Above(b, Pdg.Stop1, 70), [Pdg.Stop1]),
            ["stop and W"] = (Compressed, 0.002, b => Above(b, Pdg.Stop1, 100), [Pdg.Stop1]),
            ["stau"] = (Compressed, 1e-7, b => Above(b, Pdg.Stau1, 1.5), [Pdg.Stau1]),
            ["sbottom"] = (Compressed, 1e-7, b => Above(b, 1000005, 3.5), [1000005]),
            ["above the stop"] = (Compressed, 0.002, b => Above(b, Pdg.Stop1, -70), [Pdg.Neutralino1]),
            ["heavy squarks"] = (
                Light with { Squarks = 1e5, RightStop = 5e4 }, 0.3, _ => { }, [Pdg.Gluino]),
            ["below the bino"] = (
                Light with { Squarks = 1e5, RightStop = 5e4, M1 = 150, M2 = 2e3, Mu = 2e3, M3 = 100, TanBeta = 5 },
                0.3,
                _ => { },
                [Pdg.Neutralino1]),
            ["slepton and gluino"] = (
                Light with { M1 = 900, M2 = -950, Mu = 1000, M3 = 250, TanBeta = 10 },
                0.1,
                b => Place(b, Pdg.Stau1, 320),
                [Pdg.Stau1]),
        };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_real_point_has_the_same_widths_on_the_complex_path(string name)
    {
        (TreePoint point, _, Action<MassBasis> change, int[] codes) = Cases[name];
        ShouldAgree(point.Build(change), point.Beyond(new(), change), codes);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void No_phase_convention_matters_nor_the_sign_of_all_phases(string name)
    {
        (TreePoint point, double size, Action<MassBasis> change, int[] codes) = Cases[name];
        RunningParameters p = point.Build().Parameters with { Beyond = point.Terms(size) };
        Spectrum Build(ComplexTerms terms, double angle) => MixedPoints.Build(p with { Beyond = terms }, b =>
        {
            change(b);
            MixedPoints.MixHiggs(b, angle);
        });

        Spectrum spectrum = Build(p.Beyond!, 0.5), other = Build(Conjugate(Rephased(p)), -0.5);
        RephaseStates(other.Basis.Beyond!);
        ShouldAgree(spectrum, other, codes);
    }

    /// <summary>Two generations are nearly massless, so their sfermions can be turned at will.</summary>
    [Theory]
    [InlineData("inos")]
    [InlineData("sfermions")]
    [InlineData("stop")]
    [InlineData("heavy squarks")]
    [InlineData("slepton and gluino")]
    public void Mixing_of_the_light_generations_only_shares_out_the_widths(string name)
    {
        (TreePoint point, _, Action<MassBasis> change, int[] codes) = Cases[name];
        DecayCalculator Turned(double angle) => new((point with { TanBeta = 3 }).Beyond(new(), b =>
        {
            (double sin, double cos) = Math.SinCos(angle);
            b.Beyond!.SfermionsMix = true;
            foreach (Flavour f in Flavour.All[..4])
            {
                var g = new Flavour(f.Kind, 1);
                Matrix2<Complex> one = Matrix2<Complex>.Identity;
                (b.Sfermions<Complex>(f, f), b.Sfermions<Complex>(f, g)) = (cos * one, sin * one);
                (b.Sfermions<Complex>(g, f), b.Sfermions<Complex>(g, g)) = (-sin * one, cos * one);
                b.SfermionMass2[f][0] *= 0.7;
                b.SfermionMass2[f][1] *= 0.7;
            }

            change(b);
        }));

        (DecayCalculator plain, DecayCalculator turned) = (Turned(0), Turned(0.6));
        foreach (int code in codes)
        {
            Cascades(turned.Of(code)).ShouldBeNear(Cascades(plain.Of(code)), 5e-3);
        }
    }

    /// <summary>The two states that are half stop and half scharm exchange their names.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(50)]
    [InlineData(110)]
    [InlineData(400)]
    public void A_state_between_stop_and_scharm_has_one_width_under_either_name(double gap)
    {
        TreePoint point = Compressed with { RightStop = 780, Mu = 900, M2 = 900, Trilinear = 50 };
        DecayTable Lightest(int generation)
        {
            var f = new Flavour(FermionKind.Up, generation);
            FlavourMatrix insertion = default(FlavourMatrix).With(1, 2, 3e5).With(2, 1, 3e5);
            return new DecayCalculator(point.Beyond(new() { Ckm = point.Terms(0).Ckm, MU2 = insertion }, b =>
            {
                (Flavour g, int j) = (from n in Enumerable.Range(0, 6)
                                      let state = (new Flavour(FermionKind.Up, n / 2), n % 2)
                                      orderby b.SfermionMass2[state.Item1][state.Item2]
                                      select state).First();
                Admixture<Complex>.Share(b, g, j, Flavour.Top).Should().BeInRange(0.4, 0.6);
                Above(b, Pdg.Sfermion(g, j), gap);
                Exchange(b, (g, j), (f, 0));
            })).Of(Pdg.Sfermion(f, 0));
        }

        (DecayTable stop, DecayTable scharm) = (Lightest(2), Lightest(1));
        scharm.Width.Should().BeApproximately(stop.Width, 1e-5 * stop.Width);
        scharm.With(Pdg.Bottom).Should().BeApproximately(stop.With(Pdg.Bottom), 1e-3 * stop.With(Pdg.Bottom));
        (scharm.Width > 0 || scharm.Warnings.Count > 0).Should().BeTrue();
        (gap == 110 ? scharm.With(Pdg.Bottom) : 1).Should().BePositive();
    }

    /// <summary>Smuon and selectron have one mass, so any angle between them describes the same point.</summary>
    [Theory]
    [InlineData(-0.05)]
    [InlineData(0.05)]
    public void The_mixing_of_degenerate_sleptons_does_not_change_the_total_at_their_threshold(double excess)
    {
        double Width(double insertion) => new DecayCalculator(new TreePoint { TanBeta = 2 }.Beyond(
            new() { ML2 = default(FlavourMatrix).With(0, 1, insertion).With(1, 0, insertion) },
            b =>
            {
                b.NeutralinoMass[1] = b.NeutralinoMass[0] + 60;
                Place(b, 1000011, b.NeutralinoMass[1] - 0.1 - excess);
                Place(b, 1000013, b.NeutralinoMass[1] - 0.1 - excess);
            })).Of(Pdg.Neutralino2).Width;
        Width(1e4).ShouldBeNear(Width(0), 5e-3);
    }

    [Theory]
    [InlineData(Pdg.Top, 60)]
    [InlineData(Pdg.Top, -60)]
    [InlineData(Pdg.Tau, 1)]
    [InlineData(Pdg.Tau, -1)]
    public void The_current_of_four_bodies_keeps_its_Ward_identity(int fermion, double gap)
    {
        // The light quarks' diagrams belong to two-body decays, so only the leptons get a mixed charged current.
        var f = Flavour.FromCode(fermion);
        TreePoint point = Compressed with { M2 = 1100, Mu = 1000, Squarks = 1100, M3 = 1200 };
        ComplexTerms terms = point.Terms(0.1) with { Ckm = FlavourMatrix.Identity };
        double target = point.Beyond(terms).Mass(Pdg.Sfermion(f, 0)) - gap;
        for (int i = 0; i < 20; i++)
        {
            point = point with { M1 = point.M1 + point.Beyond(terms).Mass(Pdg.Neutralino1) - target };
        }

        var context = new DecayContext<Complex>(point.Beyond(terms), new());
        var emission = new Emission<Complex>(context, context.Vertices, (f, 0), new Ino(0), f, f.Partner);
        var check = new WardIdentity<Complex>(emission, (f.IsUpper ? -1 : 1) * context.Basis.WMass);
        new PhaseSpace<Complex>(emission, 0.5 * emission.Gap).Integrate(ref check);
        check.Difference.Should().BeLessThan(1e-3 * check.Size);
    }

    private static double Cascades(DecayTable table) =>
        table.Channels.Where(c => c.Products.Count > 2).Sum(c => c.Width);

    private static void Above(MassBasis b, int code, double gap) => Place(b, code, Math.Abs(b.NeutralinoMass[0]) + gap);

    private static void ShouldAgree(Spectrum first, Spectrum second, int[] codes)
    {
        (DecayCalculator one, DecayCalculator other) = (new(first), new(second));
        foreach (int code in codes)
        {
            (DecayTable a, DecayTable b) = (one.Of(code), other.Of(code));
            double cascades = Cascades(a);
            cascades.Should().BePositive("{0} is there for its decays to more bodies", code);
            b.Width.ShouldBeNear(a.Width, 1e-4);
            foreach (int[] products in a.Channels.Concat(b.Channels).Select(c => c.Products.ToArray()))
            {
                double size = products.Length > 2 ? Math.Max(a.To(products), b.To(products)) : 0;
                if (size > 1e-3 * cascades)
                {
                    b.To(products).Should().BeApproximately(
                        a.To(products), 1e-4 * size + 2e-5 * a.Width, "{0} -> {1}", code, string.Join(' ', products));
                }
            }
        }
    }

    /// <summary>The U(1)_R rephasing, and a phase for each quark and lepton with its two sfermions.</summary>
    private static ComplexTerms Rephased(RunningParameters p)
    {
        ComplexTerms t = p.Beyond!;
        Complex r = Complex.FromPolarCoordinates(1, 0.9);
        static FlavourMatrix Turned(FlavourMatrix m, int rows, int columns) => FlavourMatrix.Of(
            (i, j) => m[i, j] * Complex.FromPolarCoordinates(1, rows * (i + 0.3) - columns * (j + 0.3)));
        FlavourMatrix Trilinear(FlavourMatrix rest, FermionKind kind, int angle)
        {
            var diagonal = FlavourMatrix.Diagonal(Triple.Of(g => p.Yukawa(new(kind, g)) * p.A(new(kind, g))));
            return r * Turned(rest + diagonal, angle, angle) - diagonal;
        }

        return new()
        {
            M1Phase = r * t.M1Phase,
            M2Phase = r * t.M2Phase,
            M3Phase = r * t.M3Phase,
            MuPhase = t.MuPhase / r,
            Ckm = Turned(t.Ckm, 1, 2),
            Pmns = Turned(t.Pmns, 3, 4),
            TU = Trilinear(t.TU, FermionKind.Up, 1),
            TD = Trilinear(t.TD, FermionKind.Down, 2),
            TE = Trilinear(t.TE, FermionKind.Lepton, 3),
            MQ2 = Turned(t.MQ2, 2, 2),
            MU2 = Turned(t.MU2, 1, 1),
            MD2 = Turned(t.MD2, 2, 2),
            ML2 = Turned(t.ML2, 3, 3),
            ME2 = Turned(t.ME2, 3, 3),
        };
    }

    private static ComplexTerms Conjugate(ComplexTerms t)
    {
        static FlavourMatrix Conj(FlavourMatrix m) => FlavourMatrix.Of((i, j) => m[i, j].Conj);
        return new()
        {
            M1Phase = t.M1Phase.Conj,
            M2Phase = t.M2Phase.Conj,
            M3Phase = t.M3Phase.Conj,
            MuPhase = t.MuPhase.Conj,
            Ckm = Conj(t.Ckm),
            Pmns = Conj(t.Pmns),
            TU = Conj(t.TU),
            TD = Conj(t.TD),
            TE = Conj(t.TE),
            MQ2 = Conj(t.MQ2),
            MU2 = Conj(t.MU2),
            MD2 = Conj(t.MD2),
            ML2 = Conj(t.ML2),
            ME2 = Conj(t.ME2),
        };
    }

    /// <summary>Gives each sfermion and each chargino a phase.</summary>
    private static void RephaseStates(ComplexMixing mixing)
    {
        static Matrix2<Complex> Phases(double a, double b) =>
            new(Complex.FromPolarCoordinates(1, a), 0, 0, Complex.FromPolarCoordinates(1, b));
        (mixing.U, mixing.V) = (Phases(1, 2.5) * mixing.U, Phases(-1, -2.5) * mixing.V);
        for (int n = 0; n < 36; n++)
        {
            mixing.Sfermions[n / 3][n % 3] = Phases(n / 3, 0.4 - 2 * (n / 3)) * mixing.Sfermions[n / 3][n % 3];
        }
    }

    private static void Exchange(MassBasis b, (Flavour F, int J) one, (Flavour F, int J) other)
    {
        (b.SfermionMass2[one.F][one.J], b.SfermionMass2[other.F][other.J]) =
            (b.SfermionMass2[other.F][other.J], b.SfermionMass2[one.F][one.J]);
        foreach (Flavour field in new Block<Complex>(one.F))
        {
            (Matrix2<Complex> first, Matrix2<Complex> second) =
                (b.Sfermions<Complex>(one.F, field), b.Sfermions<Complex>(other.F, field));
            SetRow(ref b.Sfermions<Complex>(one.F, field), one.J, second[other.J, 0], second[other.J, 1]);
            SetRow(ref b.Sfermions<Complex>(other.F, field), other.J, first[one.J, 0], first[one.J, 1]);
        }

        static void SetRow(ref Matrix2<Complex> m, int row, Complex left, Complex right) =>
            m = row == 0 ? m with { M00 = left, M01 = right } : m with { M10 = left, M11 = right };
    }
}
