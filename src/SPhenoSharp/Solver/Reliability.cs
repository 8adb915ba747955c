using System.Numerics;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Solver.Problems;

namespace SPhenoSharp.Solver;

/// <summary>The severe warnings of a spectrum whose loops outgrow what they correct.</summary>
/// <param name="spectrum">The spectrum.</param>
/// <param name="vacuum">What was in its loops.</param>
/// <param name="warnings">Receives the warnings.</param>
internal readonly struct Reliability(Spectrum spectrum, Vacuum vacuum, List<Warning> warnings)
{
    /// <summary>The share of m_h² that the second loop may have.</summary>
    private const double SecondLoop = 0.12;

    /// <summary>Beyond this, a Yukawa coupling is within three decades of its Landau pole.</summary>
    private const double StrongYukawa = 1.6;

    private readonly LoopSpectrum loops = vacuum.Poles.Loops;

    /// <param name="measured">The masses of the light fermions at m_Z.</param>
    /// <param name="derivesHiggsSector">Whether μ and m_A follow from soft masses at a high scale.</param>
    public void Check(WeakScaleInputs measured, bool derivesHiggsSector)
    {
        foreach (Flavour f in Flavour.All)
        {
            CheckSfermion(f);

            // A light fermion's coupling acts on little else until it has grown by a large factor.
            if (f.Generation == 2 || loops.Basis.FermionMass[f] > 4 * measured.Masses[f])
            {
                CheckYukawa(f);
            }
            else if (loops.Basis.FermionMass[f] < 0.5 * measured.Masses[f])
            {
                CheckLoopMass(f, measured.Masses[f]);
            }
        }

        CheckHiggsBosons();
        if (derivesHiggsSector)
        {
            CheckDerivedHiggsSector();
        }
    }

    /// <summary>Whether loops double a mass, or take more from its square than they leave.</summary>
    private static bool Outgrows(double before, double after) => after > 4 * before || 2 * after < before;

    private static string Percent(double share) => $"{Number(Math.Round(100 * share))} %";

    private void Warn(string message) => warnings.Add(new Warning(WarningKind.Unreliable, message));

    private void CheckSfermion(Flavour f)
    {
        int lighter = spectrum.Basis.LighterSfermion(f);
        double running = spectrum.Basis.Mass2In(loops.Basis, f, lighter);
        double pole = spectrum.Basis.SfermionMass2[f][lighter];
        if (Outgrows(running, pole))
        {
            Warn($"The mass of {Pdg.Name(Pdg.Sfermion(f, lighter))} is not reliable: loops at Q = "
                + $"{Number(loops.Parameters.Scale)} GeV take its square from {Number(running)} to {Number(pole)}.");
        }

        // Its loop has a threshold at the momentum of h, and the large couplings of the third generation.
        if (running < 75 * 75 && f is { Generation: 2, Sfermions: 2 })
        {
            Warn($"The mass of h is not reliable: {Pdg.Name(Pdg.Sfermion(f, lighter))} is in its loops with a running "
                + "mass below 75 GeV.");
        }
    }

    // A threshold that lowers the coupling is resummed, and harmless at any size.
    private void CheckYukawa(Flavour f)
    {
        double yukawa = loops.Parameters.Yukawa(f), mass = loops.Basis.FermionMass[f];
        double shift = mass == 0 ? 0 : MatterSelfEnergy.Superpartners(loops, f) / mass;
        if (yukawa > StrongYukawa || shift > 0.5)
        {
            Warn($"The Yukawa coupling of {Pdg.Name(f.Code)} and what depends on it are not reliable: "
                + $"{(shift > 0.5 ? "loops more than double it to" : "a loop expansion fails at")} {Number(yukawa)}.");
        }
    }

    // Trilinear terms and insertions give a mass that does not vanish with the Yukawa coupling.
    private void CheckLoopMass(Flavour f, double measured)
    {
        double mass = loops.IsComplex
            ? (loops.Basis.FermionMass[f] - MatterSelfEnergy.Superpartners<Complex>(loops, f, f)).Magnitude
            : Math.Abs(loops.Basis.FermionMass[f] - MatterSelfEnergy.Superpartners(loops, f));
        if (mass > 1.5 * measured)
        {
            Warn($"The Yukawa coupling of {Pdg.Name(f.Code)} and what depends on it are not reliable: "
                + $"loops alone give it {Number(mass / measured)} times its measured mass.");
        }
    }

    private void CheckHiggsBosons()
    {
        MassBasis poles = spectrum.Basis;
        double pseudoscalar = poles.NeutralHiggsMass2[MassBasis.Pseudoscalar];

        // The terms below are those of the field with the vev, which is H if A is light.
        bool swapped = Square(poles.ScalarMixing.M01 * loops.Parameters.SinBeta
            + poles.ScalarMixing.M00 * loops.Parameters.CosBeta) < 0.5;
        double withVev = poles.NeutralHiggsMass2[swapped ? 1 : 0], other = poles.NeutralHiggsMass2[swapped ? 0 : 1];
        double second = Math.Abs(QuarticMatching.TwoLoopTerm(vacuum.Poles)) / withVev;
        double third = ThirdLoop() / withVev;
        string? cause = second > SecondLoop ? $"the superpartners' second loop alone is {Percent(second)} of its square"
            : third > 0.25 * SecondLoop ? $"loops in its sfermions' masses would move its square by {Percent(third)}"
            : !swapped && withVev < 0.9 * loops.NeutralHiggs[MassBasis.LightHiggs].Squared
                ? "sfermion mixing takes more from it than all other loops add"
            : null;
        if (cause is not null)
        {
            Warn($"The mass of {(swapped ? "H" : "h")} is not reliable: {cause}.");
        }

        double charged = poles.ChargedHiggsMass2[MassBasis.ChargedHiggs], z2 = Square(poles.ZMass);
        if (Outgrows(pseudoscalar + Square(poles.WMass), charged) || Outgrows(pseudoscalar + z2, other + z2))
        {
            Warn("The masses of A, H and H+ are not reliable: loops split them by as much as they are.");
        }
    }

    // What pole masses in the one-loop term would add to the two loops that are computed.
    private double ThirdLoop()
    {
        double sum = 0;
        foreach (Flavour f in (ReadOnlySpan<Flavour>)[Flavour.Top, Flavour.Bottom, Flavour.Tau])
        {
            Matrix2<Complex> running = loops.Basis.OwnPart(f), shift = spectrum.Basis.OwnPart(f) - running;
            SfermionPair pair = new(f, loops.Parameters);
            sum += Math.Abs(pair.BeyondFirstOrder(running + shift, -1 * shift, -1 * shift));
        }

        return sum;
    }

    private void CheckDerivedHiggsSector()
    {
        SoftTerms soft = spectrum.Parameters.Soft;
        double yukawa = spectrum.Parameters.Couplings.Yd.Third, mass = spectrum.Mass(Pdg.Pseudoscalar);

        // A large bottom Yukawa coupling runs m²(H_d) down nearly as far as the top's does m²(H_u), and m_A² is what
        // is left between them. Below an eighth of the sbottoms' squared masses, programs differ by 10 % and more.
        if (yukawa > 0.5 && 8 * mass * mass < soft.MQ2.Third + soft.MD2.Third)
        {
            Warn($"The masses of A, H and H+ are not reliable: with a bottom Yukawa coupling of {Number(yukawa)}, "
                + "their square is a small difference of large terms.");
        }

        // Near the focus point the tadpoles are many times μ².
        double second = Math.Abs(vacuum.Poles.Higgs.TwoLoop.Tadpoles.Up) / vacuum.Mu2;
        if (second > 1)
        {
            Warn($"The higgsino masses are not reliable: the second loop alone is {Percent(second)} of mu^2.");
        }

        // And μ² is what the top's Yukawa coupling leaves of m²(H_u). The square of that coupling is known to 1 %.
        double fall = Math.Abs(spectrum.HighScaleParameters!.Value.Soft.MHu2 - soft.MHu2);
        double error = 0.5 * 0.01 * fall / vacuum.Mu2;
        if (second <= 1 && error > 0.125)
        {
            Warn("The higgsino masses are not reliable: mu^2 is a small difference of large terms, and the error of "
                + $"the top's Yukawa coupling moves mu by about {Percent(error)}.");
        }
    }
}
