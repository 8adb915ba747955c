using System.Numerics;
using System.Runtime.InteropServices;
using SPhenoSharp.Decays.ThreeBody;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays;

/// <summary>The channels of one particle while they are being computed.</summary>
internal sealed class ChannelList
{
    private readonly List<Channel> channels = new(16);

    public int Count => channels.Count;

    public ReadOnlySpan<Channel> Items => CollectionsMarshal.AsSpan(channels);

    /// <summary>The sum of the partial widths.</summary>
    public double Width { get; private set; }

    /// <summary>
    /// The width beside which a channel may be negligible. A mixed point has so many rare channels that all the width
    /// found so far counts, and not only that of two bodies.
    /// </summary>
    public double Scale<T>(double twoBody)
        where T : unmanaged, INumberBase<T> => Num<T>.IsComplex ? Math.Max(Width, twoBody) : twoBody;

    /// <summary>Adds a channel if it is open.</summary>
    public void Add(double width, int first, int second, int third = 0) =>
        Add(new Channel(width, first, second, third));

    /// <summary>Adds a channel if it is open. A NaN is kept, so that it cannot pass for a closed channel.</summary>
    public void Add(Channel channel)
    {
        if (channel.Width is not <= 0)
        {
            channels.Add(channel);
            Width += channel.Width;
        }
    }

    /// <summary>Adds a channel, or its width to the channel that has these products in this order.</summary>
    public void Merge(Channel channel)
    {
        int index = channels.FindIndex(c => c with { Width = 0 } == channel with { Width = 0 });
        if (index < 0 || channel.Width <= 0)
        {
            Add(channel);
            return;
        }

        channels[index] = channel with { Width = channels[index].Width + channel.Width };
        Width += channel.Width;
    }

    /// <summary>Adds a channel of a neutral particle, and its charge conjugate with the same width.</summary>
    public void AddWithConjugate(double width, int first, int second, int third = 0)
    {
        var channel = new Channel(width, first, second, third);
        Add(channel);
        Add(channel.Conjugate);
    }

    /// <summary>
    /// Adds a three-body channel, and takes its resonances out of the two-body channels that held them.
    /// </summary>
    public void AddThreeBody(Channel channel, ReadOnlySpan<Resonance> resonances, bool withConjugate)
    {
        Add(channel);
        if (withConjugate)
        {
            Add(channel.Conjugate);
        }

        foreach (Resonance resonance in resonances)
        {
            int spectator = resonance.Channel switch { 0 => channel.First, 1 => channel.Second, _ => channel.Third };
            var share = new Channel(resonance.Width, spectator, resonance.Code);
            Subtract(share);
            if (withConjugate)
            {
                Subtract(share.Conjugate);
            }
        }
    }

    /// <summary>
    /// Shares out the width to a particle and an off-shell W⁺ or Z among that boson's pairs below a mass.
    /// </summary>
    public void AddFolded(double width, int particle, ChannelList pairs, MassBasis basis, double largestMass)
    {
        double sum = 0;
        foreach (Channel pair in pairs.Items)
        {
            sum += Fits(pair) ? pair.Width : 0;
        }

        foreach (Channel pair in pairs.Items)
        {
            Add(Fits(pair) ? width * pair.Width / sum : 0, particle, pair.First, pair.Second);
        }

        bool Fits(Channel pair) => basis.SignedMass(pair.First) + basis.SignedMass(pair.Second) < largestMass;
    }

    public ChannelList Copy()
    {
        var copy = new ChannelList { Width = Width };
        copy.channels.AddRange(Items);
        return copy;
    }

    private void Subtract(Channel share)
    {
        (int, int) pair = (share.First, share.Second);
        int index = channels.FindIndex(
            c => c.Bodies == 2 && ((c.First, c.Second) == pair || (c.Second, c.First) == pair));
        if (index < 0)
        {
            return;
        }

        // What is left of a channel that three-body modes cover in full is rounding error.
        Channel channel = channels[index];
        double rest = channel.Width - share.Width;
        if (rest > 1e-12 * Width)
        {
            channels[index] = channel with { Width = rest };
            Width -= share.Width;
        }
        else
        {
            channels.RemoveAt(index);
            Width -= channel.Width;
        }
    }
}
