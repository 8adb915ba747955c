using System.Numerics;
using CsCheck;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Production;

/// <summary>Parameters with phases and generation mixing.</summary>
internal static class MixedSpectra
{
    /// <summary>Without degenerate sparticles, and with masses of 200 to 500 GeV.</summary>
    public static RunningParameters Real { get; } = TreeSpectra.Parameters(400, 5) with
    {
        Mu = 330,
        Soft = SoftTerms.Universal(400, 400, -300) with
        {
            M1 = 210,
            M2 = 280,
            ML2 = new(9e4, 1.1e5, 1.3e5),
            ME2 = new(6e4, 8e4, 1e5),
            MQ2 = new(1.5e5, 1.7e5, 2e5),
            MU2 = new(1.3e5, 1.4e5, 1.8e5),
            MD2 = new(1.2e5, 1.6e5, 2.1e5),
        },
    };

    /// <summary>Phases, insertions of order 0.1 in every matrix, and large CKM and PMNS angles.</summary>
    public static Gen<double[]> Numbers { get; } = Gen.Double[-1, 1].Array[150];

    /// <summary>The point for <see cref="Numbers"/>, with all of them times a size, or its CP conjugate.</summary>
    public static RunningParameters Of(double[] numbers, double size = 1, bool conjugate = false)
    {
        int used = 0;
        double sign = conjugate ? -1 : 1;
        return Real with
        {
            Beyond = new()
            {
                M1Phase = Phase(),
                M2Phase = Phase(),
                MuPhase = Phase(),
                Ckm = Rotation(0, 1) * Rotation(1, 2),
                Pmns = Rotation(0, 2) * Rotation(0, 1),
                TU = Full(30),
                TD = Full(100),
                TE = Full(200),
                MQ2 = Hermitian(),
                MU2 = Hermitian(),
                MD2 = Hermitian(),
                ML2 = Hermitian(),
                ME2 = Hermitian(),
            },
        };

        double Next() => size * numbers[used++];

        Complex Phase() => Complex.FromPolarCoordinates(1, 3 * sign * Next());

        FlavourMatrix Full(double unit) => FlavourMatrix.Of((_, _) => unit * new Complex(Next(), sign * Next()));

        FlavourMatrix Hermitian()
        {
            var upper = FlavourMatrix.Of((i, j) => i < j ? 1.5e4 * new Complex(Next(), sign * Next()) : 0);
            return upper + upper.Adjoint;
        }

        FlavourMatrix Rotation(int i, int j)
        {
            (double sin, double cos) = Math.SinCos(Next());
            Complex phase = Phase();
            return FlavourMatrix.Identity
                .With(i, i, cos).With(j, j, cos).With(i, j, sin * phase).With(j, i, -sin / phase);
        }
    }
}
