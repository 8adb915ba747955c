using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>The mixing amplitudes M₁₂ of the neutral mesons, in GeV.</summary>
internal static class MesonMixing
{
    /// <summary>The QCD factor of B mesons (Buras, Jamin and Weisz, Nucl. Phys. B347 (1990) 491).</summary>
    private const double EtaB = 0.551;

    /// <summary>Those of kaons with up-top unitarity (Brod, Gorbahn and Stamou, arXiv:1911.06822).</summary>
    private const double EtaTop = 0.55, EtaMixed = 0.402, EtaUp = 1.87;

    /// <summary>Of B⁰ or B_s, by the generation of the light quark.</summary>
    public static Complex OfB(QuarkCoefficients c, int quark)
    {
        Complex standard = EtaB * c.Top.S * c.Link(quark, 2) * c.Link(quark, 2);
        return quark == 0
            ? Amplitude(c, quark, 2, standard, c.Inputs.Hadrons.B0, HadronicInputs.B0Mixing)
            : Amplitude(c, quark, 2, standard, c.Inputs.Hadrons.Bs, HadronicInputs.BsMixing);
    }

    /// <summary>The kaon's at short distances, in the convention in which its decay at tree level is real.</summary>
    public static Complex OfKaon(QuarkCoefficients c)
    {
        double charm = Square(c.CharmMass / HadronicInputs.WMass), mixed = charm > 0 ? c.Top.WithCharm(charm) : 0;
        Complex up = c.Link(0, 1, 0), top = c.Link(0, 1), phase = up.Unit.Conj;
        Complex standard = EtaUp * charm * up * up + EtaTop * (c.Top.S + charm - 2 * mixed) * top * top
            + 2 * EtaMixed * (charm - mixed) * up * top;
        return phase * phase * Amplitude(c, 0, 1, standard, c.Inputs.Hadrons.K0, HadronicInputs.K0Mixing);
    }

    /// <summary>ε_K, which is positive where it has the measured phase.</summary>
    public static double Epsilon(Complex kaon) =>
        HadronicInputs.KappaEpsilon * InverseSqrt2 * kaon.Imaginary / HadronicInputs.KaonSplitting;

    private static Complex Amplitude(
        QuarkCoefficients c, int to, int from, Complex standard, Meson meson, MixingElements elements)
    {
        MixingCoefficients x = c.Mixing(to, from, elements.Scale);
        double[] bag = elements.Bags;
        double chiral = Square(meson.Mass / elements.QuarkMasses), axial = elements.HasAxialTerms ? 1 : 0;
        Complex beyond = 8 * bag[0] * x.C1 + chiral * (bag[2] * x.C3 - 5 * bag[1] * x.C2)
            + (6 * chiral + axial) * bag[3] * x.C4 + (2 * chiral + 3 * axial) * bag[4] * x.C5;
        return meson.Mass * Square(meson.DecayConstant) / 24
            * (2 * c.Top.Strength * elements.InvariantBag * standard - beyond);
    }
}
