using SPhenoSharp.Corrections;
using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

/// <summary>All that one round of the iteration hands to the next. The spectrum is its fixed point.</summary>
internal readonly record struct Estimate
{
    /// <summary>The length of its form as a vector.</summary>
    public const int Dimension = 16;

    /// <summary>The scales move the masses far less than the couplings do, and count for less.</summary>
    private const double Minor = 0.1;

    public Matched Matched { get; init; }

    /// <summary>The scale of the minimum conditions and the pole masses.</summary>
    public double EwsbScale { get; init; }

    /// <summary>The vev at M_EWSB.</summary>
    public double Vev { get; init; }

    /// <summary>
    /// What the tadpoles add to μ² at M_EWSB. Unlike a small μ² itself, that changes little from round to round.
    /// </summary>
    public double Mu2Shift { get; init; }

    /// <summary>What they add to the running m_A².</summary>
    public double Pseudoscalar2Shift { get; init; }

    /// <summary>m²(H_d) at the model's scale, if μ and m_A are given instead.</summary>
    public double MHd2 { get; init; }

    /// <summary>m²(H_u) at the model's scale, if μ and m_A are given instead.</summary>
    public double MHu2 { get; init; }

    /// <summary>
    /// Writes it as numbers whose differences measure how much the masses change. The light fermions' Yukawa
    /// couplings are left out: they follow the rest and act on nothing.
    /// </summary>
    /// <param name="vector">The target.</param>
    /// <param name="unit">The squared mass that counts as 1.</param>
    public void Write(Span<double> vector, double unit)
    {
        Couplings c = Matched.Couplings;
        ReadOnlySpan<double> values =
        [
            Math.Log(c.G1), Math.Log(c.G2), Math.Log(c.G3),
            Math.Log(c.Yu.Third), Math.Log(c.Yd.Third), Math.Log(c.Ye.Third), Math.Log(c.TanBeta),
            Math.Log(Matched.Vev), Minor * Math.Log(Matched.Scale), Math.Log(Matched.WMass),
            Minor * Math.Log(EwsbScale), Math.Log(Vev), Mu2Shift / unit, Pseudoscalar2Shift / unit,
            MHd2 / unit, MHu2 / unit,
        ];
        values.CopyTo(vector);
    }

    /// <summary>Adds a shift to the numbers of <see cref="Write"/>. Where it is zero, nothing changes at all.</summary>
    public Estimate Moved(ReadOnlySpan<double> shift, double unit)
    {
        Couplings c = Matched.Couplings;
        return new Estimate
        {
            Matched = new Matched(
                c with
                {
                    G1 = c.G1 * Math.Exp(shift[0]),
                    G2 = c.G2 * Math.Exp(shift[1]),
                    G3 = c.G3 * Math.Exp(shift[2]),
                    Yu = c.Yu.With(2, c.Yu.Third * Math.Exp(shift[3])),
                    Yd = c.Yd.With(2, c.Yd.Third * Math.Exp(shift[4])),
                    Ye = c.Ye.With(2, c.Ye.Third * Math.Exp(shift[5])),
                    TanBeta = c.TanBeta * Math.Exp(shift[6]),
                },
                Matched.Vev * Math.Exp(shift[7]),
                Matched.Scale * Math.Exp(shift[8] / Minor),
                Matched.WMass * Math.Exp(shift[9]))
            {
                Ckm = Matched.Ckm,
            },
            EwsbScale = EwsbScale * Math.Exp(shift[10] / Minor),
            Vev = Vev * Math.Exp(shift[11]),
            Mu2Shift = Mu2Shift + shift[12] * unit,
            Pseudoscalar2Shift = Pseudoscalar2Shift + shift[13] * unit,
            MHd2 = MHd2 + shift[14] * unit,
            MHu2 = MHu2 + shift[15] * unit,
        };
    }
}
