using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The gluino's and the squarks' masses beyond one loop: the two-loop terms of <see cref="StrongSelfEnergy"/>, and for
/// the gluino the leading and next-to-leading logarithms of heavy squarks to all orders. The top's mass, the squarks'
/// mixing and all other couplings stay at one loop.
/// </summary>
internal static class StrongPoles
{
    /// <summary>
    /// The one- and two-loop terms of ln(pole mass / running mass) for a gluino without squarks, at the scale of its
    /// pole mass (Martin, hep-ph/0509115).
    /// </summary>
    private const double GluinoAlone = 15, GluinoAloneTwoLoop = 424.8;

    /// <summary>Squared masses in the loops are rounded off over this, in GeV², as the logarithms need it.</summary>
    private const double Lightest = 100;

    /// <summary>
    /// Corrects the masses in <paramref name="poles"/>, which are those of one loop at the running masses' momenta.
    /// </summary>
    public static void Correct(LoopSpectrum s, MassBasis poles)
    {
        double a = LoopFactor * Square(s.Gauge.G3), scale2 = Square(s.Parameters.Scale);
        Twelve<double> running = default, bare = default, squarks = default;
        for (int i = 0; i < 12; i++)
        {
            running[i] = LoopSpectrum.InLoops(poles.Mass2In(s.Basis, Quark(i), i % 2));
            squarks[i] = poles.SfermionMass2[Quark(i)][i % 2];
            bare[i] = squarks[i] - a * StrongSelfEnergy.SquarkOneLoop(running[i], s.Gluino.Squared, scale2);
        }

        // The loops have the pole masses inside. Each round gains a factor ten, and their number is fixed so that
        // the masses have no steps.
        double m3 = poles.GluinoMass
            - a * s.Basis.GluinoMass * StrongSelfEnergy.GluinoOneLoop(s.Gluino.Squared, running, scale2);
        for (int round = 0; round < 2; round++)
        {
            Twelve<double> inside = Rounded(squarks);
            for (int i = 0; i < 2; i++)
            {
                poles.GluinoMass = m3 * Math.Exp(Gluino(a, Rounded(Square(poles.GluinoMass)), inside, scale2).Log);
            }

            double gluino = Rounded(Square(poles.GluinoMass));
            double gluinoOneLoop = StrongSelfEnergy.GluinoOneLoop(gluino, inside, scale2);
            for (int i = 0; i < 12; i++)
            {
                (double one, double two) = StrongSelfEnergy.Squark(inside[i], gluino, inside, gluinoOneLoop, scale2);
                squarks[i] = bare[i] + a * (one + a * two);
            }
        }

        for (int i = 0; i < 12; i += 2)
        {
            // Only states that are degenerate to begin with can pass each other.
            bool swap = Quark(i).Generation == 2 && squarks[i] > squarks[i + 1];
            poles.SfermionMass2[Quark(i)][0] = squarks[swap ? i + 1 : i];
            poles.SfermionMass2[Quark(i)][1] = squarks[swap ? i : i + 1];
        }
    }

