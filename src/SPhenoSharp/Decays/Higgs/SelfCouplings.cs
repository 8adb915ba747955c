using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>The couplings of three Higgs bosons at the weak scale, with the loops that their masses reveal.</summary>
/// <remarks>
/// The loops that raise m_h are mostly a term λ |H_u|⁴, which changes the self-couplings as much as the mass. Its size
/// follows from the pole masses and the mixing: 2 λ v₂² is the excess of the mass matrix's H_u entry over its
/// tree-level value. In the same way the entries between CP-even and CP-odd fields give the imaginary parts of the
/// terms |Φ₁|² Φ₁†Φ₂ and (Φ₁†Φ₂)², where Φ₁ is the doublet that has all of the vev.
/// </remarks>
internal readonly struct SelfCouplings<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly Vertices<T> v;
    private readonly Four<Shares> shares;
    private readonly double gauge, quartic, lightOdd, heavyOdd;

    /// <param name="vertices">The tree-level vertices.</param>
    /// <param name="vev">The vacuum expectation value that G_F gives.</param>
    public SelfCouplings(Vertices<T> vertices, double vev)
    {
        v = vertices;
        double running = v.Parameters.Vev, cos = v.V1 / running, sin = v.V2 / running;
        gauge = Square(2 * v.Basis.ZMass / v.GZ) / (running * vev);
        for (int k = 0; k < 4; k++)
        {
            (double Even, double Odd) down = v.Basis.HiggsShare(k, 0), up = v.Basis.HiggsShare(k, 1);
            Shares s = shares[k] = new(
                up.Even, up.Odd, cos * down.Even + sin * up.Even, cos * up.Even - sin * down.Even,
                sin * down.Odd + cos * up.Odd);
            double mass2 = v.Basis.NeutralHiggsMass2[k];
            quartic -= mass2 * (Square(up.Even) - Square(up.Odd)) / (sin * vev);
            lightOdd -= 3 * mass2 * s.Light * s.Odd / vev;
            heavyOdd -= 2 * mass2 * s.Heavy * s.Odd / vev;
        }
    }

    /// <summary>The third derivative of the Lagrangian by S_k, S_l and S_m.</summary>
    public double Neutral(int k, int l, int m) => gauge * v.ThreeHiggs(k, l, m)
        + Loops(shares[k], shares[l], shares[m]) + Loops(shares[l], shares[m], shares[k])
        + Loops(shares[m], shares[k], shares[l]);

    /// <summary>S_k H⁺ H⁻.</summary>
    public double Charged(int k) => gauge * v.HiggsChargedHiggs(k, MassBasis.ChargedHiggs, MassBasis.ChargedHiggs).Re
        + quartic * shares[k].UpEven * Square(v.ChargedShare(MassBasis.ChargedHiggs, 1));

    private double Loops(Shares a, Shares b, Shares c) =>
        quartic * a.UpEven * (b.UpEven * c.UpEven + b.UpOdd * c.UpOdd)
        + a.Odd * (lightOdd * b.Light * c.Light + heavyOdd * (b.Light * c.Heavy + b.Heavy * c.Light));

    /// <summary>A boson's shares in the two parts of H_u, in the even part of Φ₁, and in both parts of Φ₂.</summary>
    private readonly record struct Shares(double UpEven, double UpOdd, double Light, double Heavy, double Odd);
}
