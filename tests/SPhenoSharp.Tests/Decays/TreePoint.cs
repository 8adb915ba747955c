using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays;

/// <summary>
/// A weak-scale point whose masses and couplings fit together at tree level, so that exact identities hold.
/// </summary>
internal sealed record TreePoint
{
    private const double Vev = 246.22;

    public double M1 { get; init; } = 200;

    public double M2 { get; init; } = 400;

    public double M3 { get; init; } = 1500;

    public double Mu { get; init; } = 600;

    public double TanBeta { get; init; } = 10;

    public double PseudoscalarMass { get; init; } = 2000;

    public double Squarks { get; init; } = 3000;

    public double RightStop { get; init; } = 2800;

    public double LeftSleptons { get; init; } = 2000;

    public double RightSleptons { get; init; } = 1800;

    public double Trilinear { get; init; } = -500;

    public double? Gravitino { get; init; }

    public StandardModelInputs StandardModel { get; init; } = new();

    /// <summary>The spectrum, after any changes to its masses.</summary>
    public Spectrum Build(Action<MassBasis>? change = null)
    {
        double cos = 1 / Math.Sqrt(1 + TanBeta * TanBeta);
        Triple Yukawas(FermionKind kind, double share) =>
            Triple.Of(g => Math.Sqrt(2) * StandardModel.MassOf(new Flavour(kind, g)) / (Vev * share));
        Triple squarks = Triple.All(Squarks * Squarks);
        RunningParameters parameters = new RunningParameters
        {
            Couplings = new Couplings
            {
                G1 = 0.3498 / Couplings.HyperchargeNormalisation,
                G2 = 0.6529,
                G3 = 1.05,
                Yu = Yukawas(FermionKind.Up, TanBeta * cos),
                Yd = Yukawas(FermionKind.Down, cos),
                Ye = Yukawas(FermionKind.Lepton, cos),
                TanBeta = TanBeta,
            },
            Soft = SoftTerms.Universal(0, 0, Trilinear) with
            {
                M1 = M1,
                M2 = M2,
                M3 = M3,
                MQ2 = squarks,
                MU2 = squarks with { Third = RightStop * RightStop },
                MD2 = Triple.All(1.2 * Squarks * Squarks),
                ML2 = Triple.All(LeftSleptons * LeftSleptons),
                ME2 = Triple.All(RightSleptons * RightSleptons),
            },
            Mu = Mu,
            Vev = Vev,
            Scale = 1000,
        }.WithPseudoscalarMassSquared(PseudoscalarMass * PseudoscalarMass);
        MassBasis basis = TreeMasses.Compute(parameters);
        change?.Invoke(basis);
        return new Spectrum(StandardModel, parameters, basis) { GravitinoMass = Gravitino };
    }

    public DecayTable Table(int code, Action<MassBasis>? change = null, DecayOptions? options = null) =>
        new DecayCalculator(Build(change), options).Of(code);
}

internal static class TableQueries
{
    /// <summary>The partial width into these products, in any order.</summary>
    public static double To(this DecayTable table, params int[] products) =>
        table.Channels.Where(c => c.Products.Order().SequenceEqual(products.Order())).Sum(c => c.Width);

    /// <summary>The sum of the partial widths that have a particle or its antiparticle among the products.</summary>
    public static double With(this DecayTable table, int code) =>
        table.Channels.Where(c => c.Products.Any(p => Math.Abs(p) == code)).Sum(c => c.Width);

    public static void ShouldBeNear(this double actual, double expected, double relative)
    {
        expected.Should().NotBe(0);
        actual.Should().BeApproximately(expected, relative * Math.Abs(expected));
    }
}
