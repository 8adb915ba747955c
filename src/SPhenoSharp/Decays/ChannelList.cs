using System.Runtime.InteropServices;

namespace SPhenoSharp.Decays;

/// <summary>The channels of one particle while they are being computed.</summary>
internal sealed class ChannelList
{
    private readonly List<Channel> channels = new(16);

    public int Count => channels.Count;

    public ReadOnlySpan<Channel> Items => CollectionsMarshal.AsSpan(channels);

    /// <summary>The sum of the partial widths.</summary>
    public double Width { get; private set; }

    /// <summary>Adds a channel if it is open.</summary>
    public void Add(double width, int first, int second, int third = 0) => Add(new Channel(width, first, second, third));

    /// <summary>Adds a channel if it is open. A NaN is kept, so that it cannot pass for a closed channel.</summary>
    public void Add(Channel channel)
    {
        if (channel.Width is not <= 0)
        {
            channels.Add(channel);
            Width += channel.Width;
        }
    }

    /// <summary>Adds a channel of a neutral particle, and its charge conjugate with the same width.</summary>
    public void AddWithConjugate(double width, int first, int second, int third = 0)
    {
        var channel = new Channel(width, first, second, third);
        Add(channel);
        Add(channel.Conjugate);
    }

    public ChannelList Copy()
    {
        var copy = new ChannelList { Width = Width };
        copy.channels.AddRange(Items);
        return copy;
    }
}
