using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Corrections;
using SPhenoSharp.Tests.Production;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.LowEnergy;

public class QuarkObservablesTests
{
    private static readonly StandardModelInputs Today =
        StandardModelInputs.SPheno4 with { TopMass = 172.6, AlphaS = 0.118 };

    private static readonly Observable[] Quarks = [.. Observable.All.Where(o => o.Key is < 14 or (>= 16 and < 20))];

    private static readonly LowEnergyObservables Standard = Of(Point(1e6, 10));

    /// <summary>Published values, rescaled to this CKM matrix, with less than their errors.</summary>
    [Theory]
    [InlineData(1, 3.40e-4, 0.01)] // arXiv:2002.01548
    [InlineData(2, 1.73e-6, 0.01)] // arXiv:2007.04191
    [InlineData(5, 1.00e-10, 0.03)] // arXiv:1908.07011
    [InlineData(8, 3.64e-9, 0.01)]
    [InlineData(9, 7.73e-7, 0.01)] // arXiv:1311.0903
    [InlineData(10, 8.87e-5, 0.01)]
    [InlineData(12, 0.5065, 0.05)] // measured
    [InlineData(13, 17.77, 0.05)]
    [InlineData(16, 2.16e-3, 0.02)] // arXiv:1911.06822
    [InlineData(17, 3.1e-15, 0.03)] // arXiv:1108.2036
    [InlineData(18, 2.94e-11, 0.02)] // arXiv:2109.11032
    [InlineData(19, 8.4e-11, 0.03)] // arXiv:1503.02693
    public void Heavy_sparticles_leave_the_Standard_Model(int key, double expected, double tolerance) =>
        (Quarks.Single(o => o.Key == key).Of(Standard) / expected).Should().BeApproximately(1, tolerance);

    [Theory]
    [InlineData(2)]
    [InlineData(40)]
    public void The_excess_falls_with_the_square_of_the_masses(double tanBeta)
    {
        (LowEnergyObservables near, LowEnergyObservables far) = (Of(Point(500, tanBeta)), Of(Point(5e4, tanBeta)));
        Quarks.Max(o => Math.Abs(o.Of(near) / o.Of(Standard) - 1)).Should().BeGreaterThan(0.05);
        foreach (Observable o in Quarks)
        {
            (o.Of(far) / o.Of(Standard)).Should().BeApproximately(1, 1e-3, o.Name);
        }
    }

    /// <summary>The closed forms of the two-doublet model (Buras et al., hep-ph/0107048 and hep-ph/0210145).</summary>
    [Theory]
    [InlineData(2, 400)]
    [InlineData(40, 300)]
    public void Two_doublets_are_left_without_mu_and_sfermions(double tanBeta, double pseudoscalar)
    {
        RunningParameters p = Point(1e7, tanBeta).WithPseudoscalarMassSquared(Square(pseudoscalar));
        LowEnergyObservables o = Of(p with { Mu = 1e3 });
        QuarkCoefficients c = o.Coefficients;
        double mass2 = o.Point.Own.Basis.ChargedHiggsMass2[1], top2 = Square(c.Strong.TopMass(Math.Sqrt(mass2)));
        double y = top2 / mass2, d = y - 1, log = Math.Log(y), cot2 = 1 / Square(tanBeta);
        double x = top2 / Square(HadronicInputs.WMass);
        double c7 = y * (3 - 5 * y) / (12 * d * d) + y * (3 * y - 2) * log / (6 * d * d * d)
            + cot2 / 3 * y / (d * d * d) * ((7 - 5 * y - 8 * y * y) / 24 + y * (3 * y - 2) * log / (4 * d));
        double c8 = y * (3 - y) / (4 * d * d) - y * log / (2 * d * d * d)
            + cot2 / 3 * (y * (2 + 5 * y - y * y) / (8 * d * d * d) - 3 * y * y * log / (4 * d * d * d * d));
        Dipoles expected = StrongRunning.Run(new Dipoles(c7, c8, 0, 0), c.Strong.Above(Math.Sqrt(mass2)));
        Near(c.Dipoles.C7, expected.C7, 2e-3);
        Near(c.Dipoles.C8, expected.C8, 2e-3);
        o.BToTauNuRatio.Should().BeApproximately(Square(1 - Square(5.27941 * tanBeta) / mass2), 2e-3);

        double penguin = cot2 * x / 8 * (y / d - y * log / (d * d));
        double scalar = Square(5.36693 * tanBeta / HadronicInputs.WMass) / 8 * y * log / d;
        double ratio = (Square(c.Top.Y + penguin - scalar) + Square(scalar) * 0.936 / 1.064) / Square(c.Top.Y);
        (o.BsToMuMu / Standard.BsToMuMu - 1).Should().BeApproximately(ratio - 1, 0.03 * Math.Abs(ratio - 1));
        if (tanBeta < 10)
        {
            double z = x / y, boxes = cot2 * cot2 * x * y / 4 * ((1 + y) / (d * d) - 2 * y * log / (d * d * d))
                + cot2 * x * y / 2 * ((4 - z) * log / (d * d * (z - 1))
                    - 3 * z * Math.Log(x) / (Square(x - 1) * (z - 1)) + (x - 4) / (d * (x - 1)));
            Complex c1 = -c.Top.Strength / 4 * c.Link(0, 2) * c.Link(0, 2) * boxes;
            double length = c.Strong.Above(Math.Sqrt(mass2)) + c.Strong.Below(4.18);
            Near(c.Mixing(0, 2, 4.18).C1, Math.Exp(4 * length) * c1, 0.02);
        }
    }

