using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// 16 π² times the scalar self-energies from four-scalar vertices, in the gauge basis. Each is the second derivative
/// of the F and D terms with the other two fields replaced by their closed loop, Σ R_ja R_jb A0(m_j).
/// </summary>
internal sealed class Seagulls
{
    private readonly Vertices v;
    private readonly Twelve<Matrix2> sfermions;
    private readonly Matrix2 even, odd, charged;

    // The closed sfermion loops in the D terms of U(1) and SU(2), and for each Higgs doublet in its F terms.
    private readonly double hypercharge, isospin;
    private readonly Two<double> leftRight, neutralHiggs, chargedHiggs;

    // The closed Higgs loops in |H_u|² - |H_d|², for the neutral and the charged components.
    private readonly double neutralDifference, chargedDifference;

    public Seagulls(LoopSpectrum s)
    {
        v = s.Vertices;
        foreach (Flavour f in Flavour.All)
        {
            sfermions[f] = Loop(s.Basis.SfermionMixing[f], s.Sfermions[f][0], s.Sfermions[f][1]);
        }

        foreach (Flavour f in Flavour.All)
        {
            Matrix2 loop = f.Colours * sfermions[f];
            double y = v.Yukawa(f);
            hypercharge += f.Hypercharge * loop.M00 - f.Charge * loop.M11;
            isospin += f.Isospin * loop.M00;
            leftRight[f.Doublet] += y * loop.M01;
            neutralHiggs[f.Doublet] += y * y * (loop.M00 + loop.M11);
            chargedHiggs[f.Doublet] += y * y * (f.Colours * sfermions[f.Partner].M00 + loop.M11);
        }

        even = Loop(s.Basis.ScalarMixing, s.NeutralHiggs[0], s.NeutralHiggs[1]);
        odd = Loop(s.Basis.GoldstoneMixing, s.NeutralHiggs[2], s.NeutralHiggs[3]);
        charged = Loop(s.Basis.GoldstoneMixing, s.ChargedHiggs[0], s.ChargedHiggs[1]);
        neutralDifference = Neutral(1) - Neutral(0);
        chargedDifference = charged.M11 - charged.M00;
    }

    /// <summary>In the basis (left, right).</summary>
    public Matrix2 Sfermion(Flavour f)
    {
        Matrix2 own = sfermions[f], partner = sfermions[f.Partner];
        double prime2 = Square(v.GPrime), g2 = Square(v.G), colour = f.IsQuark ? 4.0 / 3 * Square(v.G3) : 0;
        double y = v.Yukawa(f), partner2 = Square(v.Yukawa(f.Partner)), yL = f.Hypercharge, q = f.Charge;
        double dU1 = prime2 * (hypercharge + 0.5 * (chargedDifference + neutralDifference));
        double dSu2 = g2 * (isospin + 0.5 * (chargedDifference - neutralDifference));
        int mine = f.Doublet, other = 1 - mine;
        return Matrix2.Symmetric(
            yL * dU1 + f.Isospin * dSu2 + (prime2 * yL * yL + 0.25 * g2 + colour) * own.M00 + 0.5 * g2 * partner.M00
                + y * y * (own.M11 + Neutral(mine)) + partner2 * (partner.M11 + charged[other, other]),
            y * leftRight[mine] - (prime2 * yL * q + colour) * own.M01,
            -q * dU1 + (prime2 * q * q + colour) * own.M11
                + y * y * (own.M00 + partner.M00 + Neutral(mine) + charged[mine, mine]));
    }

    /// <summary>For the CP-even (parity 1) or the CP-odd (-1) Higgs bosons, in the basis (H_d, H_u).</summary>
    public Matrix2 NeutralHiggs(int parity) => Higgs(parity > 0 ? even : odd, neutralHiggs, -isospin)
        + 0.5 * Square(v.G) * Matrix2.Symmetric(charged.M11, parity * charged.M01, charged.M00);

    /// <summary>In the basis (H_d, H_u).</summary>
    public Matrix2 ChargedHiggs() => Higgs(charged, chargedHiggs, isospin)
        + 0.5 * Square(v.G) * Matrix2.Symmetric(Neutral(1), 0.5 * (even.M01 - odd.M01), Neutral(0));

    private static Matrix2 Loop(in Matrix2 mixing, LoopMass first, LoopMass second) =>
        mixing.Transposed * Matrix2.Diagonal(first.A0, second.A0) * mixing;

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
