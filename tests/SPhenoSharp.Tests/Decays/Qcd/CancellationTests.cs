using SPhenoSharp.Decays;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Decays.Qcd;

/// <summary>Identities that hold only if every diagram is there with its right size.</summary>
public class CancellationTests
{
    public static TheoryData<string> Points => [.. QcdPoints.All.Keys];

    [Theory]
    [MemberData(nameof(Points))]
    public void Soft_singularities_cancel(string point)
    {
        Spectrum spectrum = QcdPoints.All[point].Build();
        Same(QcdPoints.Corrections(spectrum, 1e-7), QcdPoints.Corrections(spectrum, 10), 1e-8);
    }

    /// <summary>The masses fall by a factor of 50, at fixed Yukawa couplings and mixing.</summary>
    [Theory]
    [MemberData(nameof(Points))]
    public void Collinear_logarithms_cancel(string point)
    {
        List<(int, Channel, double)> WithMass(double mass) =>
        [
            .. QcdPoints.Corrections(QcdPoints.All[point].Build(b =>
                {
                    for (int f = 0; f < 8; f++)
                    {
                        (b.FermionMass[f], b.SfermionMixing[f]) = (mass, Matrix2.Identity);
                    }
                }))
                .Where(c => Math.Abs(c.Channel.Second) <= 4 && c.Channel.Width > 1e-3),
        ];
        Same(WithMass(1e-4), WithMass(5e-3), 1e-5);
    }

    /// <summary>
    /// The ultraviolet poles come with ln Q. They cancel against those of the couplings if the corrected width does not
    /// change when g₃, the Yukawa couplings and the trilinear couplings run.
    /// </summary>
    [Theory]
    [MemberData(nameof(Points))]
    public void Ultraviolet_singularities_cancel(string point)
    {
        const double Step = 1e-4;
        Spectrum spectrum = QcdPoints.All[point].Build();
        RunningParameters p = spectrum.Parameters;
        double a = LoopFactor * Square(p.Couplings.G3);
        Spectrum Run(double t)
        {
            Triple Yukawa(Triple y) => Triple.Of(g => y[g] * (1 - 16.0 / 3 * a * t));
            Triple Trilinear(Triple x) => Triple.Of(g => x[g] + 32.0 / 3 * a * t * p.Soft.M3);
            return spectrum.With(p with
            {
                Couplings = p.Couplings with
                {
                    G3 = p.Couplings.G3 * (1 - 3 * a * t),
                    Yu = Yukawa(p.Couplings.Yu),
                    Yd = Yukawa(p.Couplings.Yd),
                },
                Soft = p.Soft with { Au = Trilinear(p.Soft.Au), Ad = Trilinear(p.Soft.Ad) },
            });
        }

        var here = QcdPoints.Corrections(spectrum);
        var there = QcdPoints.Corrections(spectrum.With(p with { Scale = Math.E * p.Scale }));
        var up = QcdPoints.Corrections(Run(Step));
        var down = QcdPoints.Corrections(Run(-Step));
        here.Should().HaveCountGreaterThan(60);
        for (int i = 0; i < here.Count; i++)
        {
            double running = Math.Log(up[i].Channel.Width / down[i].Channel.Width) / (2 * Step);
            (there[i].Delta - here[i].Delta).Should().BeApproximately(-running, 1e-5, Name(here[i]));
        }
    }

    /// <summary>
    /// This ties the finite parts of the decays to W and Z to those of the decays to Higgs bosons. It needs one-loop
    /// masses and mixing, and a weak g₃ hides the second order. Here the Higgs bosons are made the Goldstone bosons.
    /// </summary>
    [Theory]
    [InlineData(2e4, Pdg.Stop2, Pdg.Z, Pdg.Pseudoscalar)]
    [InlineData(-3.4e4, Pdg.Stop2, Pdg.Z, Pdg.Pseudoscalar)]
    [InlineData(5e3, 1000005, -Pdg.W, -Pdg.ChargedHiggs)]
    [InlineData(6e4, 1000005, -Pdg.W, -Pdg.ChargedHiggs)]
    public void A_longitudinal_boson_gets_the_correction_of_its_Goldstone_boson(
        double gluino, int parent, int vector, int scalar)
    {
        const double G3 = 0.05;
        var point = new TreePoint { Squarks = 3.5e4, RightStop = 1.9e4, Trilinear = 4e4, M3 = gluino };
        Spectrum Build(double g3)
        {
            Spectrum s = point.Build(b =>
            {
                b.GoldstoneMixing = new Matrix2(0, 1, 1, 0) * b.GoldstoneMixing;
                (b.NeutralHiggsMass2[3], b.ChargedHiggsMass2[1]) = (b.ZMass * b.ZMass, b.WMass * b.WMass);
            });
            s = s.With(s.Parameters with { Couplings = s.Parameters.Couplings with { G3 = g3 } });
            MoveToPoles(s, Flavour.Top);
            MoveToPoles(s, Flavour.Bottom);
            return s;
        }

        double Ratio(double g3, bool corrected)
        {
            DecayTable table = new DecayCalculator(Build(g3), new() { QcdCorrections = corrected }).Of(parent);
            return table.To(Pdg.Stop1, vector) / table.To(Pdg.Stop1, scalar);
        }

        double tree = Ratio(0, false), unit = LoopFactor * G3 * G3;
        Math.Abs(Ratio(G3, false) / tree - 1).Should().BeGreaterThan(unit);
        (Ratio(G3, true) / tree).Should().BeApproximately(1, 0.05 * unit);
    }

