using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

// What follows from the inputs in a line.
public sealed partial record StandardModelInputs
{
    /// <summary>The top quark's part of Δρ at one loop, 3 G_F m_t² / (8√2 π²).</summary>
    internal double TopDeltaRho => 3 * FermiConstant * Square(TopMass) / (8 * Sqrt2 * PiSquared);

    /// <summary>m_W for a file that has none, from sin²θ cos²θ = π α / (√2 G_F m_Z²) and the top's Δρ.</summary>
    internal double RoughWMass
    {
        get
        {
            double product = Math.PI / ((InverseAlphaAtZ ?? 127.92) * Sqrt2 * FermiConstant * Square(ZMass));
            return ZMass * Math.Sqrt((1 + TopDeltaRho) * (0.5 + Math.Sqrt(Math.Max(0, 0.25 - product))));
        }
    }
}
