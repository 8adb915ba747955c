using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections.TwoLoop;

/// <summary>
/// The DR-bar two-loop effective potential of the MSSM for g = g′ = 0 and third-generation Yukawa couplings, as a
/// function of the neutral Higgs fields.
/// </summary>
/// <remarks>
/// The diagrams are those of Martin, hep-ph/0111209. For complex scalars, a cubic coupling Γ gives
/// -|Γ|² I, a quartic one the product of two J, and a Yukawa coupling y gives |y|² f_FFS, with
/// f_FFS(x, y, z) = J(x) J(y) - J(x) J(z) - J(y) J(z) + (x + y - z) I(x, y, z) for a scalar z. Two Yukawa couplings
/// joined by two fermion masses give 2 y y′ m* m′* I + h.c. The couplings follow from
/// W = y_t T (t H_u⁰ - b H_u⁺) + y_b B (b H_d⁰ - t H_d⁻) + y_τ E (τ H_d⁰ - ν H_d⁻) + μ (H_u⁺ H_d⁻ - H_u⁰ H_d⁰).
/// Without gauge couplings the Higgs masses do not depend on the fields: one doublet is massless, one has the mass m_A.
/// μ, M₃ and the A terms may be complex. Generation mixing is left out.
/// </remarks>
internal readonly struct EffectivePotential<T>
    where T : struct, IJet<T>
{
    private const double Colours = 3;

    /// <summary>C_F N_c.</summary>
    private const double ColourFactor = 4;

    private readonly Complex mu, gluinoMass;
    private readonly SquaredMass higgsino, gluino;
    private readonly HiggsDoublet light, heavy;

    private EffectivePotential(in RunningParameters p)
    {
        double q2 = Square(p.Scale), cos = p.CosBeta, sin = p.SinBeta;
        (mu, gluinoMass) = p.Beyond is null ? (p.Mu, p.Soft.M3) : (p.MuTerm<Complex>(), p.M3<Complex>());
        (higgsino, gluino) = (SquaredMass.At(Square(p.Mu), q2), SquaredMass.At(Square(p.Soft.M3), q2));
        light = new HiggsDoublet(default, sin, cos);
        heavy = new HiggsDoublet(SquaredMass.At(p.PseudoscalarMassSquared, q2), cos, -sin);
    }

    /// <summary>
    /// The potential in GeV⁴ around H_d⁰ = (v₁ + s₁ + i p sin β) / √2 and H_u⁰ = (v₂ + s₂ + i p cos β) / √2.
    /// </summary>
    public static T At(in RunningParameters p)
    {
        double q2 = Square(p.Scale), cos = p.CosBeta, sin = p.SinBeta;
        T down = InverseSqrt2 * T.Linear(p.Vev * cos, 1, 0, sin), up = InverseSqrt2 * T.Linear(p.Vev * sin, 0, 1, cos);
        EffectivePotential<T> v = new(p);
        T muDown = (v.mu * down).Conjugate, muUp = (v.mu * up).Conjugate;

        (Couplings y, SoftTerms s) = (p.Couplings, p.Soft);
        Complex at = A(p, Flavour.Top), ab = A(p, Flavour.Bottom), atau = A(p, Flavour.Tau);
        PoleBuffer<T> stops = default, sbottoms = default, staus = default, sneutrinos = default;
        Sfermion<T> top = new(new(y.Yu.Third, at, s.MQ2.Third, s.MU2.Third), up, muDown, q2, stops);
        Sfermion<T> bottom = new(new(y.Yd.Third, ab, s.MQ2.Third, s.MD2.Third), down, muUp, q2, sbottoms);
        Sfermion<T> tau = new(new(y.Ye.Third, atau, s.ML2.Third, s.ME2.Third), down, muUp, q2, staus);
        Sfermion<T> neutrino = new(new(0, 0, s.ML2.Third, 0), up, muDown, q2, sneutrinos);

        // |⟨F⟩|² of the neutral Higgs fields: two closed flavour loops, and the only source of α_b α_τ.
        T upTerm = Colours * top.Yukawa * top.MixedLoop;
        T downTerm = Colours * bottom.Yukawa * bottom.MixedLoop + tau.Yukawa * tau.MixedLoop;

        return Square(LoopFactor) * (
            ColourFactor * Square(y.G3) * (v.Strong(top) + v.Strong(bottom))
            + Colours * v.Doublet(top, bottom) + v.Doublet(neutrino, tau)
            + T.Dot(upTerm, upTerm) + T.Dot(downTerm, downTerm));
    }

    private static Complex A(in RunningParameters p, Flavour f) =>
        p.Beyond is null || p.Yukawa(f) == 0 ? p.A(f) : p.Trilinear<Complex>(f, f) / p.Yukawa(f);

    /// <summary>Gluon and gluino exchange and the SU(3) D term, in units of g₃² C_F N_c.</summary>
    private T Strong(in Sfermion<T> q)
    {
        T gluon = 2 * (q.Fermion.J * q.Fermion.J) - 4 * q.Fermion.MasslessExchange;
        foreach (ref readonly Pole<T> pole in q.Poles)
        {
            gluon += pole.Even * (4 * pole.Line.MasslessExchange + pole.Line.J * pole.Line.J);
        }

        T left = q.LeftLoop, right = q.RightLoop, mixed = q.MixedLoop;
        T dTerm = 0.5 * (left * left + right * right) - T.Dot(mixed, mixed);
        (MatrixFunction<T> ffs, T flip) = FermionExchange(q, q.Fermion, gluino);
        return gluon + dTerm + 4 * ffs.Even - 8 * (T.Dot(gluinoMass * q.FermionMass, q.Mixing) * flip);
    }

    /// <summary>The Yukawa terms with one closed flavour loop, for one colour of a weak doublet.</summary>
    private T Doublet(in Sfermion<T> up, in Sfermion<T> down) =>
        NeutralHiggs(up, down, light) + NeutralHiggs(down, up, light.Mirrored) + ChargedHiggs(up, down, light)
        + NeutralHiggs(up, down, heavy) + NeutralHiggs(down, up, heavy.Mirrored) + ChargedHiggs(up, down, heavy)
        + Higgsinos(up, down) + Higgsinos(down, up)
        + (Square(up.Yukawa) * up.RightLoop + Square(down.Yukawa) * down.RightLoop) * (up.LeftLoop + down.LeftLoop);

    /// <summary>Neutral Higgs exchange in f and f̃, and the Higgs-sfermion quartic couplings of f's Yukawa.</summary>
    private T NeutralHiggs(in Sfermion<T> f, in Sfermion<T> partner, in HiggsDoublet h)
    {
        if (f.Yukawa == 0)
        {
            return default;
        }

        double y = f.Yukawa * h.Up;
        T diagonal = y * f.FermionMass.Conjugate;
        ScalarVertex<T> vertex = new(diagonal, default, T.Constant(Trilinear(f, h)), diagonal);
        T fermions = Ffs(f.Fermion, f.Fermion, h.Mass, Propagator<T>.I(f.Fermion, f.Fermion, h.Mass));
        T quartic = h.Mass.J * (f.LeftLoop + partner.LeftLoop + 2 * f.RightLoop);
        return y * y * (fermions + quartic) - vertex.Sunset(f, f, h.Mass);
    }

    private T ChargedHiggs(in Sfermion<T> up, in Sfermion<T> down, in HiggsDoublet h)
    {
        double yu = up.Yukawa * h.Up, yd = down.Yukawa * h.Down;
        ScalarVertex<T> vertex = new(
            yd * down.FermionMass - yu * up.FermionMass.Conjugate,
            T.Constant(Trilinear(down, h.Mirrored).Conj),
            T.Constant(-Trilinear(up, h)),
            yd * up.FermionMass - yu * down.FermionMass.Conjugate);
        T sunset = Propagator<T>.I(up.Fermion, down.Fermion, h.Mass);
        return (yu * yu + yd * yd) * Ffs(up.Fermion, down.Fermion, h.Mass, sunset)
            - 4 * yu * yd * (T.Dot(up.FermionMass.Conjugate, down.FermionMass) * sunset)
            - vertex.Sunset(up, down, h.Mass);
    }

    /// <summary>f̃ with f and a neutral higgsino, and with f's partner and a charged one.</summary>
    private T Higgsinos(in Sfermion<T> f, in Sfermion<T> partner)
    {
        double right = Square(f.Yukawa), left = Square(partner.Yukawa);
        T neutral = right == 0 ? default : 2 * right * FermionExchange(f, f.Fermion, higgsino).Ffs.Even;
        (MatrixFunction<T> ffs, T flip) = FermionExchange(f, partner.Fermion, higgsino);
        return neutral + (left + right) * ffs.Even + (left - right) * f.Asymmetry * ffs.Odd
            + 4 * f.Yukawa * partner.Yukawa * (T.Dot((mu * partner.FermionMass).Conjugate, f.Mixing) * flip);
    }

    /// <summary>The coupling of R* L to a Higgs doublet.</summary>
    private Complex Trilinear(in Sfermion<T> f, in HiggsDoublet h) => f.Yukawa * (f.A * h.Up - mu.Conj * h.Down);

    /// <summary>f_FFS(x, y, z) for two fermions and a Higgs boson, given I(x, y, z).</summary>
    private static T Ffs(in Propagator<T> x, in Propagator<T> y, in SquaredMass z, in T sunset) =>
        x.J * y.J - z.J * (x.J + y.J) + (x.MassSquared + y.MassSquared + -z.Value) * sunset;

    /// <summary>f_FFS(fermion, ino, f̃) as a function of the mass matrix of f̃, and the odd part of I.</summary>
    private static (MatrixFunction<T> Ffs, T Flip) FermionExchange(
        in Sfermion<T> f, in Propagator<T> fermion, in SquaredMass ino)
    {
        T even = default, odd = default, flip = default;
        foreach (ref readonly Pole<T> pole in f.Poles)
        {
            T sunset = Propagator<T>.I(fermion, pole.Line, ino);
            T ffs = ino.J * fermion.J - (fermion.J + ino.J) * pole.Line.J
                + (fermion.MassSquared - pole.Line.MassSquared + ino.Value) * sunset;
            even += pole.Even * ffs;
            odd += pole.Odd * ffs;
            flip += pole.Odd * sunset;
        }

        return (new MatrixFunction<T>(even, odd), flip);
    }

    /// <summary>A doublet φ of definite mass, with H_u⁰ ∋ Up φ⁰ and H_d⁰* ∋ Down φ⁰.</summary>
    private readonly record struct HiggsDoublet(SquaredMass Mass, double Up, double Down)
    {
        /// <summary>The doublet as a down-type flavour sees it.</summary>
        public HiggsDoublet Mirrored => new(Mass, Down, Up);
    }
}
