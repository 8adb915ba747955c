using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>The decays of B mesons to leptons, and of kaons to a pion and neutrinos.</summary>
internal static class MesonDecays
{
    /// <summary>
    /// B⁰ or B_s → l⁺l⁻ (Bobeth et al., arXiv:1311.0903), integrated over time (De Bruyn et al., arXiv:1204.1737).
    /// </summary>
    /// <param name="c">The coefficients.</param>
    /// <param name="quark">The generation of the light quark.</param>
    /// <param name="lepton">That of the lepton.</param>
    /// <param name="mixing">For B_s, its mixing amplitude. Only the phase matters.</param>
    public static double ToLeptons(QuarkCoefficients c, int quark, int lepton, Complex mixing = default)
    {
        Meson b = quark == 0 ? c.Inputs.Hadrons.B0 : c.Inputs.Hadrons.Bs;
        double mass = c.Inputs.MassOf(new Flavour(FermionKind.Lepton, lepton)), mass2 = b.Mass * b.Mass;
        double velocity = Math.Sqrt(Math.Max(1 - 4 * mass * mass / mass2, 0));
        FourFermion f = c.Leptons(quark, 2, lepton);
        Complex p = c.Top.Strength * c.Top.Y * c.Link(quark, 2)
            + 0.5 * (f.VectorLL - f.VectorLR - f.VectorRL + f.VectorRR)
            - 0.25 * mass2 * (f.ScalarLL - f.ScalarLR - f.ScalarRL + f.ScalarRR);
        Complex s = 0.25 * mass2 * velocity * (f.ScalarRR + f.ScalarRL - f.ScalarLL - f.ScalarLR);
        double y = quark == 0 ? 0 : HadronicInputs.BsWidthSplitting;
        double squared = (p.Norm + s.Norm + y * mixing.Unit.Dot(p * p - s * s)) / (1 - y * y);
        return b.Lifetime / HadronicInputs.HBar * Square(b.DecayConstant * mass) * b.Mass * velocity * squared
            / (8 * Math.PI);
    }

    /// <summary>B⁺ → τ⁺ ν in the Standard Model.</summary>
    public static double StandardTauNeutrino(QuarkCoefficients c)
    {
        (Meson b, double tau) = (c.Inputs.Hadrons.BPlus, c.Inputs.TauMass);
        return b.Lifetime / HadronicInputs.HBar * b.Mass * c.Ckm[0, 2].Norm / (8 * Math.PI)
            * Square(c.Inputs.FermiConstant * b.DecayConstant * tau * Math.Max(1 - Square(tau / b.Mass), 0));
    }

    /// <summary>B⁺ → τ⁺ ν over its value in the Standard Model.</summary>
    public static double TauNeutrinoRatio(QuarkCoefficients c)
    {
        double mass = c.Inputs.Hadrons.BPlus.Mass;
        return c.ChargedCurrent(0, mass).Norm + c.ChargedCurrent(1, mass).Norm + (1 + c.ChargedCurrent(2, mass)).Norm;
    }

    /// <summary>K_L → π⁰ ν ν and K⁺ → π⁺ ν ν (Buras, Buttazzo, Girrbach-Noe and Knegjens, arXiv:1503.02693).</summary>
    public static (double Long, double Charged) KaonToNeutrinos(QuarkCoefficients c)
    {
        Complex standard = c.Top.X * c.Link(0, 1) + Math.Pow(0.2252, 4) * HadronicInputs.CharmLoop * c.Link(0, 1, 1);
        Complex phase = c.Link(0, 1, 0).Unit.Conj;
        Span<Complex> x = stackalloc Complex[9];
        for (int pair = 0; pair < 9; pair++)
        {
            FourFermion f = c.Neutrinos(0, 1, pair / 3, pair % 3);
            x[pair] = phase * ((pair % 4 == 0 ? standard : 0) - 0.5 * (f.VectorLL + f.VectorRL) / c.Top.Strength);
        }

        double neutral = 0, charged = 0;
        for (int pair = 0; pair < 9; pair++)
        {
            neutral += 0.25 * (x[pair] - x[3 * (pair % 3) + pair / 3].Conj).Norm;
            charged += x[pair].Norm;
        }

        // The κ come from K → π e ν, whose rates hold |V_us|².
        (HadronicInputs now, HadronicInputs usual) = (c.Inputs.Hadrons, HadronicInputs.Default);
        double factor = 1 / (3 * Math.Pow(0.225, 8) * c.Ckm[0, 1].Norm);
        return (
            factor * HadronicInputs.KappaLong * neutral * now.K0.Lifetime / usual.K0.Lifetime,
            factor * HadronicInputs.KappaPlus * charged * now.KPlus.Lifetime / usual.KPlus.Lifetime);
    }
}
