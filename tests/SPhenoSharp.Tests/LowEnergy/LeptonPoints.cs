using System.Numerics;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Tests.Production;

namespace SPhenoSharp.Tests.LowEnergy;

/// <summary>Tree-level points for the moments and for lepton flavour violation.</summary>
internal static class LeptonPoints
{
    public static IReadOnlyList<Observable> Observables { get; } =
        [.. Observable.All.Where(o => o.Key is 14 or 15 or (>= 20 and <= 31) or >= 40)];

    /// <summary>All masses equal, and all fermions massive.</summary>
    public static RunningParameters Degenerate(double mass, double tanBeta)
    {
        RunningParameters p = TreeSpectra.Parameters(mass, tanBeta);
        Couplings c = p.Couplings;
        c = c with
        {
            Ye = c.Ye.With(0, c.Ye[1] * TreeSpectra.StandardModel.ElectronMass / TreeSpectra.StandardModel.MuonMass),
            Yd = new(1e-3 * c.Yd[2], 0.02 * c.Yd[2], c.Yd[2]),
            Yu = new(1e-5 * c.Yu[2], 4e-3 * c.Yu[2], c.Yu[2]),
        };
        return p with { Couplings = c };
    }

    /// <summary>With every kind of phase and of slepton mixing.</summary>
    public static RunningParameters General(double mass, int seed)
    {
        Random random = new(seed);
        return Degenerate(mass, 10) with
        {
            Beyond = new()
            {
                M1Phase = Phase(),
                M2Phase = Phase(),
                M3Phase = Phase(),
                MuPhase = Phase(),
                ML2 = Mixing(),
                ME2 = Mixing(),
                TE = FlavourMatrix.Of((_, _) => 1e-4 * mass * Phase()),
            },
        };

        Complex Phase() => Complex.FromPolarCoordinates(1, Math.Tau * random.NextDouble());

        FlavourMatrix Mixing() => FlavourMatrix.Of((i, j) => i < j ? 0.2 * mass * mass * Phase() : 0).HermitianPart;
    }

    public static LowEnergyObservables Of(in RunningParameters p) => LowEnergyObservables.Compute(TreeSpectra.Of(p));

    public static double[] All(in RunningParameters p)
    {
        LowEnergyObservables values = Of(p);
        return [.. Observables.Select(o => o.Of(values))];
    }

    public static void ShouldBeNear(this double[] actual, double[] expected, double relative)
    {
        for (int i = 0; i < expected.Length; i++)
        {
            actual[i].Should().BeApproximately(expected[i], relative * Math.Abs(expected[i]), Observables[i].Name);
        }
    }
}
