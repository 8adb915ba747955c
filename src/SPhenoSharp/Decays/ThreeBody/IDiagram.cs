namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>The numerator of one diagram. The amplitude is the sum of these over m² - s - i m Γ.</summary>
internal interface IDiagram<T>
    where T : struct, IDiagram<T>
{
    /// <summary>
    /// This numerator times the other's conjugate, summed over all spins as if every fermion were incoming. Each
    /// fermion that goes out changes its sign.
    /// </summary>
    /// <remarks>
    /// It is the real part. The imaginary one counts only times the widths in the propagators, and cancels between a
    /// channel and its conjugate. It is one of several absorptive terms of that order, which are all left out.
    /// </remarks>
    Quadratic Interference(in T other, in DalitzPlot plot);
}
