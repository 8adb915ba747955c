using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>The parts of the matching to the MSSM that do not depend on where it is done.</summary>
internal static class Thresholds
{
    /// <summary>What the change from MS-bar to DR-bar adds to 1/α.</summary>
    public const double InverseAlphaToDrBar = -1 / (6 * Math.PI);

    /// <summary>What the superpartners, H⁺ and the change to DR-bar add to 1/α (hep-ph/9606211, eq. C.1).</summary>
    public static double InverseAlpha(LoopSpectrum s)
    {
        double sum = s.ChargedHiggs[MassBasis.ChargedHiggs].Log + 4 * (s.Charginos[0].Log + s.Charginos[1].Log);
        foreach (Flavour f in Flavour.All)
        {
            sum += f.Colours * Square(f.Charge) * (s.Sfermions[f][0].Log + s.Sfermions[f][1].Log);
        }

        return sum / (12 * Math.PI) + InverseAlphaToDrBar;
    }

    /// <summary>What the squarks, the gluino and the change to DR-bar add to 1/α_s (hep-ph/9606211, eq. 3).</summary>
    public static double InverseAlphaS(LoopSpectrum s)
    {
        double sum = 12 * s.Gluino.Log;
        foreach (Flavour f in Flavour.All)
        {
            sum += f.IsQuark ? s.Sfermions[f][0].Log + s.Sfermions[f][1].Log : 0;
        }

        return (sum - 6) / (24 * Math.PI);
    }

    /// <summary>
    /// A light fermion's DR-bar mass over its MS-bar mass, given the DR-bar couplings. Each gauge group gives
    /// -g² (C_L + C_R - 2 C_H) / 32 π², with the Casimirs of the three fields (Martin and Vaughn, hep-ph/9308222); the
    /// SPheno manual has other g′² terms for quarks. Two-loop QCD: Baer, Ferrandis, Melnikov and Tata, hep-ph/0207126.
    /// </summary>
    public static double DrBarOverMsBar(Flavour f, double gPrime, double g, double g3)
    {
        double a = LoopFactor * g3 * g3, hypercharge = 0.5 * (Square(f.Hypercharge) + Square(f.Charge) - 0.5);
        return 1 + LoopFactor * (3.0 / 8 * g * g - hypercharge * gPrime * gPrime)
            - (f.IsQuark ? a * (4.0 / 3 + 46.0 / 9 * a) : 0);
    }

    /// <summary>
    /// The DR-bar mass from the mass without the superpartners and their self-energy over the mass. For the down-type
    /// fermions the terms that grow with tan β are resummed (Carena, Garcia, Nierste and Wagner, hep-ph/9912516).
    /// The cut-off leaves a Yukawa coupling that is reported as too large.
    /// </summary>
    public static double Resum(Flavour f, double mass, double shift) =>
        mass / Math.Max(1 - shift, f.IsUpper ? 0.3 : 0.02);

    /// <summary>The couplings for running masses, by flavour, and a vev.</summary>
    public static Couplings WithYukawas(in Couplings c, in Twelve<double> masses, double vev)
    {
        double down = Sqrt2 * Math.Sqrt(1 + Square(c.TanBeta)) / vev, up = down / c.TanBeta;
        return c with
        {
            Yd = new(down * masses[0], down * masses[4], down * masses[8]),
            Yu = new(up * masses[1], up * masses[5], up * masses[9]),
            Ye = new(down * masses[2], down * masses[6], down * masses[10]),
        };
    }

    /// <summary>The gauge couplings for α, sin² θ_W and α_s.</summary>
    public static Couplings Gauge(double alpha, double sin2, double alphaS, double tanBeta) => new()
    {
        G1 = Math.Sqrt(4 * Math.PI * alpha / (1 - sin2)) / Couplings.HyperchargeNormalisation,
        G2 = Math.Sqrt(4 * Math.PI * alpha / sin2),
        G3 = Math.Sqrt(4 * Math.PI * alphaS),
        TanBeta = tanBeta,
    };
}
