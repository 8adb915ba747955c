using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays;

/// <summary>Points with phases and generation mixing, and their widths that need no three-body amplitude.</summary>
internal static class MixedWidths
{
    private static readonly TreePoint Light = new()
    {
        M3 = 700,
        Mu = -350,
        TanBeta = 30,
        PseudoscalarMass = 2400,
        Squarks = 1100,
        RightStop = 600,
        LeftSleptons = 500,
        RightSleptons = 300,
        Trilinear = -1200,
    };

    public static readonly Dictionary<string, TreePoint> All = new()
    {
        ["heavy Higgs bosons"] = Light,
        ["negative masses"] = Light with { M1 = -1500, M2 = -1700, M3 = -1900, Mu = 1400, PseudoscalarMass = 300 },
        ["light Higgs bosons"] = Light with { PseudoscalarMass = 120, TanBeta = 5 },
        ["higgsinos"] = Light with { M1 = 2500, M2 = -4000, Mu = 200, PseudoscalarMass = 340 },
        ["winos"] = Light with { M1 = 2500, M2 = 200, Mu = 420 },
    };

    /// <summary>Seeded phases of a given size, and mixing of the generations of another.</summary>
    public static ComplexTerms Terms(double phases, double mixing)
    {
        var random = new Random(15);
        Complex Phase() => Complex.FromPolarCoordinates(1, phases * (2 * random.NextDouble() - 1));
        FlavourMatrix Entries(double size) =>
            FlavourMatrix.Of((i, j) => i == j ? 0 : mixing * size * random.NextDouble() * Phase());
        FlavourMatrix Hermitian(double size) => Entries(size) is var m ? m + m.Adjoint : default;
        FlavourMatrix Trilinear(double size) =>
            Entries(size) + FlavourMatrix.Of((i, j) => i + j == 4 ? size * (Phase() - 1) : 0);
        FlavourMatrix Turn(int a, int b, Complex sin) => FlavourMatrix.Of((i, j) =>
            i == j ? i == a || i == b ? Math.Sqrt(1 - sin.Magnitude * sin.Magnitude) : 1
            : (i, j) == (a, b) ? sin : (i, j) == (b, a) ? -Complex.Conjugate(sin) : 0);
        FlavourMatrix Unitary(double s) => Turn(1, 2, s) * Turn(0, 2, 0.5 * s * Phase()) * Turn(0, 1, s);
        return new()
        {
            M1Phase = Phase(),
            M2Phase = Phase(),
            M3Phase = Phase(),
            MuPhase = Phase(),
            Ckm = Unitary(0.2 * mixing),
            Pmns = Unitary(0.5 * mixing),
            TU = Trilinear(300),
            TD = Trilinear(100),
            TE = Trilinear(50),
            MQ2 = Hermitian(1e5),
            MU2 = Hermitian(1e5),
            MD2 = Hermitian(1e5),
            ML2 = Hermitian(2e4),
            ME2 = Hermitian(1e4),
        };
    }

    /// <summary>The point with these terms, after any changes to its masses and mixing.</summary>
    public static Spectrum Mixed(this TreePoint point, ComplexTerms? terms, Action<MassBasis>? change = null)
    {
        RunningParameters p = point.Build().Parameters with { Beyond = terms };
        MassBasis basis = TreeMasses.Compute(p);
        change?.Invoke(basis);
        return new Spectrum(point.StandardModel, p, basis) { GravitinoMass = point.Gravitino };
    }

    /// <summary>Mixes A with h or H.</summary>
    public static void TurnHiggs(MassBasis basis, int k, double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        ref Matrix4 m = ref basis.Beyond!.Higgs;
        for (int i = 0; i < 4; i++)
        {
            (m[k, i], m[3, i]) = (cos * m[k, i] + sin * m[3, i], cos * m[3, i] - sin * m[k, i]);
        }
    }

    /// <summary>By the parent and its sorted products, with the QCD corrections.</summary>
    public static Dictionary<(int Parent, string Products), double> Widths(
        Spectrum spectrum, Func<int, int>? rename = null) => spectrum.Basis.Beyond is null
        ? Widths<double>(spectrum, rename ?? (code => code))
        : Widths<Complex>(spectrum, rename ?? (code => code));

    /// <summary>
    /// Each width must agree to a share of itself, or to a smaller share of its parent's total or 1e-22 GeV.
    /// </summary>
    public static void ShouldMatch(
        this Dictionary<(int Parent, string Products), double> actual,
        Dictionary<(int Parent, string Products), double> expected,
        double relative = 1e-6,
        double ofTotal = 1e-12)
    {
        var totals = expected.GroupBy(c => c.Key.Parent).ToDictionary(g => g.Key, g => g.Sum(c => c.Value));
        expected.Should().HaveCountGreaterThan(150);
        actual.Keys.Union(expected.Keys)
            .Select(key => (key, Actual: actual.GetValueOrDefault(key), Expected: expected.GetValueOrDefault(key)))
            .Where(c => !(Math.Abs(c.Actual - c.Expected)
                <= relative * c.Expected + ofTotal * totals.GetValueOrDefault(c.key.Parent) + 1e-22))
            .Select(c => c.ToString())
            .Should().BeEmpty();
    }

    private static Dictionary<(int, string), double> Widths<T>(Spectrum spectrum, Func<int, int> rename)
        where T : unmanaged, INumberBase<T>
    {
        var context = new DecayContext<T>(spectrum, new() { QcdCorrections = true });
        Dictionary<(int, string), double> widths = [];
        foreach (int code in DecayCalculator.Particles)
        {
            ChannelList list = context.DirectChannels(code).Copy();
            if (Ino.FromCode(code) is { Index: >= 0 } ino)
            {
                InoToHadrons.Add(list, context, ino);
                RadiativeDecays.Add(list, context, ino);
            }

            GenerationChange.Add(list, context, code, 1);
            foreach (Channel c in context.Qcd!.Correct(code, list).Items)
            {
                // A complex point has this continuum in its three-body channel.
                if (code > Pdg.ChargedHiggs && Math.Abs(c.Third) == 3)
                {
                    continue;
                }

                int[] products = [c.First, c.Second, c.Third, c.Fourth];
                var key = (rename(code), string.Join(' ', products.Where(p => p != 0).Select(rename).Order()));
                widths[key] = widths.GetValueOrDefault(key) + c.Width;
            }
        }

        return widths;
    }
}
