using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// 16 π² times the scalar self-energies from four-scalar vertices, in the gauge basis. Each is the second derivative
/// of the F and D terms with the other two fields replaced by their closed loop, Σ R*_ja R_jb A0(m_j).
/// </summary>
internal sealed class Seagulls
{
    private readonly LoopSpectrum s;
    private readonly GaugeCouplings v;
    private readonly Twelve<Two<double>> closed;

    // Where generations mix, each closed loop is needed many times.
    private readonly Matrix2<Complex>[]? mixed;
    private readonly Matrix2 even, odd, charged;

    // The closed Higgs loops in |H_u|² - |H_d|², for the neutral and the charged components.
    private readonly double neutralDifference, chargedDifference;

    // The closed sfermion loops in the D terms of U(1) and SU(2), and for each Higgs doublet in its F terms.
    private double hypercharge, isospin;
    private Two<double> neutralHiggs, chargedHiggs;
    private Two<Complex> rightLeft;

    public Seagulls(LoopSpectrum s)
    {
        (this.s, v) = (s, s.Gauge);
        foreach (Flavour f in Flavour.All)
        {
            (closed[f][0], closed[f][1]) = (s.Sfermions[f][0].A0, s.Sfermions[f][1].A0);
        }

        mixed = s.Mixes ? new Matrix2<Complex>[36] : null;
        for (int i = 0; i < mixed?.Length; i++)
        {
            Flavour f = new(i / 3);
            mixed[i] = s.Basis.InFields<Complex>(closed, f, new(f.Kind, i % 3));
        }

        if (s.IsComplex)
        {
            SumSfermions<Complex>();
        }
        else
        {
            SumSfermions<double>();
        }

        even = Loop(s.Basis.ScalarMixing, s.NeutralHiggs[0], s.NeutralHiggs[1]);
        odd = Loop(s.Basis.GoldstoneMixing, s.NeutralHiggs[2], s.NeutralHiggs[3]);
        charged = Loop(s.Basis.GoldstoneMixing, s.ChargedHiggs[0], s.ChargedHiggs[1]);
        neutralDifference = Neutral(1) - Neutral(0);
        chargedDifference = charged.M11 - charged.M00;
    }

    /// <summary>Between the fields (left, right) of two flavours of a block.</summary>
    public Matrix2<T> Sfermion<T>(Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        int mine = f.Doublet, other = 1 - mine;
        Matrix2<T> own = Closed<T>(f, g);
        (T partner, T throughYukawas) = Partner<T>(f, g, charged[other, other]);
        double prime2 = Square(v.GPrime), g2 = Square(v.G), colour = f.IsQuark ? 4.0 / 3 * Square(v.G3) : 0;
        double y = s.Parameters.Yukawa(f), yy = y * s.Parameters.Yukawa(g), yL = f.Hypercharge, q = f.Charge;
        double same = f == g ? 1 : 0, crossed = prime2 * yL * q + colour;
        double dU1 = same * prime2 * (hypercharge + 0.5 * (chargedDifference + neutralDifference));
        double dSu2 = same * g2 * (isospin + 0.5 * (chargedDifference - neutralDifference));
        T fTerm = same * y * Num<T>.Of(rightLeft[mine]);
        return new(
            (prime2 * yL * yL + 0.25 * g2 + colour) * own.M00 + 0.5 * g2 * partner + throughYukawas
                + yy * (own.M11 + same * Neutral(mine)) + (yL * dU1 + f.Isospin * dSu2),
            fTerm.Conj - crossed * own.M01,
            fTerm - crossed * own.M10,
            (prime2 * q * q + colour) * own.M11 - q * dU1
                + yy * (own.M00 + partner + same * (Neutral(mine) + charged[mine, mine])));
    }

    /// <summary>For the CP-even (parity 1) or the CP-odd (-1) Higgs bosons, in the basis (H_d, H_u).</summary>
    public Matrix2 NeutralHiggs(int parity) => Higgs(parity > 0 ? even : odd, neutralHiggs, -isospin)
        + 0.5 * Square(v.G) * Matrix2.Symmetric(charged.M11, parity * charged.M01, charged.M00);

    /// <summary>In the basis (H_d, H_u).</summary>
    public Matrix2 ChargedHiggs() => Higgs(charged, chargedHiggs, isospin)
        + 0.5 * Square(v.G) * Matrix2.Symmetric(Neutral(1), 0.5 * (even.M01 - odd.M01), Neutral(0));

    private static Matrix2 Loop(in Matrix2 mixing, LoopMass first, LoopMass second) =>
        mixing.Transposed * Matrix2.Diagonal(first.A0, second.A0) * mixing;

    /// <summary>The closed loop between the fields of two flavours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Matrix2<T> Closed<T>(Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T> => Num<T>.IsComplex && mixed is not null
        ? Matrix2<T>.Of(mixed[3 * f.Index + g.Generation])
        : s.Basis.InFields<T>(closed, f, g);

    private void SumSfermions<T>()
        where T : unmanaged, INumberBase<T>
    {
        foreach (Flavour f in Flavour.All)
        {
            Matrix2<T> loop = f.Colours * Closed<T>(f, f);
            double y = s.Parameters.Yukawa(f), left = loop.M00.Re, right = loop.M11.Re;
            hypercharge += f.Hypercharge * left - f.Charge * right;
            isospin += f.Isospin * left;
            rightLeft[f.Doublet] += (y * loop.M10).AsComplex;
            neutralHiggs[f.Doublet] += y * y * (left + right);
            chargedHiggs[f.Doublet] += y * y * (f.Colours * Partner<T>(f, f, 0).Left.Re + right);
        }
    }

    /// <summary>
    /// The loop of the left partners of two flavours; and that of the partners' right fields and of a charged Higgs
    /// field, each with two of the partners' Yukawa couplings.
    /// </summary>
    private (T Left, T ThroughYukawas) Partner<T>(Flavour f, Flavour g, double higgs)
        where T : unmanaged, INumberBase<T>
    {
        T left = T.Zero, right = T.Zero;
        foreach (Flavour a in s.BlockOf<T>(f.Partner))
        {
            foreach (Flavour b in s.BlockOf<T>(f.Partner))
            {
                T link = s.Parameters.Link<T>(f, a) * s.Parameters.Link<T>(g, b).Conj;
                Matrix2<T> loop = Closed<T>(a, b);
                left += link * loop.M00;
                right += s.Parameters.Yukawa(a) * s.Parameters.Yukawa(b) * link * (loop.M11 + (a == b ? higgs : 0));
            }
        }

        return (left, right);
    }

    /// <summary>The closed loop in |H⁰|² of a doublet.</summary>
    private double Neutral(int doublet) => 0.5 * (even[doublet, doublet] + odd[doublet, doublet]);

    /// <summary>From the sfermions, and from (g² + g′²) (|H_u|² - |H_d|²)² / 8.</summary>
    private Matrix2 Higgs(in Matrix2 same, in Two<double> fTerms, double isospinOfUp)
    {
        double quartic = 0.25 * Square(v.GZ);
        double d = 0.5 * (Square(v.GPrime) * hypercharge + Square(v.G) * isospinOfUp)
            + quartic * (neutralDifference + chargedDifference);
        return Matrix2.Symmetric(
            fTerms[0] - d + quartic * same.M00, -quartic * same.M01, fTerms[1] + d + quartic * same.M11);
    }
}
