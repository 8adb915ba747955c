using System.Numerics;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

/// <summary>The tree-level mass matrices of the SPheno manual, hep-ph/0301101, section 2.2.</summary>
internal static class TreeMasses
{
    /// <summary>The running masses and their mixing. A squared scalar mass may come out negative.</summary>
    public static MassBasis Compute(in RunningParameters p) =>
        p.Beyond is null ? Compute<double>(p) : Compute<Complex>(p);

    private static MassBasis Compute<T>(in RunningParameters p)
        where T : unmanaged, INumberBase<T>
    {
        bool mixes = Num<T>.IsComplex && p.Mixes;
        var basis = MassBasis.For<T>(mixes);
        basis.GluinoMass = p.Soft.M3;
        if (Num<T>.IsComplex)
        {
            (basis.GluinoMass, basis.Beyond!.Gluino) = (Math.Abs(p.Soft.M3), Complex.Sqrt(p.M3<Complex>().Unit));
        }

        SetStandardModel(basis, p);
        Span<Matrix2<T>> room = stackalloc Matrix2<T>[SfermionBlock<T>.Length];
        foreach (Flavour leader in Block<T>.Leaders(mixes))
        {
            SfermionBlock<T> block = new(leader, room, mixes);
            block.SetMasses(p);
            block.Diagonalise(basis);
        }

        (basis.NeutralinoMass, basis.Neutralinos<T>()) = Neutralinos<T>(p).Eigensystem();
        (basis.CharginoMass[0], basis.CharginoMass[1], basis.NegativeCharginos<T>(), basis.PositiveCharginos<T>()) =
            Charginos<T>(p).SingularValues();
        SetHiggsBosons(basis, p);
        return basis;
    }

    /// <summary>Gives the fermions, the gauge bosons and the Goldstone bosons their running masses.</summary>
    public static void SetStandardModel(MassBasis basis, in RunningParameters p)
    {
        basis.SetGaugeBosons(Math.Sqrt(ZMassSquared(p)), 0.5 * p.Couplings.G2 * p.Vev);
        double v1 = p.Vev * p.CosBeta, v2 = v1 * p.Couplings.TanBeta;
        foreach (Flavour f in Flavour.All)
        {
            basis.FermionMass[f] = InverseSqrt2 * p.Yukawa(f) * (f.IsUpper ? v2 : v1);
        }
    }

    private static void SetHiggsBosons(MassBasis basis, in RunningParameters p)
    {
        double a2 = p.PseudoscalarMassSquared, cos = p.CosBeta, sin = p.SinBeta;
        (basis.NeutralHiggsMass2[0], basis.NeutralHiggsMass2[1], Matrix2 mixing) = Scalars(p).Eigensystem();
        basis.ScalarMixing = HiggsConvention(mixing);
        basis.GoldstoneMixing = new Matrix2(-cos, sin, sin, cos);
        basis.NeutralHiggsMass2[MassBasis.Pseudoscalar] = a2;
        basis.ChargedHiggsMass2[MassBasis.ChargedHiggs] = a2 + Square(basis.WMass);
    }

    /// <summary>The mixing of h and H with rows (-sin α, cos α) and (cos α, sin α), and cos α not negative.</summary>
    public static Matrix2 HiggsConvention(Matrix2 mixing)
    {
        double sign = mixing.M01 < 0 ? -1 : 1, sin = -sign * mixing.M00, cos = sign * mixing.M01;
        return new Matrix2(-sin, cos, cos, sin);
    }

    public static double ZMassSquared(in RunningParameters p) =>
        0.25 * (Square(p.Couplings.G2) + Square(p.Couplings.GPrime)) * Square(p.Vev);

    /// <summary>The part of one flavour, on any point.</summary>
    public static Matrix2<Complex> OwnPart(in RunningParameters p, Flavour f) =>
        p.Beyond is null ? Matrix2<Complex>.Of(Sfermions(p, f)) : Sfermions<Complex>(p, f, f);

