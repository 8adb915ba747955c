using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>Writes the DECAY tables of the SUSY Les Houches Accord.</summary>
internal sealed class DecayWriter(ColumnWriter writer, Spectrum spectrum, double minimumBranchingRatio)
{
    private readonly Dictionary<int, string> names = [];

    public void Write(DecayTable table)
    {
        string parent = Name(table.Particle);
        writer.Text("DECAY").Integer(table.Particle, 10).Scientific(table.Width, 19).Text("   # ")
            .Line(table.Particle == Pdg.Top ? "top" : table.Particle == Pdg.W ? "W" : parent);
        int bodies = 0;
        foreach (DecayChannel channel in table.Channels)
        {
            if (channel.BranchingRatio < minimumBranchingRatio)
            {
                continue;
            }

            IReadOnlyList<int> products = channel.Products;
            if (products.Count != bodies)
            {
                bodies = products.Count;
                writer.Text("#    BR                NDA      ID1      ID2");
                for (int i = 3; i <= bodies; i++)
                {
                    writer.Text("       ID").Text([(char)('0' + i)]);
                }

                writer.Line();
            }

            writer.Scientific(channel.BranchingRatio, 19).Integer(bodies, 5);
            for (int i = 0; i < bodies; i++)
            {
                writer.Integer(products[i], i == 0 ? 12 : 10);
            }

            writer.Text("   # BR(").Text(parent).Text(" ->");
            for (int i = 0; i < bodies; i++)
            {
                writer.Text(" ").Text(Name(products[i]));
            }

            writer.Line(")");
        }
    }

    private string Name(int code) =>
        names.TryGetValue(code, out string? name) ? name : names[code] = ParticleNames.InDecay(code, spectrum);
}
