namespace SPhenoSharp.Decays;

/// <summary>One final state of a decay. It never changes.</summary>
public sealed class DecayChannel
{
    internal DecayChannel(Channel channel, double totalWidth)
    {
        Products = channel.Bodies == 2
            ? [channel.First, channel.Second]
            : [channel.First, channel.Second, channel.Third];
        Width = channel.Width;
        BranchingRatio = Width / totalWidth;
    }

    /// <summary>The PDG codes of the two or three products.</summary>
    public IReadOnlyList<int> Products { get; }

    /// <summary>The partial width in GeV, always positive.</summary>
    public double Width { get; }

    /// <summary>The partial width over the total width.</summary>
    public double BranchingRatio { get; }
}
