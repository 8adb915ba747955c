using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays.ThreeBody;

/// <summary>Gives a <see cref="TreePoint"/> phases and generation mixing.</summary>
internal static class MixedPoints
{
    /// <summary>With every phase, large CKM and PMNS angles, mixed h, H and A, and insertions of this size.</summary>
    public static Spectrum Mixed(this TreePoint point, double size = 0.15, Action<MassBasis>? change = null) =>
        point.Beyond(point.Terms(size), b =>
        {
            MixHiggs(b, 0.5);
            change?.Invoke(b);
        });

    public static Spectrum Beyond(this TreePoint point, ComplexTerms terms, Action<MassBasis>? change = null) =>
        Build(point.Build().Parameters with { Beyond = terms }, change);

    public static Spectrum Build(RunningParameters parameters, Action<MassBasis>? change = null)
    {
        MassBasis basis = TreeMasses.Compute(parameters);
        change?.Invoke(basis);
        return new Spectrum(new StandardModelInputs(), parameters, basis);
    }

    public static ComplexTerms Terms(this TreePoint point, double size)
    {
        var random = new Random(15);
        Complex Phase() => Complex.FromPolarCoordinates(1, 2 * Math.PI * random.NextDouble());
        FlavourMatrix Any(double scale) => FlavourMatrix.Of((_, _) => scale * size * Phase());
        FlavourMatrix Hermitian(double mass)
        {
            FlavourMatrix m = Any(mass * mass);
            return FlavourMatrix.Of((i, j) => i == j ? 0 : i < j ? m[i, j] : Complex.Conjugate(m[j, i]));
        }

        FlavourMatrix Turn(int i, int j, double angle)
        {
            Complex sin = Math.Sin(angle) * Phase();
            return FlavourMatrix.Identity.With(i, i, Math.Cos(angle)).With(j, j, Math.Cos(angle))
                .With(i, j, sin).With(j, i, -Complex.Conjugate(sin));
        }

        return new()
        {
            M1Phase = Phase(),
            M2Phase = Phase(),
            M3Phase = Phase(),
            MuPhase = Phase(),
            Ckm = Turn(1, 2, 0.2) * Turn(0, 2, 0.1) * Turn(0, 1, 0.3),
            Pmns = Turn(1, 2, 0.7) * Turn(0, 2, 0.2) * Turn(0, 1, 0.6),
            TU = Any(300),
            TD = Any(300),
            TE = Any(200),
            MQ2 = Hermitian(point.Squarks),
            MU2 = Hermitian(point.RightStop),
            MD2 = Hermitian(point.Squarks),
            ML2 = Hermitian(point.LeftSleptons),
            ME2 = Hermitian(point.RightSleptons),
        };
    }

    /// <summary>Turns H and A into each other.</summary>
    public static void MixHiggs(MassBasis basis, double angle)
    {
        ref Matrix4 higgs = ref basis.Beyond!.Higgs;
        (double sin, double cos) = Math.SinCos(angle);
        (higgs[1, 1], higgs[1, 3], higgs[3, 1], higgs[3, 3]) = (cos, sin, -sin, cos);
    }
}
