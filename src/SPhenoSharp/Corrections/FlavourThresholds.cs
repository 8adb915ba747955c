using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// What phases and generation mixing add to the thresholds of the fermion masses. The measured masses and the CKM
/// matrix are those of the loop-corrected mass matrices, so their iteration resums the terms in tan β (Buras,
/// Chankowski, Rosiek and Slawianowska, hep-ph/0210145).
/// </summary>
internal static class FlavourThresholds
{
    /// <summary>Corrects the shifts, and returns the MSSM's CKM matrix.</summary>
    /// <param name="s">What runs in the loops, on a complex point.</param>
    /// <param name="running">The running masses.</param>
    /// <param name="shifts">By flavour: the real part of its own self-energy over its mass.</param>
    /// <param name="measured">The Standard Model's CKM matrix at the scale of the loops.</param>
    public static FlavourMatrix Match(
        LoopSpectrum s, in Twelve<double> running, Span<double> shifts, in FlavourMatrix measured)
    {
        Correct(s, Flavour.Electron, running, shifts);
        return Correct(s, Flavour.Top, running, shifts).Adjoint * measured
            * Correct(s, Flavour.Bottom, running, shifts);
    }

    /// <summary>
    /// The Standard Model's CKM matrix after the top's Yukawa coupling has lowered that of the bottom by a factor more
    /// than those of the light quarks. V_ub and V_cb grow by as much.
    /// </summary>
    public static FlavourMatrix RunCkm(FlavourMatrix ckm, in Twelve<double> masses, double factor)
    {
        var top = FlavourMatrix.Diagonal(new Triple(1, 1, 1 / factor));
        var down = FlavourMatrix.Diagonal(new Triple(masses[0], masses[4], masses[8]));
        return ckm * (down * ckm.Adjoint * top * ckm).SingularValues().Left.Adjoint;
    }

    /// <summary>Corrects the shifts of one kind, and returns the rotation of its left-handed fields.</summary>
    private static FlavourMatrix Correct(LoopSpectrum s, Flavour member, in Twelve<double> running, Span<double> shifts)
    {
        FlavourMatrix masses = default;
        foreach (Flavour f in new Block<Complex>(member))
        {
            foreach (Flavour g in s.BlockOf<Complex>(f))
            {
                Complex loops = MatterSelfEnergy.Superpartners<Complex>(s, f, g);
                masses = masses.With(f.Generation, g.Generation, f == g
                    ? new Complex(running[f] * (1 - shifts[f]), -loops.Imaginary)
                    : -loops - LoopFactor * MatterSelfEnergy.ChargedHiggs<Complex>(s, MassBasis.ChargedHiggs, f, g));
            }
        }

        // A shift that has reversed a mass stays, and is reported as too large, as it is on a real point.
        (Triple values, _, FlavourMatrix left) = masses.SingularValues();
        foreach (Flavour f in new Block<Complex>(member))
        {
            shifts[f] = running[f] > 0 && shifts[f] < 1 ? 1 - values[f.Generation] / running[f] : shifts[f];
        }

        return left;
    }
}