    /// <summary>For a real point.</summary>
    public static Matrix2 Sfermions(in RunningParameters p, Flavour f) => Sfermions<double>(p, f, f);

    /// <summary>
    /// Between the fields (left, right) of two flavours of a block (arXiv:0801.0045). For a sneutrino both diagonal
    /// entries are its mass.
    /// </summary>
    public static Matrix2<T> Sfermions<T>(in RunningParameters p, Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        double tan = p.Couplings.TanBeta, down2 = Square(p.Vev) / (1 + tan * tan), same = f == g ? 1 : 0;
        double dTerm = same * 0.25 * down2 * (1 - tan * tan), prime2 = Square(p.Couplings.GPrime);
        double vev = Math.Sqrt(0.5 * down2) * (f.IsUpper ? tan : 1), mass = same * p.Yukawa(f) * vev;
        T left = p.LeftMass2<T>(f, g) + mass * mass
            + (Square(p.Couplings.G2) * f.Isospin - prime2 * f.Hypercharge) * dTerm;
        if (f.Sfermions == 1)
        {
            return new(left, T.Zero, T.Zero, left);
        }

        T right = p.RightMass2<T>(f, g) + mass * mass + prime2 * f.Charge * dTerm;
        T fTerm = mass * p.MuTerm<T>().Conj * (f.IsUpper ? 1 / tan : tan);
        return new(left, (vev * p.Trilinear<T>(g, f) - fTerm).Conj, vev * p.Trilinear<T>(f, g) - fTerm, right);
    }

    /// <summary>For a real point.</summary>
    public static Matrix4 Neutralinos(in RunningParameters p) => Neutralinos<double>(p);

    public static Matrix4<T> Neutralinos<T>(in RunningParameters p)
        where T : unmanaged, INumberBase<T> => Neutralinos(p, p.M1<T>(), p.M2<T>(), p.MuTerm<T>());

    /// <summary>With other mass terms than those of <paramref name="p"/>.</summary>
    public static Matrix4<T> Neutralinos<T>(in RunningParameters p, T m1, T m2, T mu)
        where T : unmanaged, INumberBase<T>
    {
        double down = 0.5 * p.Vev * p.CosBeta, up = down * p.Couplings.TanBeta;
        Matrix4<T> m = new() { [0, 0] = m1, [1, 1] = m2 };
        m[0, 2] = m[2, 0] = Num<T>.Of(-p.Couplings.GPrime * down);
        m[0, 3] = m[3, 0] = Num<T>.Of(p.Couplings.GPrime * up);
        m[1, 2] = m[2, 1] = Num<T>.Of(p.Couplings.G2 * down);
        m[1, 3] = m[3, 1] = Num<T>.Of(-p.Couplings.G2 * up);
        m[2, 3] = m[3, 2] = -mu;
        return m;
    }

    /// <summary>For a real point.</summary>
    public static Matrix2 Charginos(in RunningParameters p) => Charginos<double>(p);

    public static Matrix2<T> Charginos<T>(in RunningParameters p)
        where T : unmanaged, INumberBase<T> => Charginos(p, p.M2<T>(), p.MuTerm<T>());

    /// <summary>With other mass terms than those of <paramref name="p"/>.</summary>
    public static Matrix2<T> Charginos<T>(in RunningParameters p, T m2, T mu)
        where T : unmanaged, INumberBase<T>
    {
        double down = InverseSqrt2 * p.Couplings.G2 * p.Vev * p.CosBeta;
        return new(m2, Num<T>.Of(down * p.Couplings.TanBeta), Num<T>.Of(down), mu);
    }

    /// <summary>The CP-even Higgs bosons in the basis (H_d, H_u).</summary>
    public static Matrix2 Scalars(in RunningParameters p)
    {
        double z2 = ZMassSquared(p), a2 = p.PseudoscalarMassSquared, cos = p.CosBeta, sin = p.SinBeta;
        return Matrix2.Symmetric(
            a2 * sin * sin + z2 * cos * cos, -(a2 + z2) * sin * cos, a2 * cos * cos + z2 * sin * sin);
    }
}
