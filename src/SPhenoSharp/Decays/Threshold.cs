using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>How an off-shell description hands over to the on-shell one above a two-body threshold.</summary>
internal static class Threshold
{
    /// <summary>
    /// The weight of a diagram whose particle can be on shell with this much energy to spare. The off-shell tail of a
    /// decay that opens as the square of the excess is of the order Γ × gap, so the window scales as the root of that.
    /// With this size, widths rise steadily through a threshold and stay within about 15 % of the full off-shell
    /// result.
    /// </summary>
    /// <param name="excess">The parent's mass less those of the two-body products.</param>
    /// <param name="width">The width of the intermediate particle.</param>
    /// <param name="gap">The parent's mass less those of the three-body products.</param>
    public static double OffShellAmplitude(double excess, double width, double gap) =>
        excess <= 0 ? 1 : Math.Max(0, 1 - Square(excess) / (0.5 * width * gap));

    /// <summary>One up to the start and zero from the end on, with a continuous slope.</summary>
    public static double Fade(double value, double start, double end) => 1 - Blend.Step(value, start, end);
}
