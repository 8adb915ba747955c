using System.Runtime.InteropServices;

namespace SPhenoSharp.Model;

/// <summary>
/// The soft SUSY-breaking terms at one scale, in GeV and GeV², with the signs of the SUSY Les Houches Accord.
/// A trilinear coupling is A times the Yukawa coupling. On a point with phases or mixing, a gaugino mass here is its
/// magnitude with a sign, and the other terms are the real parts of their matrices' diagonals.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
public readonly record struct SoftTerms
{
    /// <summary>The bino mass; a signed modulus if <see cref="RunningParameters.ComplexM1"/> has a phase.</summary>
    public double M1 { get; init; }

    /// <summary>The wino mass; a signed modulus if <see cref="RunningParameters.ComplexM2"/> has a phase.</summary>
    public double M2 { get; init; }

    /// <summary>The gluino mass; a signed modulus if <see cref="RunningParameters.ComplexM3"/> has a phase.</summary>
    public double M3 { get; init; }

    /// <summary>A of the up-type squarks.</summary>
    public Triple Au { get; init; }

    /// <summary>A of the down-type squarks.</summary>
    public Triple Ad { get; init; }

    /// <summary>A of the charged sleptons.</summary>
    public Triple Ae { get; init; }

    /// <summary>A of the sneutrinos or of a seesaw's couplings; used only above the heavy masses.</summary>
    public Triple An { get; init; }

    /// <summary>The squared masses of the squark doublets.</summary>
    public Triple MQ2 { get; init; }

    /// <summary>The squared masses of the right-handed up-type squarks.</summary>
    public Triple MU2 { get; init; }

    /// <summary>The squared masses of the right-handed down-type squarks.</summary>
    public Triple MD2 { get; init; }

    /// <summary>The squared masses of the slepton doublets.</summary>
    public Triple ML2 { get; init; }

    /// <summary>The squared masses of the right-handed charged sleptons.</summary>
    public Triple ME2 { get; init; }

    /// <summary>The squared soft masses of the right-handed sneutrinos or of a seesaw's heavy fields.</summary>
    public Triple MN2 { get; init; }

    /// <summary>The squared mass of the down-type Higgs doublet.</summary>
    public double MHd2 { get; init; }

    /// <summary>The squared mass of the up-type Higgs doublet.</summary>
    public double MHu2 { get; init; }

    /// <summary>One mass for all scalars, one for all gauginos and one A for all trilinear couplings.</summary>
    public static SoftTerms Universal(double scalarMass, double gauginoMass, double trilinear)
    {
        double m2 = scalarMass * scalarMass;
        Triple masses = Triple.All(m2), a = Triple.All(trilinear);
        return new SoftTerms
        {
            M1 = gauginoMass,
            M2 = gauginoMass,
            M3 = gauginoMass,
            Au = a,
            Ad = a,
            Ae = a,
            An = a,
            MQ2 = masses,
            MU2 = masses,
            MD2 = masses,
            ML2 = masses,
            ME2 = masses,
            MN2 = masses,
            MHd2 = m2,
            MHu2 = m2,
        };
    }
}
