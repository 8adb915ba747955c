using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

/// <summary>The tree-level mass matrices of the SPheno manual, hep-ph/0301101, section 2.2.</summary>
internal static class TreeMasses
{
    /// <summary>The running masses and their mixing. A squared scalar mass may come out negative.</summary>
    public static MassBasis Compute(in RunningParameters p)
    {
        MassBasis basis = new() { GluinoMass = p.Soft.M3 };
        SetStandardModel(basis, p);
        foreach (Flavour f in Flavour.All)
        {
            (double lower, double upper, Matrix2 mixing) = Sfermions(p, f).Eigensystem();
            SetSfermions(basis, f, lower, upper, mixing);
        }

        (basis.NeutralinoMass, basis.N) = Neutralinos(p).Eigensystem();
        (basis.CharginoMass[0], basis.CharginoMass[1], basis.U, basis.V) = Charginos(p).SingularValues();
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

    /// <summary>Stores the eigenstates of a sfermion matrix in the order that <see cref="MassBasis"/> wants.</summary>
    public static void SetSfermions(MassBasis basis, Flavour f, double lower, double upper, Matrix2 mixing)
    {
        bool byChirality = f.Generation < 2 || f.Sfermions == 1;
        if (byChirality && Math.Abs(mixing.M00) < Math.Abs(mixing.M01))
        {
            (lower, upper, mixing) = (upper, lower, new Matrix2(mixing.M10, mixing.M11, mixing.M00, mixing.M01));
        }

        double sign = mixing.M00 < 0 ? -1 : 1;
        basis.SfermionMass2[f][0] = lower;
        basis.SfermionMass2[f][1] = upper;
        basis.SfermionMixing[f] = Matrix2.Rotation(sign * mixing.M00, sign * mixing.M01);
    }

    /// <summary>The mixing of h and H with rows (-sin α, cos α) and (cos α, sin α), and cos α not negative.</summary>
    public static Matrix2 HiggsConvention(Matrix2 mixing)
    {
        double sign = mixing.M01 < 0 ? -1 : 1, sin = -sign * mixing.M00, cos = sign * mixing.M01;
        return new Matrix2(-sin, cos, cos, sin);
    }

    public static double ZMassSquared(in RunningParameters p) =>
        0.25 * (Square(p.Couplings.G2) + Square(p.Couplings.GPrime)) * Square(p.Vev);

    /// <summary>In the basis (left, right). For a sneutrino both diagonal entries are its mass.</summary>
    public static Matrix2 Sfermions(in RunningParameters p, Flavour f)
    {
        double tan = p.Couplings.TanBeta, down2 = Square(p.Vev) / (1 + tan * tan), y = p.Yukawa(f);
        double dTerm = 0.25 * down2 * (1 - tan * tan), prime2 = Square(p.Couplings.GPrime);
        double mass = y * Math.Sqrt(0.5 * down2) * (f.IsUpper ? tan : 1);
        double left = (f.IsQuark ? p.Soft.MQ2 : p.Soft.ML2)[f.Generation] + mass * mass
            + (Square(p.Couplings.G2) * f.Isospin - prime2 * f.Hypercharge) * dTerm;
        if (f.Sfermions == 1)
        {
            return Matrix2.Diagonal(left, left);
        }

        double right = (!f.IsQuark ? p.Soft.ME2 : f.IsUpper ? p.Soft.MU2 : p.Soft.MD2)[f.Generation] + mass * mass
            + prime2 * f.Charge * dTerm;
        return Matrix2.Symmetric(left, mass * (p.A(f) - p.Mu * (f.IsUpper ? 1 / tan : tan)), right);
    }

    public static Matrix4 Neutralinos(in RunningParameters p)
    {
        double down = 0.5 * p.Vev * p.CosBeta, up = down * p.Couplings.TanBeta;
        Matrix4 m = new() { [0, 0] = p.Soft.M1, [1, 1] = p.Soft.M2 };
        m[0, 2] = m[2, 0] = -p.Couplings.GPrime * down;
        m[0, 3] = m[3, 0] = p.Couplings.GPrime * up;
        m[1, 2] = m[2, 1] = p.Couplings.G2 * down;
        m[1, 3] = m[3, 1] = -p.Couplings.G2 * up;
        m[2, 3] = m[3, 2] = -p.Mu;
        return m;
    }

    public static Matrix2 Charginos(in RunningParameters p)
    {
        double down = InverseSqrt2 * p.Couplings.G2 * p.Vev * p.CosBeta;
        return new Matrix2(p.Soft.M2, down * p.Couplings.TanBeta, down, p.Mu);
    }

    /// <summary>The CP-even Higgs bosons in the basis (H_d, H_u).</summary>
    public static Matrix2 Scalars(in RunningParameters p)
    {
        double z2 = ZMassSquared(p), a2 = p.PseudoscalarMassSquared, cos = p.CosBeta, sin = p.SinBeta;
        return Matrix2.Symmetric(
            a2 * sin * sin + z2 * cos * cos, -(a2 + z2) * sin * cos, a2 * cos * cos + z2 * sin * sin);
    }
}
