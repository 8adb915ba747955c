namespace SPhenoSharp.Model;

/// <summary>The gauge couplings in the forms that vertices need.</summary>
internal class GaugeCouplings
{
    public GaugeCouplings(in Couplings couplings)
    {
        (GPrime, G, G3) = (couplings.GPrime, couplings.G2, couplings.G3);
        GZ = Math.Sqrt(G * G + GPrime * GPrime);
        E = G * GPrime / GZ;
        SinSquaredTheta = GPrime * GPrime / (GZ * GZ);
    }

    public double GPrime { get; }

    public double G { get; }

    public double G3 { get; }

    /// <summary>g / cos θ_W.</summary>
    public double GZ { get; }

    /// <summary>The positron's charge. The photon couples to any field with -E times its charge.</summary>
    public double E { get; }

    public double SinSquaredTheta { get; }
}