    /// <summary>
    /// An estimate in GeV of what <see cref="Correct"/> leaves out of a mass; zero but for the gluino and the squarks.
    /// </summary>
    public static double MissingOrders(in RunningParameters p, MassBasis poles, int code)
    {
        double a = LoopFactor * Square(p.Couplings.G3), scale2 = Square(p.Scale);
        double gluino = Rounded(Square(poles.GluinoMass)), mass = Math.Abs(poles.SignedMass(code));
        double top = LoopFactor * (Square(p.Couplings.Yu.Third) + Square(p.Couplings.Yd.Third));
        Twelve<double> squarks = default;
        for (int i = 0; i < 12; i++)
        {
            squarks[i] = Rounded(poles.SfermionMass2[Quark(i)][i % 2]);
        }

        if (code == Pdg.Gluino)
        {
            // The series goes on as it starts, and four of the squarks have a Yukawa coupling.
            (_, double low, double rest) = Gluino(a, gluino, squarks, scale2);
            double twoLoop = Square(low) * Math.Sqrt(Square(GluinoAloneTwoLoop) + Square(rest));
            return mass * (GluinoAloneTwoLoop / GluinoAlone * low * twoLoop + GluinoAlone * a * top);
        }

        if (!Pdg.IsSfermion(code) || Flavour.FromCode(code % 100) is not { IsQuark: true } f)
        {
            return 0;
        }

        // The sizes of the terms, without the cancellations among them.
        double squark = Rounded(mass * mass), log = Math.Abs(Math.Log((gluino + squark) / scale2)), heavy = 0;
        double oneLoop = a * (16.0 / 3 * gluino * (1 + log) + 8 * squark);
        foreach (double other in squarks)
        {
            heavy += 8.0 / 3 * a * a * other * (1 + Math.Abs(Math.Log((other + squark) / scale2)));
        }

        // Each further loop brings a coupling and its logarithm: the strong one, the weak one or a Yukawa coupling.
        double strong = a * (GluinoAlone + 4.5 * log), weak = LoopFactor * Square(p.Couplings.G2);
        double mixed = (1 + log) * (0.75 * weak + (f.Generation == 2 ? 2 * top : 0));
        return (oneLoop * (Square(strong) + mixed) + heavy * (strong + 0.5 * Square(weak / a)))
            / (2 * Math.Sqrt(squark));
    }

    /// <summary>
    /// ln(pole mass / M₃), the coupling at the gluino's mass, and the two-loop term that the logarithms leave. M₃ runs
    /// to the squarks' mean mass, and from there down to the gluino without them (Giudice and Romanino,
    /// hep-ph/0406088). What that gives at one and two loops is replaced by the complete terms.
    /// </summary>
    private static (double Log, double Low, double Left) Gluino(
        double a, double gluino, in Twelve<double> squarks, double scale2)
    {
        double down = 0;
        foreach (double squark in squarks)
        {
            down += Math.Log(1 + squark / gluino) / 12;
        }

        double up = down - Math.Log(scale2 / gluino);
        (double high, double above) = Run(a, up, (3, -14), (3, -28));
        (double low, double below) = Run(high, -down, (5, -22), (9, 90));
        double resummed = above - 3 * high + below + low * (GluinoAlone + GluinoAloneTwoLoop * low);
        double first = GluinoAlone - 3 - 3 * up + 9 * down;
        double second = GluinoAloneTwoLoop + up * (4.5 * up + 37 - 27 * down) + down * (22.5 * down + 90)
            + GluinoAlone * (5 * down - 3 * up);
        (double one, double two) = StrongSelfEnergy.Gluino(gluino, squarks, scale2);
        return (resummed + a * (one - first + a * (two - second)), low, two - second);
    }

    /// <summary>
    /// The coupling, and the change of ln M₃, after a step <paramref name="t"/> in ln Q². The equations are
    /// da/dt = -a² (β₁ + β₂ a) and d ln M₃/dt = -a (γ₁ + γ₂ a). The coupling levels off short of a Landau pole.
    /// </summary>
    private static (double Coupling, double Log) Run(
        double a, double t, (double One, double Two) beta, (double One, double Two) gamma)
    {
        double leading = Math.Max(1 + beta.One * a * t, 0.2), ratio = beta.Two / beta.One;
        double factor = 1 / (leading + ratio * a * Math.Log(leading));
        return (a * factor,
            (gamma.One * Math.Log(factor) + (gamma.Two - gamma.One * ratio) * a * (factor - 1)) / beta.One);
    }

    /// <summary>The flavour of each of the twelve squarks; its state is the index modulo 2.</summary>
    private static Flavour Quark(int index) => new(index % 4 < 2 ? FermionKind.Down : FermionKind.Up, index / 4);

    private static double Rounded(double squared) => Math.Sqrt(Square(squared) + Square(Lightest));

    private static Twelve<double> Rounded(Twelve<double> squares)
    {
        foreach (ref double squared in squares)
        {
            squared = Rounded(squared);
        }

        return squares;
    }
}
