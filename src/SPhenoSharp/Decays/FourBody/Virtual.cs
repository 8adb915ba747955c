using System.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>A particle that a four-body decay exchanges. It is never on shell.</summary>
/// <remarks>
/// Where it could be, a channel of fewer bodies holds that decay. The diagram then keeps the value that it has at the
/// threshold, and fades out while that channel outgrows it.
/// </remarks>
/// <param name="Mass">Its mass, or the largest that the decay can give it if that is more.</param>
/// <param name="Width">Its width.</param>
/// <param name="Weight">The factor of its diagrams.</param>
internal readonly record struct Virtual(double Mass, double Width, double Weight)
{
    /// <summary>For a particle whose production is a two-body decay.</summary>
    /// <param name="shape">Its mass and width.</param>
    /// <param name="reach">The largest mass that the decay can give it.</param>
    /// <param name="gap">The parent's mass less those of the products.</param>
    public static Virtual OfTwoBody(BreitWigner shape, double reach, double gap) => new(
        Math.Max(shape.Mass, reach), shape.Width, Threshold.OffShellAmplitude(reach - shape.Mass, shape.Width, gap));

    /// <summary>
    /// For a particle whose production is a three-body decay. That opens as the fifth power of the excess, and equals
    /// the off-shell tail at 0.3 (Γ / gap)^(1/5) of the gap.
    /// </summary>
    public static Virtual OfThreeBody(BreitWigner shape, double reach, double gap)
    {
        double x = Math.Max(0, reach - shape.Mass) / (0.5 * gap);
        double weight = x == 0 ? 1 : Math.Max(0, 1 - x * Square(x * x) * gap / shape.Width);
        return new(Math.Max(shape.Mass, reach), shape.Width, weight);
    }

    /// <summary>The weight over m² - s - i m Γ, for s = threshold² + rest.</summary>
    public Complex Propagator(double threshold, double rest)
    {
        double real = (Mass - threshold) * (Mass + threshold) - rest, imaginary = Mass * Width;
        double factor = Weight / (real * real + imaginary * imaginary);
        return new Complex(factor * real, factor * imaginary);
    }
}
