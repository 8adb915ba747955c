namespace SPhenoSharp.Loops;

/// <summary>A mass inside a loop, with its logarithm at the renormalisation scale taken once.</summary>
/// <param name="Squared">m², at least a negligible 1e-16 GeV², so that massless lines need no cases of their
/// own.</param>
/// <param name="Log">ln(m² / Q²).</param>
internal readonly record struct LoopMass(double Squared, double Log)
{
    /// <summary>The finite part of the one-point function, m² (1 - ln(m² / Q²)).</summary>
    public double A0 => Squared * (1 - Log);

    public static LoopMass FromSquare(double squared, double scale)
    {
        squared = Math.Max(squared, 1e-16);
        return new LoopMass(squared, Math.Log(squared / (scale * scale)));
    }
}
