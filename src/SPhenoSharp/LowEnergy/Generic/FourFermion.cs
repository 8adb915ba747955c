using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The coefficients in the Lagrangian, in GeV⁻², of (f̄ Γ P_X f)(f̄′ Γ P_Y f′), where Γ is γ^μ, 1 or
/// σ^μν = ½ i [γ^μ, γ^ν]. The letters of a name are X and Y.
/// </summary>
internal struct FourFermion
{
    public Complex VectorLL, VectorLR, VectorRL, VectorRR;
    public Complex ScalarLL, ScalarLR, ScalarRL, ScalarRR;
    public Complex TensorLL, TensorRR;

    public static FourFermion operator +(in FourFermion a, in FourFermion b) => a.Plus(1, b);

    public static FourFermion operator *(double a, in FourFermion b) => default(FourFermion).Plus(a, b);

    /// <summary>A product of two vector currents. The exchange of a vector boson has the factor -1 / m².</summary>
    public static FourFermion Vectors(double factor, Chiral<Complex> a, Chiral<Complex> b) => new()
    {
        VectorLL = factor * a.L * b.L,
        VectorLR = factor * a.L * b.R,
        VectorRL = factor * a.R * b.L,
        VectorRR = factor * a.R * b.R,
    };

    /// <summary>A product of two scalar densities. The exchange of a scalar has the factor 1 / m².</summary>
    public static FourFermion Scalars(double factor, Chiral<Complex> a, Chiral<Complex> b) => new()
    {
        ScalarLL = factor * a.L * b.L,
        ScalarLR = factor * a.L * b.R,
        ScalarRL = factor * a.R * b.L,
        ScalarRR = factor * a.R * b.R,
    };

    /// <summary>With one factor on the vector terms and another on the rest.</summary>
    public readonly FourFermion Scaled(Complex vectors, Complex others) => new()
    {
        VectorLL = vectors * VectorLL,
        VectorLR = vectors * VectorLR,
        VectorRL = vectors * VectorRL,
        VectorRR = vectors * VectorRR,
        ScalarLL = others * ScalarLL,
        ScalarLR = others * ScalarLR,
        ScalarRL = others * ScalarRL,
        ScalarRR = others * ScalarRR,
        TensorLL = others * TensorLL,
        TensorRR = others * TensorRR,
    };

    private readonly FourFermion Plus(double factor, in FourFermion b) => new()
    {
        VectorLL = VectorLL + factor * b.VectorLL,
        VectorLR = VectorLR + factor * b.VectorLR,
        VectorRL = VectorRL + factor * b.VectorRL,
        VectorRR = VectorRR + factor * b.VectorRR,
        ScalarLL = ScalarLL + factor * b.ScalarLL,
        ScalarLR = ScalarLR + factor * b.ScalarLR,
        ScalarRL = ScalarRL + factor * b.ScalarRL,
        ScalarRR = ScalarRR + factor * b.ScalarRR,
        TensorLL = TensorLL + factor * b.TensorLL,
        TensorRR = TensorRR + factor * b.TensorRR,
    };
}
