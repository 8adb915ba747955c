using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays;

/// <summary>
/// A seeded MSSM point with phases and insertions, after a rotation of the first two generations of each superfield.
/// Their fermions are all but massless and the CKM matrix is 1, so the rotations change no physics.
/// </summary>
/// <param name="Seed">Chooses the point, and the phases of the rotations.</param>
/// <param name="Angle">The size of the rotations.</param>
internal sealed record RotatedPoint(int Seed, double Angle) : ISusyBreakingModel
{
    private static readonly StandardModelInputs NearlyMassless = new()
    {
        ElectronMass = 1e-10,
        MuonMass = 1e-8,
        UpMass = new(1e-9, 2),
        DownMass = new(1e-9, 2),
        StrangeMass = new(1e-7, 2),
        CharmMass = new(1e-7, 2),
        Ckm = new() { Lambda = 0 },
    };

    public double TanBeta => 3 + Seed * 7 % 40;

    public int SignMu => 1;

    public BoundaryScale Scale => BoundaryScale.At(1500);

    public HiggsInput? Higgs => HiggsInput.WithPoleMass(200 + Seed * 371 % 2000, 400 + Seed * 577 % 3000);

    public double MuPhase => Seed;

    public SpectrumResult Solve() => SpectrumSolver.Solve(this, NearlyMassless, new() { Precision = 1e-7 });

    public SoftTerms SoftTermsAt(Couplings couplings) => SoftTerms.Universal(1500, 1000, 0);

    public ComplexSoftTerms ComplexSoftTermsAt(Couplings couplings, FlavourMatrix ckm)
    {
        Random random = new(Seed);
        double insertions = Between(1e-3, 0.3);
        FlavourMatrix q = Rotation(), u = Rotation(), d = Rotation(), l = Rotation(), e = Rotation();
        return new(SoftTermsAt(couplings), couplings)
        {
            M1 = Between(100, 2000) * Phase(),
            M2 = Between(200, 2000) * Phase(),
            M3 = Between(700, 3000) * Phase(),
            TU = u * Trilinear(2000) * q.Adjoint,
            TD = d * Trilinear(300) * q.Adjoint,
            TE = e * Trilinear(100) * l.Adjoint,
            MQ2 = q * Masses(800, left: true) * q.Adjoint,
            MU2 = u * Masses(800) * u.Adjoint,
            MD2 = d * Masses(800) * d.Adjoint,
            ML2 = l * Masses(250, left: true) * l.Adjoint,
            ME2 = e * Masses(250) * e.Adjoint,
        };

        double Between(double from, double to) => from * Math.Pow(to / from, random.NextDouble());

        Complex Phase() => Complex.FromPolarCoordinates(1, 2 * Math.PI * random.NextDouble());

        FlavourMatrix Rotation()
        {
            (double sin, double cos) = Math.SinCos(Angle * Between(0.5, 1));
            Complex phase = Phase();
            return FlavourMatrix.Identity.With(0, 0, cos).With(1, 1, cos)
                .With(0, 1, sin * phase).With(1, 0, -sin / phase);
        }

        // Loops must not give the light fermions a mass. So they have no trilinear terms, and only their left or only
        // their right partners mix with the third generation.
        FlavourMatrix Trilinear(double size) => default(FlavourMatrix).With(2, 2, size * Phase());

        FlavourMatrix Masses(double least, bool left = false)
        {
            double[] masses = [Between(least, 3000), Between(least, 3000), Between(least, 3000)];
            var any = FlavourMatrix.Of((i, j) => masses[i] * masses[j]
                * (i == j ? 1 : j == 2 && left == (Seed % 2 == 0) ? 0 : insertions * Phase()));
            return FlavourMatrix.Of((i, j) => i <= j ? any[i, j] : Complex.Conjugate(any[j, i]));
        }
    }
}
