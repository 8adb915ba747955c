namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>The numerator of one diagram. The amplitude is the sum of these over m² - s - i m Γ.</summary>
internal interface IDiagram<T>
    where T : struct, IDiagram<T>
{
    /// <summary>
    /// This numerator times the other's conjugate, summed over all spins as if every fermion were incoming. Each
    /// fermion that goes out changes its sign.
    /// </summary>
    Quadratic Interference(in T other, in DalitzPlot plot);
}
