using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// The admixture of the first two generations' left squarks in the lighter stop and sbottom, which gives t̃₁ → c χ̃⁰,
/// b̃₁ → s χ̃⁰ and g̃ → t̃₁ c̄.
/// </summary>
/// <remarks>
/// The mechanism of Hikasa and Kobayashi, Phys. Rev. D36 (1987) 724: the bottom Yukawa coupling in the RGEs of m_Q² and
/// of the top's trilinear term joins c̃_L to t̃_L and t̃_R, and the top's does the same for the sbottom. Their single
/// logarithm takes the weak-scale soft terms for all scales; here the source terms are integrated with the two-point
/// Gauss rule. With the accord's sign of A both have the same sign.
/// </remarks>
internal sealed class SquarkMixing(Spectrum spectrum)
{
    /// <summary>Where the soft terms are flavour-diagonal if the spectrum names no such scale, in GeV.</summary>
    private const double DefaultHighScale = 2e16;

    /// <summary>About the y² below which the gauge couplings keep a quark's Yukawa coupling from growing.</summary>
    private const double FixedPoint = 0.6;

    private double? stop, sbottom;

    /// <summary>
    /// The size of the CKM entry between the top or the bottom and the other kind of quark of generation 0 or 1
    /// (Particle Data Group).
    /// </summary>
    public static double Ckm(Flavour heavy, int generation) =>
        generation == 1 ? 0.041 : heavy.IsUpper ? 0.0086 : 0.0037;

    /// <summary>The share of a light quark's left squark in the lighter stop or sbottom of the same charge.</summary>
    /// <remarks>
    /// It is the entry over the splitting while that is small. For equal masses it levels off at the CKM entry, which
    /// is the angle where the Yukawa coupling alone tells the generations apart.
    /// </remarks>
    public double Angle(Flavour light)
    {
        var heavy = new Flavour(light.Kind, 2);
        double entry = heavy.IsUpper ? stop ??= Entry(heavy) : sbottom ??= Entry(heavy);
        double splitting = spectrum.Basis.SfermionMass2[light][0] - spectrum.Basis.SfermionMass2[heavy][0];
        return entry == 0 ? 0 : Ckm(heavy.Partner, light.Generation) * entry / double.Hypot(entry, splitting);
    }

    /// <summary>The off-diagonal entry of the mass matrix over its CKM factor, or its size if it is complex.</summary>
    private double Entry(Flavour f) => spectrum.Basis.Beyond is null ? Entry<double>(f) : Entry<Complex>(f).Magnitude;

    private T Entry<T>(Flavour f)
        where T : unmanaged, INumberBase<T>
    {
        (RunningParameters p, MassBasis basis) = (spectrum.Parameters, spectrum.Basis);
        double low = p.Scale, log = Logarithm(f);
        T entry = T.Zero;
        foreach (double node in (ReadOnlySpan<double>)[0.2113248654, 0.7886751346])
        {
            p = new MssmRunning(TwoLoop: false, Tolerance: 1e-3).Run(p, low * Math.Exp(node * log));
            double others = f.IsUpper ? p.Soft.MD2.Third + p.Soft.MHd2 : p.Soft.MU2.Third + p.Soft.MHu2;
            double y = p.Yukawa(f.Partner);
            T trilinear = p.Trilinear<T>(f.Partner, f.Partner), right = y * basis.FermionMass[f] * trilinear;
            double left = y * y * (p.Soft.MQ2.Third + others) + trilinear.Norm;
            entry += LoopFactor * log * (left * basis.Sfermions<T>(f, f).M00 + right * basis.Sfermions<T>(f, f).M01);
        }

        return entry;
    }

    /// <summary>The length of the running in ln Q.</summary>
    /// <remarks>
    /// Soft terms that were not made at a high scale grow by e in each 16π² / (12 y²) of ln Q when they are run
    /// upwards, and a Landau pole is at least as far. For them the length levels off at that.
    /// </remarks>
    private double Logarithm(Flavour f)
    {
        RunningParameters p = spectrum.Parameters;
        double log = Math.Log(Math.Max(1, (spectrum.HighScaleParameters?.Scale ?? DefaultHighScale) / p.Scale));
        double y2 = Math.Max(Square(p.Yukawa(f.Partner)), Square(p.Yukawa(f)) - FixedPoint);
        double foldings = spectrum.HighScaleParameters is null ? 12 * LoopFactor * y2 * log : 0;
        return log / Math.Sqrt(Math.Sqrt(1 + Square(Square(foldings))));
    }
}
