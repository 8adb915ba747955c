using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop self-energy of a quark or a charged lepton at its running mass, as running mass minus pole mass
/// (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, eq. D.18). The gluon and the photon are not in it. Between two
/// flavours f and g it is the coefficient of f̄_R g_L.
/// </summary>
internal static class MatterSelfEnergy
{
    /// <summary>The real part of <see cref="Superpartners{T}"/> for one flavour.</summary>
    public static double Superpartners(LoopSpectrum s, Flavour f) =>
        s.IsComplex ? Superpartners<Complex>(s, f, f).Real : Superpartners<double>(s, f, f);

    /// <summary>From sfermions with the gluino, neutralinos and charginos.</summary>
    public static T Superpartners<T>(LoopSpectrum s, Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        Vertices<T> v = s.Vertices<T>();
        MassBasis basis = s.Basis;
        (double, double) m = (basis.FermionMass[f], basis.FermionMass[g]);
        bool same = !Num<T>.IsComplex || f == g;
        T sum = T.Zero;
        foreach (Flavour inner in s.BlockOf<T>(f))
        {
            for (int j = 0; j < 2; j++)
            {
                LoopMass sfermion = s.Sfermions[inner][j];
                sum += !f.IsQuark ? T.Zero : 4.0 / 3 * Scalar(
                    m, v.SquarkGluino(inner, j, f), v.SquarkGluino(inner, j, g), basis.GluinoMass, s.Gluino, sfermion);
                for (int i = 0; i < 4; i++)
                {
                    Chiral<T> c = v.SfermionNeutralino(inner, j, f, i);
                    sum += Scalar(m, c, same ? c : v.SfermionNeutralino(inner, j, g, i), basis.NeutralinoMass[i],
                        s.Neutralinos[i], sfermion);
                }

                for (int i = 0; i < 2 && j < inner.Partner.Sfermions; i++)
                {
                    Chiral<T> c = v.SfermionChargino(inner.Partner, j, f, i);
                    sum += Scalar(m, c, same ? c : v.SfermionChargino(inner.Partner, j, g, i), basis.CharginoMass[i],
                        s.Charginos[i], s.Sfermions[inner.Partner][j]);
                }
            }
        }

        return LoopFactor * sum;
    }

    /// <summary>From the W, the Z and the Higgs and Goldstone bosons, for one flavour.</summary>
    public static double Bosons(LoopSpectrum s, Flavour f) =>
        HiggsBosons(s, f) + (s.IsComplex ? GaugeBosons<Complex>(s, f) : GaugeBosons<double>(s, f));

    /// <summary>From h, H, A and H⁺, for one flavour.</summary>
    public static double HiggsBosons(LoopSpectrum s, Flavour f) =>
        s.IsComplex ? HiggsBosons<Complex>(s, f) : HiggsBosons<double>(s, f);

    /// <summary>16 π² times the loops of G⁺ or H⁺.</summary>
    public static T ChargedHiggs<T>(LoopSpectrum s, int k, Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        Vertices<T> v = s.Vertices<T>();
        ref readonly Twelve<double> masses = ref s.Basis.FermionMass;
        T sum = T.Zero;
        foreach (Flavour inner in s.BlockOf<T>(f.Partner))
        {
            sum += Scalar((masses[f], masses[g]), To(inner, f), To(inner, g), masses[inner], s.Fermions[inner],
                s.ChargedHiggs[k]);
        }

        return sum;

        Chiral<T> To(Flavour inner, Flavour outer) => inner.IsUpper
            ? v.ChargedHiggsFermion(k, inner, outer)
            : v.ChargedHiggsFermion(k, outer, inner).Adjoint;
    }

    /// <summary>16 π² times a loop of a scalar and a fermion of signed mass <paramref name="inner"/>.</summary>
    public static double Scalar<T>(double mass, Chiral<T> c, double inner, LoopMass fermion, LoopMass scalar)
        where T : unmanaged, INumberBase<T> => Scalar((mass, mass), c, c, inner, fermion, scalar).Re;

    /// <summary>16 π² times a loop of a gauge boson and a fermion of mass <paramref name="inner"/>.</summary>
    public static double Vector<T>(double mass, Chiral<T> c, double inner, LoopMass fermion, LoopMass vector)
        where T : unmanaged, INumberBase<T>
    {
        (double b0, double b1) = PassarinoVeltman.B0AndB1(mass * mass, fermion, vector);
        return mass * c.Norm * b1 - 4 * c.Flip * inner * b0;
    }

    private static double GaugeBosons<T>(LoopSpectrum s, Flavour f)
        where T : unmanaged, INumberBase<T>
    {
        Vertices<T> v = s.Vertices<T>();
        double m = s.Basis.FermionMass[f], sum = Vector(m, v.ZFermion(f), m, s.Fermions[f], s.Z);
        foreach (Flavour inner in s.BlockOf<T>(f.Partner))
        {
            sum += Vector(m, v.WFermions(f, inner), s.Basis.FermionMass[inner], s.Fermions[inner], s.W);
        }

        return LoopFactor * (sum + NeutralHiggs<T>(s, MassBasis.NeutralGoldstone, f)
            + ChargedHiggs<T>(s, MassBasis.ChargedGoldstone, f, f).Re);
    }

    private static double HiggsBosons<T>(LoopSpectrum s, Flavour f)
        where T : unmanaged, INumberBase<T> => LoopFactor * (
        NeutralHiggs<T>(s, MassBasis.LightHiggs, f) + NeutralHiggs<T>(s, MassBasis.HeavyHiggs, f)
        + NeutralHiggs<T>(s, MassBasis.Pseudoscalar, f) + ChargedHiggs<T>(s, MassBasis.ChargedHiggs, f, f).Re);

    // The real path's odd couplings lack a factor i in L and in R, which leaves L R* as it is.
    private static double NeutralHiggs<T>(LoopSpectrum s, int k, Flavour f)
        where T : unmanaged, INumberBase<T> => Scalar(
        s.Basis.FermionMass[f], s.Vertices<T>().HiggsFermion(k, f), s.Basis.FermionMass[f], s.Fermions[f],
        s.NeutralHiggs[k]);

    /// <summary>The same between two fermions, each with its coupling F̄ Γ ψ to the one in the loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Scalar<T>(
        (double First, double Second) m, Chiral<T> a, Chiral<T> b, double inner, LoopMass fermion, LoopMass scalar)
        where T : unmanaged, INumberBase<T>
    {
        (double b0, double b1) = PassarinoVeltman.B0AndB1(m.First * m.Second, fermion, scalar);
        return 0.5 * b1 * (m.First * a.L.Conj * b.L + m.Second * a.R.Conj * b.R) + inner * b0 * a.R.Conj * b.L;
    }
}
