using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Solver;

/// <summary>Seeded random points of every model, over ranges that include many unphysical ones.</summary>
internal sealed class RandomModels(int seed)
{
    public const int Kinds = 10;

    private readonly Random random = new(seed);

    public ISusyBreakingModel Next(int kind) => (kind % Kinds) switch
    {
        0 => Sugra(),
        1 => Sugra() with { Neutrinos = new(Log(1e9, 1e15), new(Log(1e-15, 1e-12), 9e-12, Log(1e-11, 2e-10))) },
        2 => Gauge(),
        3 => new Amsb(Log(100, 5000), Log(2e4, 3e5), TanBeta(), Sign()),
        4 => new StringOI(
            Log(100, 2000), Flat(0.5, 16), 0.5, Flat(0.3, 1), Flat(-30, 0),
            new(Weight(), Weight(), Weight(), Weight(), Weight(), Weight(), Weight()), TanBeta(), Sign()),
        5 => new StringOII(
            Sign() > 0 ? StringOIISet.A : StringOIISet.B,
            Log(100, 2000), Flat(0.5, 16), 0.5, Flat(0.3, 1), Flat(-30, 0), TanBeta(), Sign()),
        6 => new GeneralSugra(Soft(), TanBeta(), Sign()),
        7 => new ModifiedModel(Sugra()) { Higgs = Higgs() },
        8 => new LowScaleMssm(Soft(), TanBeta()) { Higgs = Higgs() },
        _ => AtFixedScale(BoundaryScale.At(Log(500, 3000))),
    };

    private MSugra Sugra() => new(Log(50, 6000), Log(100, 3000), Flat(-3000, 3000), TanBeta(), Sign());

    private Gmsb Gauge()
    {
        double lambda = Log(2e4, 6e5), messengers = lambda * Log(1.01, 1e9);
        return new Gmsb(lambda, messengers, TanBeta(), Sign()) { N5 = random.Next(1, 5), N10 = random.Next(2) };
    }

    private LowScaleMssm AtFixedScale(BoundaryScale scale) =>
        new(Soft(), TanBeta()) { Scale = scale, TanBetaScale = scale, Higgs = Higgs() with { Scale = scale } };

    private HiggsInput Higgs() => Sign() > 0
        ? HiggsInput.WithPoleMass(Sign() * Log(100, 3000), Log(100, 4000))
        : HiggsInput.WithRunningMassSquared(Sign() * Log(100, 3000), Math.Pow(Log(100, 4000), 2));

    private SoftTerms Soft() => new()
    {
        M1 = Sign() * Log(50, 2000),
        M2 = Sign() * Log(100, 2000),
        M3 = Log(300, 4000),
        Au = Triple.All(Flat(-3000, 3000)),
        Ad = Triple.All(Flat(-3000, 3000)),
        Ae = Triple.All(Flat(-3000, 3000)),
        MQ2 = Squares(400),
        MU2 = Squares(400),
        MD2 = Squares(400),
        ML2 = Squares(100),
        ME2 = Squares(100),
        MHd2 = Squares(100).First,
        MHu2 = Squares(100).First,
    };

    private Triple Squares(double lowest) =>
        Triple.All(Math.Pow(Log(lowest, 4000), 2)).With(2, Math.Pow(Log(lowest, 4000), 2));

    private double TanBeta() => Flat(1.5, 60);

    private int Sign() => 2 * random.Next(2) - 1;

    private int Weight() => -random.Next(4);

    private double Flat(double from, double to) => from + (to - from) * random.NextDouble();

    private double Log(double from, double to) => Math.Exp(Flat(Math.Log(from), Math.Log(to)));
}
