using System.Numerics;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// A <see cref="FermionLine{T}"/> with a colour factor. Two squarks and two quarks can be joined in two ways: the
/// parent's colour goes to the first fermion (direct), or it does not (other).
/// </summary>
internal readonly record struct ColouredLine<T>(FermionLine<T> Line, double Direct, double Other)
    : IDiagram<ColouredLine<T>>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>In units of the square of either way. Their product is a third of that.</summary>
    public Quadratic Interference(in ColouredLine<T> other, in DalitzPlot plot) =>
        (Direct * other.Direct + Other * other.Other + (Direct * other.Other + Other * other.Direct) / 3)
        * Line.Interference(other.Line, plot);
}
