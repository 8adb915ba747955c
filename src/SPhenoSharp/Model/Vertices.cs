using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>
/// The three-point couplings of the MSSM between mass eigenstates: each is the coefficient of the Lagrangian term in
/// its summary, so the Feynman rule is i times it. They follow from the superpotential and gaugino couplings of
/// Martin, hep-ph/9709356, with D = ∂ + i g A and metric (+,-,-,-). Majorana masses keep their signs.
/// </summary>
/// <remarks>
/// S_k is h, H, G⁰ or A for k = 0 to 3. A coupling that is odd in G⁰ and A is imaginary, and the value returned is
/// its imaginary part. H⁺_m is G⁺ or H⁺ for m = 0 or 1. For a <see cref="Chiral"/>, Γ is L P_L + R P_R.
/// </remarks>
internal sealed partial class Vertices
{
    private readonly Twelve<double> yukawa, trilinear;
    private readonly Four<Two<double>> neutral;

    public Vertices(in RunningParameters parameters, MassBasis basis)
    {
        Basis = basis;
        GPrime = parameters.Couplings.GPrime;
        G = parameters.Couplings.G2;
        G3 = parameters.Couplings.G3;
        GZ = Math.Sqrt(G * G + GPrime * GPrime);
        E = G * GPrime / GZ;
        SinSquaredTheta = GPrime * GPrime / (GZ * GZ);
        Mu = parameters.Mu;
        V1 = parameters.Vev * parameters.CosBeta;
        V2 = V1 * parameters.Couplings.TanBeta;
        foreach (Flavour f in Flavour.All)
        {
            yukawa[f] = parameters.Yukawa(f);
            trilinear[f] = yukawa[f] * parameters.A(f);
        }

        for (int k = 0; k < 4; k++)
        {
            Matrix2 mixing = k < 2 ? basis.ScalarMixing : basis.GoldstoneMixing;
            neutral[k][0] = mixing[k & 1, 0];
            neutral[k][1] = mixing[k & 1, 1];
        }
    }

    public MassBasis Basis { get; }

    public double GPrime { get; }

    public double G { get; }

    public double G3 { get; }

    /// <summary>g / cos θ_W.</summary>
    public double GZ { get; }

    /// <summary>The positron's charge. The photon couples to any field with -E times its charge.</summary>
    public double E { get; }

    public double SinSquaredTheta { get; }

    public double Mu { get; }

    public double V1 { get; }

    public double V2 { get; }

    /// <summary>+1 for h and H, -1 for G⁰ and A.</summary>
    public static int Parity(int k) => k < 2 ? 1 : -1;

    public double Yukawa(Flavour f) => yukawa[f];

    /// <summary>The share of S_k in doublet 0 (H_d) or 1 (H_u).</summary>
    public double NeutralShare(int k, int doublet) => neutral[k][doublet];

    /// <summary>The share of H⁺_m in doublet 0 (H_d) or 1 (H_u).</summary>
    public double ChargedShare(int m, int doublet) => neutral[2 + m][doublet];
}