    /// <summary>Gabbiani et al., hep-ph/9604387, for a gluino as heavy as the squarks.</summary>
    [Fact]
    public void The_gluino_has_its_mass_insertion_limit()
    {
        const double mass = 1000, f = 1.0 / 20, tilde = -1.0 / 30, length = 1e-2;
        (Complex ll, Complex rr) = (length * new Complex(1, 0.5), length * new Complex(-0.3, 1));
        (Complex lr, Complex rl) = (0.3 * length * new Complex(1, -1), 0.2 * length * new Complex(0.5, 1));
        RunningParameters p = Point(mass, 2).WithPseudoscalarMassSquared(1e10);
        Couplings weak = p.Couplings with { G1 = 3e-3, G2 = 3e-3, Yu = new Triple(1e-9, 1e-6, 1e-3) };
        p = p with { Couplings = weak, Soft = p.Soft with { Ad = default }, Mu = 1 };
        FlavourMatrix none = default;
        double perT = Square(mass) / (InverseSqrt2 * p.Vev * p.CosBeta), alpha = Square(p.Couplings.G3) / (4 * Math.PI);
        ComplexTerms terms = new()
        {
            MQ2 = Square(mass) * none.With(0, 1, ll).With(1, 0, ll.Conj),
            MD2 = Square(mass) * none.With(0, 1, rr).With(1, 0, rr.Conj),
        };

        // Without left-right insertions the quarks' eigenstates hardly turn.
        QuarkCoefficients c = Of(p with { Beyond = terms }).Coefficients;
        Compare(c, 0, 1, new((24 * f + 66 * tilde) * (ll * ll + rr * rr), 0, 0,
            (504 * f - 72 * tilde) * ll * rr, (24 * f + 120 * tilde) * ll * rr));

        terms = new() { TD = 0.1 * perT * none.With(1, 2, rl).With(2, 1, lr.Conj) };
        (lr, rl) = (0.1 * lr, 0.1 * rl);
        p = p with { Beyond = terms };
        c = Of(p).Coefficients;
        Compare(c, 1, 2, new(0, 204 * f * (lr * lr + rl * rl), -36 * f * (lr * lr + rl * rl),
            -132 * tilde * lr * rl, -180 * tilde * lr * rl));
        FermionLoops down = Of(p).Point.Loops(FermionKind.Down);
        Near(down.PhotonDipole().R[1, 2], -alpha / (54 * Math.PI * mass) * lr, 0.01);

        void Compare(QuarkCoefficients c, int to, int from, MixingCoefficients shape)
        {
            MixingCoefficients expected = StrongRunning.Run(shape, c.Strong.Above(mass) + c.Strong.Below(2));
            MixingCoefficients x = c.Mixing(to, from, 2);
            Complex[] found = [x.C1, x.C2, x.C3, x.C4, x.C5];
            Complex[] known = [expected.C1, expected.C2, expected.C3, expected.C4, expected.C5];
            for (int i = 0; i < 5; i++)
            {
                if (known[i] != 0)
                {
                    Near(found[i], Square(alpha / mass) / 216 * known[i], 0.02);
                }
            }
        }
    }

