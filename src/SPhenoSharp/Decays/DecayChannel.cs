namespace SPhenoSharp.Decays;

/// <summary>One final state of a decay. It never changes.</summary>
public sealed class DecayChannel
{
    internal DecayChannel(Channel channel, double totalWidth)
    {
        Products = channel.Bodies switch
        {
            2 => [channel.First, channel.Second],
            3 => [channel.First, channel.Second, channel.Third],
            4 => [channel.First, channel.Second, channel.Third, channel.Fourth],
            _ => [channel.First, channel.Second, channel.Third, channel.Fourth, channel.Fifth],
        };
        Width = channel.Width;
        BranchingRatio = Width / totalWidth;
    }

    /// <summary>The PDG codes of the products: two to four, or five where three of them are pions.</summary>
    public IReadOnlyList<int> Products { get; }

    /// <summary>The partial width in GeV, always positive.</summary>
    public double Width { get; }

    /// <summary>The partial width over the total width.</summary>
    public double BranchingRatio { get; }
}
