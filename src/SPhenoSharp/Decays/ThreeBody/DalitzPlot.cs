using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The kinematics of the decay 0 → 1 2 3, with all four momenta counted as incoming. Channel c is the pair of products
/// without product c + 1, and its invariant mass is s = (sum of the two masses)² + <see cref="Scale"/> y_c.
/// The three y add up to one. Measured from the thresholds like this, they stay accurate for a small mass gap.
/// </summary>
internal readonly struct DalitzPlot
{
    private readonly Four<double> signed, size;
    private readonly Four<Four<Linear>> dots;

    /// <summary>The masses of Majorana fermions keep their signs.</summary>
    public DalitzPlot(double parent, double first, double second, double third)
    {
        (signed[0], signed[1], signed[2], signed[3]) = (parent, first, second, third);
        for (int leg = 0; leg < 4; leg++)
        {
            size[leg] = Math.Abs(signed[leg]);
            dots[leg][leg] = Square(size[leg]);
        }

        Gap = size[0] - size[1] - size[2] - size[3];
        Scale = Gap * (2 * size[0] - Gap);
        for (int c = 0; c < 3; c++)
        {
            (int i, int j, int k) = Legs(c);
            Linear half = 0.5 * Scale * new Linear(c == 0 ? 1 : 0, c == 1 ? 1 : 0, c == 2 ? 1 : 0);
            double pair = size[j] + size[k];
            dots[j][k] = dots[k][j] = half + size[j] * size[k];
            dots[0][i] = dots[i][0] = half - 0.5 * ((size[0] - pair) * (size[0] + pair) + Square(size[i]));
        }
    }

    /// <summary>The parent's mass less those of the products.</summary>
    public double Gap { get; }

    public double Scale { get; }

    /// <summary>The product outside a channel's pair, and the two in it.</summary>
    public static (int Spectator, int First, int Second) Legs(int channel) =>
        channel == 0 ? (1, 2, 3) : channel == 1 ? (2, 3, 1) : (3, 1, 2);

    /// <summary>The channel of the particle that is exchanged between these two legs and the other two.</summary>
    public static int Channel(int a, int b) => (a ^ b) - 1;

    /// <summary>The signed mass of a leg.</summary>
    public double Mass(int leg) => signed[leg];

    /// <summary>p_a · p_b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Linear Dot(int a, int b) => dots[a][b];

    /// <summary>The y of a channel at which its pair has this mass.</summary>
    public double Position(int channel, double mass)
    {
        (_, int j, int k) = Legs(channel);
        return (mass - size[j] - size[k]) * (mass + size[j] + size[k]) / Scale;
    }
}