    /// <summary>Buras, Jäger and Urban, hep-ph/0102316: γ⁽⁰⁾ of the operators Q₁^SLL and Q₂^SLL.</summary>
    [Fact]
    public void The_scalar_operators_run_alike_in_the_tensor_basis()
    {
        const double step = 1e-6;
        FourFermion start = new() { ScalarLL = 1, TensorLL = -0.3 };
        FourFermion end = new() { ScalarLL = 1 + step * (-10 - 40 * 0.3), TensorLL = -0.3 - step * (1.0 / 6 + 3.4) };
        MixingCoefficients run = StrongRunning.Run(MixingCoefficients.Of(start, 1, 0), step);
        Near(run.C2, MixingCoefficients.Of(end, 1, 0).C2, 1e-9);
        Near(run.C3, MixingCoefficients.Of(end, 1, 0).C3, 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_penguins_do_not_depend_on_the_scale_of_their_divergences(int seed)
    {
        RunningParameters p = new ComplexPoints(seed).Mixed(0.05);
        foreach (FermionKind kind in Enum.GetValues<FermionKind>())
        {
            (FermionLoops low, FermionLoops high) = (Loops(p, kind), Loops(p with { Scale = 10 * p.Scale }, kind));

            // The masses have a small logarithm of their own, which turns their eigenstates.
            double tolerance = kind == FermionKind.Neutrino ? 1e-8 : 0.02;
            (high.Z.L - low.Z.L).Size.Should().BeLessThan(tolerance * low.Z.L.Size);
            (high.Z.R - low.Z.R).Size.Should().BeLessThanOrEqualTo(tolerance * low.Z.R.Size);
            (high.WrongHiggsMass - low.WrongHiggsMass).Size
                .Should().BeLessThanOrEqualTo(tolerance * low.WrongHiggsMass.Size);
        }
    }

    /// <summary>At large tan β and without T_D, the whole self-energy comes from the other doublet.</summary>
    [Fact]
    public void The_Higgs_vertex_agrees_with_the_self_energy()
    {
        RunningParameters p = new ComplexPoints(3).Mixed(0.05);
        p = p with { Beyond = p.Beyond! with { TD = default }, Soft = p.Soft with { Ad = default } };
        FermionLoops down = Loops(p with { Couplings = p.Couplings with { TanBeta = 2000 } }, FermionKind.Down);
        FlavourMatrix tree = FlavourMatrix.Diagonal(down.Masses) - down.WrongHiggsMass;
        down.WrongHiggsMass.Size.Should().BeGreaterThan(3 * down.TreeLevel[2]);
        (tree.Size / FlavourMatrix.Diagonal(down.TreeLevel).Size).Should().BeApproximately(1, 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Phase_conventions_do_not_matter(int seed)
    {
        ComplexPoints points = new(seed);
        RunningParameters p = points.Mixed(0.05), q = points.Rephased(p);
        Same(Of(q, q.Beyond!.Ckm), Of(p, p.Beyond!.Ckm), 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_real_point_gives_the_same_in_complex_form(int seed)
    {
        RunningParameters p = new ComplexPoints(seed).Real();
        Same(Of(p with { Beyond = new() }), Of(p), 1e-7);
    }

    /// <summary>The intervals span SUSY_FLAVOR 2.53, SuperIso 3.4 and a direct calculation.</summary>
    [Fact]
    public void A_high_scale_point_has_the_mixing_of_its_RGEs_with_and_without_the_switch()
    {
        MSugra model = new(700, 650, 0, 50);
        SolverOptions options = new() { Matching = MatchingScheme.WeakScale };
        var o = LowEnergyObservables.Compute(SpectrumSolver.Solve(model, Today, options).Spectrum!);
        (o.BToSGamma / Standard.BToSGamma).Should().BeInRange(0.817, 0.921);
        (o.BsToMuMu / Standard.BsToMuMu).Should().BeInRange(1.99, 3.43);
        o.BToTauNuRatio.Should().BeInRange(0.740, 0.816);
        foreach (CpViolation cp in new[] { CpViolation.None, CpViolation.CkmPhase })
        {
            ModifiedModel mixed = new(model) { Flavour = new() { Mixing = true, Cp = cp } };
            var with = LowEnergyObservables.Compute(SpectrumSolver.Solve(mixed, Today, options).Spectrum!);
            foreach (Observable observable in Quarks)
            {
                double excess = Math.Abs(observable.Of(o) - observable.Of(Standard));
                observable.Of(with).Should().BeApproximately(
                    observable.Of(o), 0.1 * excess + 1e-3 * observable.Of(Standard), $"{observable.Name} {cp}");
            }
        }
    }

    private static RunningParameters Point(double mass, double tanBeta)
    {
        RunningParameters p = TreeSpectra.Parameters(mass, tanBeta);
        Couplings c = p.Couplings;
        return p with
        {
            Couplings = c with
            {
                Yu = new Triple(7e-6 * c.Yu[2], 3.6e-3 * c.Yu[2], c.Yu[2]),
                Yd = new Triple(1e-3 * c.Yd[2], 0.02 * c.Yd[2], c.Yd[2]),
                Ye = new Triple(c.Ye[1] / 207, c.Ye[1], c.Ye[2]),
            },
        };
    }

    private static LowEnergyObservables Of(in RunningParameters p, FlavourMatrix? ckm = null)
    {
        Spectrum spectrum = new(Today, p, TreeMasses.Compute(p));
        return new(spectrum, new FlavourPoint(spectrum, ckm));
    }

    private static FermionLoops Loops(in RunningParameters p, FermionKind kind) =>
        new(new Vertices<Complex>(p, TreeMasses.Compute(p)), kind);

    private static void Near(Complex found, Complex expected, double tolerance) =>
        (found / expected - 1).Magnitude.Should().BeLessThan(tolerance, $"{found} should be {expected}");

    private static void Same(LowEnergyObservables found, LowEnergyObservables expected, double tolerance)
    {
        foreach (Observable o in Quarks.Append(Observable.All.Single(o => o.Key == 39)))
        {
            (o.Of(found) / o.Of(expected)).Should().BeApproximately(1, tolerance, o.Name);
        }
    }
}