    /// <summary>A phase of the gauginos and higgsinos turns the signs of all their masses and of A.</summary>
    [Theory]
    [MemberData(nameof(Points))]
    public void Only_relative_signs_matter(string point)
    {
        TreePoint p = QcdPoints.All[point];
        TreePoint turned = p with { M1 = -p.M1, M2 = -p.M2, M3 = -p.M3, Mu = -p.Mu, Trilinear = -p.Trilinear };
        Same(QcdPoints.Corrections(turned.Build()), QcdPoints.Corrections(p.Build()), 1e-7);
    }

    [Theory]
    [InlineData(Pdg.Gluino)]
    [InlineData(Pdg.Neutralino3)]
    [InlineData(Pdg.Chargino1)]
    public void The_mixing_of_squarks_with_equal_masses_does_not_matter(int parent)
    {
        double Width(double angle, double splitting) => QcdPoints.LightSquarks.Table(
            parent,
            b =>
            {
                b.SfermionMixing[Flavour.Top] = Matrix2.Rotation(Math.Cos(angle), Math.Sin(angle));
                b.SfermionMass2[Flavour.Top][1] = b.SfermionMass2[Flavour.Top][0] + splitting;
            },
            QcdPoints.On).Channels.Where(c => c.Products.Count == 2).Sum(c => c.Width);
        Width(0.3, 0).ShouldBeNear(Width(1.2, 0), 1e-6);
        Width(0.3, 1).ShouldBeNear(Width(1.2, 0), 1e-5);
    }

    private static void Same(
        List<(int Parent, Channel Channel, double Delta)> actual,
        List<(int Parent, Channel Channel, double Delta)> expected,
        double tolerance)
    {
        actual.Should().HaveCount(expected.Count).And.HaveCountGreaterThan(20);
        for (int i = 0; i < actual.Count; i++)
        {
            actual[i].Delta.Should().BeApproximately(expected[i].Delta, tolerance, Name(expected[i]));
        }
    }

    private static string Name((int Parent, Channel Channel, double) c) =>
        $"of {c.Parent} -> {c.Channel.First} {c.Channel.Second}";

    /// <summary>Adds the strong self-energy to the squarks, and takes the mixing at the lighter one's mass.</summary>
    private static void MoveToPoles(Spectrum s, Flavour q)
    {
        (MassBasis b, double scale) = (s.Basis, s.Parameters.Scale);
        var v = new Vertices(s.Parameters, b);
        LoopMass Loop(double squared) => LoopMass.FromSquare(squared, scale);
        LoopMass quark = Loop(Square(b.FermionMass[q])), gluino = Loop(Square(b.GluinoMass));
        LoopMass[] squarks = [Loop(b.SfermionMass2[q][0]), Loop(b.SfermionMass2[q][1])];
        Matrix2 r = b.SfermionMixing[q], chirality = r * Matrix2.Diagonal(1, -1) * r.Transposed;
        Matrix2 quartic = chirality * Matrix2.Diagonal(squarks[0].A0, squarks[1].A0) * chirality;
        double Shift(int i, int j)
        {
            (Chiral x, Chiral y, LoopMass own) = (v.SquarkGluino(q, i), v.SquarkGluino(q, j), squarks[i]);
            double b0 = PassarinoVeltman.B0(own.Squared, quark, gluino);
            double fermions = x.Same(y) * (quark.A0 + gluino.A0 + (quark.Squared + gluino.Squared - own.Squared) * b0)
                + 2 * b.FermionMass[q] * b.GluinoMass * x.Opposite(y) * b0;
            double gluon = i == j ? 4 * own.Squared * (2 - own.Log) - own.A0 : 0;
            return 4.0 / 3 * LoopFactor * (fermions + v.G3 * v.G3 * (gluon - quartic[i, j]));
        }

        double angle = Shift(0, 1) / (squarks[0].Squared - squarks[1].Squared);
        b.SfermionMass2[q][0] += Shift(0, 0);
        b.SfermionMass2[q][1] += Shift(1, 1);
        b.SfermionMixing[q] = Matrix2.Rotation(Math.Cos(angle), Math.Sin(angle)) * r;
    }
}
