using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using Gamma = SPhenoSharp.Running.AnomalousDimensions<double>;

namespace SPhenoSharp.Running;

/// <summary>The beta functions of the gauge and Yukawa couplings and of tan β, as derivatives by ln Q.</summary>
[SkipLocalsInit]
internal readonly struct CouplingFlow(bool twoLoop) : IFlow<Couplings>
{
    /// <summary>√(4π): a coupling beyond it counts as having reached its Landau pole.</summary>
    public const double PerturbativeLimit = 3.5449077018110318;

    public int Controlled => Unsafe.SizeOf<Couplings>() / sizeof(double);

    /// <summary>The derivatives, given d ln(coupling) / d ln Q and γ(H_d) - γ(H_u).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Couplings Derivatives(
        in Couplings c, in Interactions<double> rates, double higgsDifference, bool twoLoop)
    {
        ref readonly Yukawas<double> x = ref rates.Generations[0], y = ref rates.Generations[1],
            z = ref rates.Generations[2];
        return new Couplings
        {
            G1 = c.G1 * rates.G1,
            G2 = c.G2 * rates.G2,
            G3 = c.G3 * rates.G3,
            Yu = new(c.Yu.First * x.U, c.Yu.Second * y.U, c.Yu.Third * z.U),
            Yd = new(c.Yd.First * x.D, c.Yd.Second * y.D, c.Yd.Third * z.D),
            Ye = new(c.Ye.First * x.E, c.Ye.Second * y.E, c.Ye.Third * z.E),
            Yn = new(c.Yn.First * x.N, c.Yn.Second * y.N, c.Yn.Third * z.N),
            TanBeta = TanBetaSlope(c.TanBeta, c.G1, c.G2, higgsDifference, twoLoop),
        };
    }

    /// <summary>
    /// The vevs run as the Higgs superfields do, but for a two-loop term of Feynman gauge (Sperling, Stöckinger and
    /// Voigt, arXiv:1305.1548).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TanBetaSlope(double tanBeta, double g1, double g2, double higgsDifference, bool twoLoop) =>
        tanBeta * higgsDifference * (1 + (twoLoop ? Constants.LoopFactor * (0.3 * g1 * g1 + 1.5 * g2 * g2) : 0));

    /// <summary>The derivative of √(v₁² + v₂²), given γ(H_d) and γ(H_u).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double VevSlope(double vev, double tanBeta, double down, double up) =>
        -vev * (down + tanBeta * tanBeta * up) / (1 + tanBeta * tanBeta);

    /// <summary>The largest coupling in magnitude, and its name.</summary>
    public static (double Value, string Name) Largest(in Couplings c)
    {
        (double Value, string Name) largest = (c.G1, "the U(1) gauge coupling");
        Consider(c.G2, "the SU(2) gauge coupling");
        Consider(c.G3, "the strong coupling");
        for (int i = 0; i < 3; i++)
        {
            Consider(c.Yu[i], i == 2 ? "the top Yukawa coupling" : "an up-type Yukawa coupling");
            Consider(c.Yd[i], i == 2 ? "the bottom Yukawa coupling" : "a down-type Yukawa coupling");
            Consider(c.Ye[i], i == 2 ? "the tau Yukawa coupling" : "a lepton Yukawa coupling");
            Consider(c.Yn[i], "a neutrino Yukawa coupling");
        }

        return largest;

        void Consider(double value, string name) =>
            largest = Math.Abs(value) > largest.Value || double.IsNaN(value) ? (Math.Abs(value), name) : largest;
    }

    public void Slope(in Couplings state, out Couplings slope)
    {
        SuperfieldLayout.Squares(state, out Interactions<double> squares);
        Gamma.OneLoop(squares, out Superfields<double> gamma);
        Gamma.OneLoopRates(squares, gamma, out Interactions<double> rates);
        if (twoLoop)
        {
            Gamma.AddSecondLoop(ref squares, default, ref gamma, ref rates);
        }

        slope = Derivatives(state, rates, gamma.Hd - gamma.Hu, twoLoop);
    }

    public bool IsValid(in Couplings state) => Largest(state).Value < PerturbativeLimit;
}
