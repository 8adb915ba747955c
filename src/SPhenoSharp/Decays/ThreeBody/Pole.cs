using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>The propagator 1 / (Position - y - i Width) in one channel of the Dalitz plot.</summary>
internal readonly record struct Pole(int Channel, double Position, double Width)
{
    /// <summary>The squared denominator.</summary>
    public double DistanceSquared(double y) => Square(Position - y) + Square(Width);

    /// <summary>True if the particle can be on shell, in a channel whose y has this end.</summary>
    public bool IsWithin(double end) => Position > 0 && Position < end;
}
