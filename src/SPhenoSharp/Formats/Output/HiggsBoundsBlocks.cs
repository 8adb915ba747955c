using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Formats;

/// <summary>The squared effective couplings that HiggsBounds reads. An entry's indices are its PDG codes.</summary>
internal sealed class HiggsBoundsBlocks
{
    public const string Prefix = "HiggsBoundsInputHiggsCouplings";

    private readonly OutputBlock fermions = new(Prefix + "Fermions", "", default);
    private readonly OutputBlock bosons = new(Prefix + "Bosons", "", default);

    /// <summary>The two columns of each entry for fermions. Its value is their sum.</summary>
    private readonly List<(double Scalar, double Pseudoscalar)> columns = [];

    public HiggsBoundsBlocks(HiggsCouplings couplings)
    {
        foreach (Flavour f in (ReadOnlySpan<Flavour>)[Flavour.Bottom, Flavour.Top, Flavour.Tau])
        {
            foreach (int higgs in Neutral)
            {
                (double scalar, double pseudoscalar) = couplings.Fermion(higgs, f);
                Add(fermions, [higgs, f.Code, f.Code], double.Hypot(scalar, pseudoscalar));
                columns.Add((Square(scalar), Square(pseudoscalar)));
            }
        }

        AddThree(bosons, [Pdg.W, Pdg.W], couplings.Vector);
        AddThree(bosons, [Pdg.Z, Pdg.Z], couplings.Vector);
        AddThree(bosons, [Pdg.Gluon, Pdg.Gluon], couplings.Gluon);
        for (int i = 0; i < Neutral.Length; i++)
        {
            foreach (int higgs in Neutral[i..])
            {
                Add(bosons, [higgs, Neutral[i], Pdg.Z], couplings.HiggsZ(higgs, Neutral[i]));
            }
        }

        // The block has these entries for the loop-induced gg → hZ. As in SPheno, it is not computed.
        AddThree(bosons, [Pdg.Gluon, Pdg.Gluon, Pdg.Z], _ => 0);
    }

    private static ReadOnlySpan<int> Neutral => [Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar];

    public double? Find(SlhaKey key) => fermions.Find(key) ?? bosons.Find(key);

    /// <summary>Writes both blocks, with or without the zeros that stand for the couplings to ggZ.</summary>
    public void Write(ColumnWriter writer, bool withPlaceholders)
    {
        writer.Text("Block ").Line(fermions.Name).Line("# ScalarNormEffCoupSq PseudoSNormEffCoupSq NP IP1 IP2 IP2");
        foreach ((OutputEntry entry, (double scalar, double pseudoscalar)) in fermions.Entries.Zip(columns))
        {
            Finish(writer.Scientific(scalar, 18).Scientific(pseudoscalar, 18), entry);
            writer.Text(entry.Indices[0] == Pdg.Pseudoscalar ? "#\n" : "");
        }

        writer.Text("Block ").Line(bosons.Name);
        foreach (OutputEntry entry in bosons.Entries)
        {
            if (!withPlaceholders && entry.Indices is [_, Pdg.Gluon, Pdg.Gluon, Pdg.Z])
            {
                continue;
            }

            bool opensGroup = entry.Indices is [Pdg.LightHiggs, not Pdg.W, ..];
            Finish(writer.Text(opensGroup ? "#\n" : "").Scientific(entry.Value, 18), entry);
        }
    }

    private static void Finish(ColumnWriter writer, OutputEntry entry)
    {
        writer.Integer(entry.Indices.Length, 9);
        Array.ForEach(entry.Indices, code => writer.Integer(code, 4));
        writer.Text("  # ").Text(entry.Comment).Line(" eff. coupling^2, normalised to SM");
    }

    private static void AddThree(OutputBlock block, int[] others, Func<int, double> coupling)
    {
        foreach (int higgs in Neutral)
        {
            Add(block, [higgs, .. others], coupling(higgs));
        }
    }

    private static void Add(OutputBlock block, int[] codes, double coupling) =>
        block.Add(codes, Square(coupling), string.Join('-', codes.Select(code => Pdg.Name(code).TrimEnd('+', '-'))));
}
