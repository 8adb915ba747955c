using System.Collections.ObjectModel;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>The total width and the open channels of one particle. It never changes.</summary>
public sealed class DecayTable
{
    // A scan that asks for widths alone never lists the channels.
    private readonly ChannelList channels;

    internal DecayTable(int particle, ChannelList channels, params Warning[] warnings)
    {
        (Particle, Width, Warnings) = (particle, channels.Width, warnings.AsReadOnly());
        this.channels = channels;
    }

    /// <summary>The PDG code of the decaying particle.</summary>
    public int Particle { get; }

    /// <summary>The total width in GeV; zero for a stable particle, and otherwise only with a warning.</summary>
    public double Width { get; }

    /// <summary>The channels, by their number of products. Conjugate final states are listed separately.</summary>
    public IReadOnlyList<DecayChannel> Channels => field ??= List();

    /// <summary>Why this table is unreliable; empty as a rule.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    private ReadOnlyCollection<DecayChannel> List()
    {
        var listed = new DecayChannel[channels.Count];
        int next = 0;
        for (int bodies = 2; next < listed.Length; bodies++)
        {
            foreach (Channel channel in channels.Items)
            {
                if (channel.Bodies == bodies)
                {
                    listed[next++] = new DecayChannel(Particle < 0 ? channel.Conjugate : channel, Width);
                }
            }
        }

        return listed.AsReadOnly();
    }
}
