using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Production;

/// <summary>
/// The gauge couplings that a collision sees: the Standard Model's MS-bar values at m_Z, run up at one loop, with
/// each sparticle counted from its mass on. Sparticles far above the energy therefore leave no trace, as they would
/// in the MSSM's own running couplings.
/// </summary>
internal static class EffectiveCouplings
{
    /// <summary>The vertices of the pole states at this energy, for massless fermions.</summary>
    public static Vertices<T> VerticesAt<T>(Spectrum spectrum, double energy)
        where T : unmanaged, INumberBase<T>
    {
        StandardModelInputs sm = spectrum.StandardModel;
        double eSquared = 4 * Math.PI / spectrum.Qcd.InverseAlphaAtZ;
        double sin2 = SinSquaredTheta(sm, eSquared);
        (double hypercharge, double weak, double strong) = Logarithms<T>(spectrum.Basis, energy);
        return VerticesWith<T>(
            spectrum,
            Run((1 - sin2) / eSquared, hypercharge),
            Run(sin2 / eSquared, weak),
            Run(1 / (4 * Math.PI * sm.AlphaS), strong));

        static double Run(double inverseSquare, double logarithms) =>
            1 / Math.Sqrt(inverseSquare - 2 * LoopFactor * logarithms);
    }

    /// <summary>The same for given couplings. The vev is the one that gives the Z its pole mass.</summary>
    public static Vertices<T> VerticesWith<T>(Spectrum spectrum, double gPrime, double g, double g3)
        where T : unmanaged, INumberBase<T>
    {
        Couplings couplings = new()
        {
            G1 = gPrime / Couplings.HyperchargeNormalisation,
            G2 = g,
            G3 = g3,
            TanBeta = spectrum.Parameters.Couplings.TanBeta,
        };
        double vev = 2 * spectrum.Basis.ZMass / Math.Sqrt(g * g + gPrime * gPrime);
        RunningParameters p = new() { Couplings = couplings, Vev = vev, Beyond = spectrum.Parameters.Beyond };
        return new Vertices<T>(p, spectrum.Basis);
    }

    /// <summary>
    /// sin²θ cos²θ = e² / (4√2 G_F m_Z² ρ), with the top's part of ρ and its QCD correction. This is the measured
    /// MS-bar angle to 0.2 %.
    /// </summary>
    private static double SinSquaredTheta(StandardModelInputs sm, double eSquared)
    {
        double qcd = 1 - 2 * sm.AlphaS / (3 * Math.PI) * (1 + PiSquared / 3);
        double rho = 1 + sm.TopDeltaRho * qcd;
        double product = eSquared / (4 * Sqrt2 * sm.FermiConstant * Square(sm.ZMass) * rho);
        return 0.5 - Math.Sqrt(Math.Max(0.25 - product, 0));
    }

    /// <summary>Σ b ln(energy / mass) over lighter fields, for g′, g and g₃, where dg/dt = b g³ / (16 π²).</summary>
    private static (double Hypercharge, double Weak, double Strong) Logarithms<T>(MassBasis basis, double energy)
        where T : unmanaged, INumberBase<T>
    {
        double all = Above(0), higgs = Above(basis.SignedMass(Pdg.ChargedHiggs));
        double hypercharge = (41 * all + higgs) / 6, weak = (-19 * all + higgs) / 6;
        double strong = -23.0 / 3 * all + 2.0 / 3 * Above(basis.FermionMass[Flavour.Top]) + 2 * Above(basis.GluinoMass);
        for (int i = 0; i < 2; i++)
        {
            double log = Above(basis.CharginoMass[i]);
            double wino = 0.5 * (basis.NegativeCharginos<T>()[i, 0].Norm + basis.PositiveCharginos<T>()[i, 0].Norm);
            hypercharge += 2.0 / 3 * (1 - wino) * log;
            weak += 2.0 / 3 * (1 + wino) * log;
        }

        foreach (Flavour f in Flavour.All)
        {
            for (int i = 0; i < f.Sfermions; i++)
            {
                double log = f.Colours * Above(basis.SfermionMass(f, i));
                foreach (Flavour field in new Block<T>(f))
                {
                    ref readonly Matrix2<T> r = ref basis.Sfermions<T>(f, field);
                    hypercharge += ((r[i, 0] * f.Hypercharge).Norm + (r[i, 1] * f.Charge).Norm) * log / 3;
                    weak += r[i, 0].Norm * log / 12;
                }

                strong += f.IsQuark ? log / 18 : 0;
            }
        }

        return (hypercharge, weak, strong);

        double Above(double mass) => Math.Log(Math.Max(energy / Math.Max(Math.Abs(mass), basis.ZMass), 1));
    }
}
