using System.Numerics;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The coefficients in the Lagrangian, in GeV⁻², of the ΔF = 2 operators Q₁ to Q₅ of Gabbiani, Gabrielli, Masiero and
/// Silvestrini, hep-ph/9604387. Each of the first three includes its mirror image, which runs and contributes alike.
/// </summary>
internal readonly record struct MixingCoefficients(Complex C1, Complex C2, Complex C3, Complex C4, Complex C5)
{
    public static MixingCoefficients operator +(in MixingCoefficients a, in MixingCoefficients b) =>
        new(a.C1 + b.C1, a.C2 + b.C2, a.C3 + b.C3, a.C4 + b.C4, a.C5 + b.C5);

    /// <summary>The Fierz transformation of an amplitude between two equal lines, with its factor ½.</summary>
    /// <param name="f">The amplitude.</param>
    /// <param name="along">The weight of the term in which each line keeps its colour.</param>
    /// <param name="across">That of the term in which they exchange it.</param>
    public static MixingCoefficients Of(in FourFermion f, double along, double across)
    {
        (along, across) = (0.5 * along, 0.5 * across);
        Complex scalar = f.ScalarLL + f.ScalarRR, tensor = f.TensorLL + f.TensorRR;
        Complex scalarMixed = f.ScalarLR + f.ScalarRL, vectorMixed = f.VectorLR + f.VectorRL;
        return new(
            (along + across) * (f.VectorLL + f.VectorRR),
            along * (scalar - 4 * tensor) - 8 * across * tensor,
            across * (scalar - 4 * tensor) - 8 * along * tensor,
            along * scalarMixed - 2 * across * vectorMixed,
            across * scalarMixed - 2 * along * vectorMixed);
    }
}
