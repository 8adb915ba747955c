using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Corrections;

/// <summary>Seeded running parameters with phases and generation mixing, and the changes that are no physics.</summary>
internal sealed class ComplexPoints(int seed)
{
    private static readonly RunningParameters Base =
        SpectrumSolver.Solve(new MSugra(400, 500, -600, 20)).Spectrum!.Parameters;

    private readonly Random random = new(seed);

    /// <summary>A real, diagonal point with masses of either sign.</summary>
    public RunningParameters Real() => Base with
    {
        Soft = Base.Soft with
        {
            M1 = Signed(Base.Soft.M1),
            M2 = Signed(Base.Soft.M2),
            M3 = Signed(Base.Soft.M3),
            MQ2 = Triple.Of(i => Near(Base.Soft.MQ2[i])),
            MU2 = Triple.Of(i => Near(Base.Soft.MU2[i])),
            MD2 = Triple.Of(i => Near(Base.Soft.MD2[i])),
            ML2 = Triple.Of(i => Near(Base.Soft.ML2[i])),
            ME2 = Triple.Of(i => Near(Base.Soft.ME2[i])),
        },
        Mu = Signed(Base.Mu),
    };

    /// <summary>A point with all phases, and with insertions up to a share of the diagonal entries.</summary>
    public RunningParameters Mixed(double share) => Real() with
    {
        Beyond = new()
        {
            M1Phase = Phase(),
            M2Phase = Phase(),
            M3Phase = Phase(),
            MuPhase = Phase(),
            Ckm = Unitary(share),
            Pmns = Unitary(share),
            TU = Any(1000 * share),
            TD = Any(100 * share),
            TE = Any(50 * share),
            MQ2 = OffDiagonal(1e6 * share),
            MU2 = OffDiagonal(6e5 * share),
            MD2 = OffDiagonal(1e6 * share),
            ML2 = OffDiagonal(2e5 * share),
            ME2 = OffDiagonal(1e5 * share),
        },
    };

    /// <summary>The same physics after an R transformation, and with a new phase for each quark and lepton.</summary>
    public RunningParameters Rephased(RunningParameters p)
    {
        ComplexTerms terms = p.Beyond!;
        Complex r = Phase();
        FlavourMatrix u = Phases(), d = Phases(), e = Phases(), n = Phases();
        return p with
        {
            Beyond = new()
            {
                M1Phase = r * terms.M1Phase,
                M2Phase = r * terms.M2Phase,
                M3Phase = r * terms.M3Phase,
                MuPhase = terms.MuPhase / r,
                Ckm = u * terms.Ckm * d.Adjoint,
                Pmns = e * terms.Pmns * n.Adjoint,
                TU = Trilinear(terms.TU, FermionKind.Up, u),
                TD = Trilinear(terms.TD, FermionKind.Down, d),
                TE = Trilinear(terms.TE, FermionKind.Lepton, e),
                MQ2 = d * terms.MQ2 * d.Adjoint,
                MU2 = u * terms.MU2 * u.Adjoint,
                MD2 = d * terms.MD2 * d.Adjoint,
                ML2 = e * terms.ML2 * e.Adjoint,
                ME2 = e * terms.ME2 * e.Adjoint,
            },
        };

        FlavourMatrix Trilinear(FlavourMatrix rest, FermionKind kind, FlavourMatrix phases)
        {
            var real = FlavourMatrix.Diagonal(Triple.Of(i => p.Yukawa(new(kind, i)) * p.A(new(kind, i))));
            return r * (phases * (rest + real) * phases.Adjoint) - real;
        }
    }

    private double Near(double value) => value * (0.7 + 0.6 * random.NextDouble());

    private double Signed(double value) => (2 * random.Next(2) - 1) * Near(value);

    private Complex Phase() => Complex.FromPolarCoordinates(1, 2 * Math.PI * random.NextDouble());

    private FlavourMatrix Phases() => FlavourMatrix.Of((i, j) => i == j ? Phase() : 0);

    private FlavourMatrix Any(double size) => FlavourMatrix.Of((_, _) => size * random.NextDouble() * Phase());

    private FlavourMatrix Unitary(double size) =>
        (FlavourMatrix.Diagonal(new(1, 2, 3)) + Any(size)).SingularValues().Left;

    private FlavourMatrix OffDiagonal(double size)
    {
        FlavourMatrix any = Any(size), upper = FlavourMatrix.Of((i, j) => i < j ? any[i, j] : 0);
        return upper + upper.Adjoint;
    }
}
