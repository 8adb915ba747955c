using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Decays.Qcd;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Decays.MixedWidths;

namespace SPhenoSharp.Tests.Decays;

/// <summary>Two-body, radiative, hadronic and Higgs widths with phases and generation mixing.</summary>
public class MixedWidthTests
{
    public static TheoryData<string> Points => [.. All.Keys];

    private static ComplexTerms General => Terms(2, 1);

    [Theory]
    [MemberData(nameof(Points))]
    public void Complex_numbers_give_the_real_widths(string name)
    {
        TreePoint point = All[name] with { Gravitino = 90 };
        Widths(point.Mixed(new())).ShouldMatch(Widths(point.Build()));
    }

    [Theory]
    [MemberData(nameof(Points))]
    public void Small_phases_and_insertions_change_little(string name)
    {
        // Equal masses would mix fully by any insertion.
        RunningParameters p = All[name].Build().Parameters;
        Triple Split(Triple m2) => Triple.Of(g => m2[g] * (1 + 0.05 * g));
        SoftTerms s = p.Soft with { MQ2 = Split(p.Soft.MQ2), MU2 = Split(p.Soft.MU2), MD2 = Split(p.Soft.MD2) };
        p = p with { Soft = s with { ML2 = Split(s.ML2), ME2 = Split(s.ME2) } };
        Spectrum Build(RunningParameters at) => new(new(), at, TreeMasses.Compute(at)) { GravitinoMass = 90 };
        Widths(Build(p with { Beyond = Terms(1e-7, 1e-13) with { Ckm = FlavourMatrix.Identity } }))
            .ShouldMatch(Widths(Build(p)), 1e-4, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Points))]
    public void The_phase_of_the_R_symmetry_does_not_matter(string name)
    {
        (TreePoint point, Complex r, ComplexTerms t) = (All[name], Complex.FromPolarCoordinates(1, 0.9), General);
        RunningParameters p = point.Build().Parameters;
        FlavourMatrix Turned(FlavourMatrix rest, FermionKind kind) => r * rest + (r - 1) * FlavourMatrix.Diagonal(
            Triple.Of(g => p.Yukawa(new(kind, g)) * p.A(new(kind, g))));
        ComplexTerms turned = t with
        {
            M1Phase = r * t.M1Phase,
            M2Phase = r * t.M2Phase,
            M3Phase = r * t.M3Phase,
            MuPhase = t.MuPhase / r,
            TU = Turned(t.TU, FermionKind.Up),
            TD = Turned(t.TD, FermionKind.Down),
            TE = Turned(t.TE, FermionKind.Lepton),
        };
        Widths(point.Mixed(turned, MixHiggs)).ShouldMatch(Widths(point.Mixed(t, MixHiggs)));
    }

    [Theory]
    [MemberData(nameof(Points))]
    public void The_phases_of_the_generations_and_of_the_states_do_not_matter(string name)
    {
        (TreePoint point, ComplexTerms t, Random random) = (All[name] with { Gravitino = 90 }, General, new(1));
        Complex Phase() => Complex.FromPolarCoordinates(1, 6 * random.NextDouble());
        FlavourMatrix Phases() => FlavourMatrix.Of((i, j) => i == j ? Phase() : 0);
        FlavourMatrix u = Phases(), d = Phases(), e = Phases();
        ComplexTerms turned = t with
        {
            Ckm = u * t.Ckm * d.Adjoint,
            Pmns = e * t.Pmns * Phases(),
            TU = u * t.TU * u.Adjoint,
            TD = d * t.TD * d.Adjoint,
            TE = e * t.TE * e.Adjoint,
            MQ2 = d * t.MQ2 * d.Adjoint,
            MU2 = u * t.MU2 * u.Adjoint,
            MD2 = d * t.MD2 * d.Adjoint,
            ML2 = e * t.ML2 * e.Adjoint,
            ME2 = e * t.ME2 * e.Adjoint,
        };
        void TurnRows(MassBasis basis)
        {
            MixHiggs(basis);
            ComplexMixing m = basis.Beyond!;
            Matrix2<Complex> Rows() => new(Phase(), 0, 0, Phase());
            Matrix2<Complex> rows = Rows();
            (m.U, m.V, m.Gluino) = (rows * m.U, rows.Conj * m.V, -m.Gluino);
            foreach (Flavour f in Flavour.All)
            {
                rows = Rows();
                for (int g = 0; g < 3; g++)
                {
                    m.Sfermions[f][g] = rows * m.Sfermions[f][g];
                }
            }
        }

        Widths(point.Mixed(turned, TurnRows)).ShouldMatch(Widths(point.Mixed(t, MixHiggs)));
    }

    [Theory]
    [MemberData(nameof(Points))]
    public void Conjugate_parameters_give_the_same_widths(string name)
    {
        (TreePoint point, ComplexTerms t) = (All[name] with { Gravitino = 90 }, General);
        static FlavourMatrix Conj(FlavourMatrix m) => FlavourMatrix.Of((i, j) => m[i, j].Conj);
        ComplexTerms mirror = Terms(-2, 1);
        mirror.TU.Should().Be(Conj(t.TU));
        Widths(point.Mixed(mirror, b => MixHiggs(b, -1))).ShouldMatch(Widths(point.Mixed(t, MixHiggs)));
    }

    [Theory]
    [MemberData(nameof(Points))]
    public void A_Higgs_boson_decays_by_what_it_is_made_of(string name)
    {
        TreePoint point = All[name] with { Gravitino = 90 };
        static void Exchange(MassBasis b)
        {
            TurnHiggs(b, MassBasis.HeavyHiggs, Math.PI / 2);
            (b.NeutralHiggsMass2[1], b.NeutralHiggsMass2[3]) = (b.NeutralHiggsMass2[3], b.NeutralHiggsMass2[1]);
        }

        Widths(point.Mixed(new(), Exchange), code => code is 35 or 36 ? 71 - code : code)
            .ShouldMatch(Widths(point.Build()), 1e-4, 1e-7);
    }

    /// <summary>One term of the potential gives a heavy A its mixing with h and its decays to two bosons.</summary>
    [Fact]
    public void A_heavy_Higgs_boson_goes_to_hh_nine_times_as_often_as_to_ZZ()
    {
        Spectrum spectrum = new TreePoint { PseudoscalarMass = 2e4 }.Mixed(new(), b => TurnHiggs(b, 0, 1e-6));
        DecayTable table = new DecayCalculator(spectrum).Of(Pdg.Pseudoscalar);
        table.To(25, 25).ShouldBeNear(9 * table.To(23, 23), 1e-2);
    }

    [Fact]
    public void The_W_and_the_top_follow_the_CKM_matrix()
    {
        var calculator = new DecayCalculator(new TreePoint().Mixed(General));
        (DecayTable w, DecayTable top, FlavourMatrix ckm) = (calculator.Of(Pdg.W), calculator.Of(Pdg.Top), General.Ckm);
        (w.To(2, -3) / w.To(2, -1)).ShouldBeNear((ckm[0, 1] / ckm[0, 0]).Norm, 1e-4);
        (top.To(3, 24) / top.To(5, 24)).ShouldBeNear((ckm[2, 1] / ckm[2, 2]).Norm, 1e-2);
    }

    [Fact]
    public void Tables_have_the_codes_that_users_see()
    {
        Spectrum own = All["heavy Higgs bosons"].Mixed(General, MixHiggs), shown = own.NumberedByMass(true, true);
        (DecayCalculator inside, DecayCalculator outside) = (new(own), new(shown));
        shown.Shown(Pdg.Stop1).Should().Be(1000002);
        outside.Of(-1000002).Width.ShouldBeNear(inside.Of(Pdg.Stop1).Width, 1e-12);
        outside.Of(Pdg.ChargedHiggs).To(1000002, -shown.Shown(1000005))
            .ShouldBeNear(inside.Of(Pdg.ChargedHiggs).To(Pdg.Stop1, -1000005), 1e-12);

        shown.Shown(Pdg.Pseudoscalar).Should().Be(35);
        HiggsCouplings couplings = outside.HiggsCouplings;
        (double scalar, double odd) = couplings.Fermion(35, Flavour.Tau);
        (scalar, odd).Should().Be(inside.HiggsCouplings.Fermion(36, Flavour.Tau));
        Math.Abs(scalar / odd).ShouldBeNear(Math.Tan(0.4), 0.01);
        var writer = new HiggsBoundsBlocks(couplings);
        writer.Find(SlhaKey.Parse(HiggsBoundsBlocks.Prefix + "Fermions.35.15.15"))!.Value
            .ShouldBeNear(scalar * scalar + odd * odd, 1e-12);
    }

    /// <summary>As for a real point, the corrected widths must not change when the couplings run.</summary>
    [Theory]
    [InlineData("heavy Higgs bosons")]
    [InlineData("negative masses")]
    public void The_QCD_corrections_have_no_singularities(string name)
    {
        const double Step = 1e-5;
        Spectrum spectrum = All[name].Mixed(General, MixHiggs);
        RunningParameters p = spectrum.Parameters;
        double a = Constants.LoopFactor * Constants.Square(p.Couplings.G3);
        DecayContext<Complex> At(RunningParameters at) => new(new(new(), at, spectrum.Basis), new());
        DecayContext<Complex> Run(double t)
        {
            Triple Yukawa(Triple y) => Triple.Of(g => y[g] * (1 - 16.0 / 3 * a * t));
            FlavourMatrix Trilinear(FlavourMatrix rest, Triple y) =>
                (1 - 16.0 / 3 * a * t) * rest + 32.0 / 3 * a * t * p.M3<Complex>() * FlavourMatrix.Diagonal(y);
            Couplings c = p.Couplings;
            return At(p with
            {
                Couplings = c with { G3 = c.G3 * (1 - 3 * a * t), Yu = Yukawa(c.Yu), Yd = Yukawa(c.Yd) },
                Beyond = p.Beyond! with { TU = Trilinear(p.Beyond.TU, c.Yu), TD = Trilinear(p.Beyond.TD, c.Yd) },
            });
        }

        DecayContext<Complex> context = At(p), up = Run(Step), down = Run(-Step);
        QcdDecays<Complex> here = new(context), there = new(context, new(context.Vertices, Math.E * p.Scale, 1e-3));
        int count = 0;
        foreach (int code in DecayCalculator.Particles.ToArray().Where(code => code > Pdg.ChargedHiggs))
        {
            ChannelList list = context.DirectChannels(code);
            for (int i = 0; i < list.Count; i++)
            {
                Channel c = list.Items[i];
                double excess = spectrum.Mass(code) - spectrum.Mass(c.First) - spectrum.Mass(c.Second);
                if (excess > 2 && here.Correction(code, c) is not 0 and double delta)
                {
                    double ratio = up.DirectChannels(code).Items[i].Width / down.DirectChannels(code).Items[i].Width;
                    (there.Correction(code, c) - delta)
                        .Should().BeApproximately(-Math.Log(ratio) / (2 * Step), 1e-5, $"of {code}: {c}");
                    count++;
                }
            }
        }

        count.Should().BeGreaterThan(300);
    }

    private static void MixHiggs(MassBasis basis) => MixHiggs(basis, 1);

    private static void MixHiggs(MassBasis basis, int sign)
    {
        TurnHiggs(basis, MassBasis.HeavyHiggs, 0.4 * sign);
        TurnHiggs(basis, MassBasis.LightHiggs, 0.002 * sign);
    }
}
