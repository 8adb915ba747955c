using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>How a block of a seesaw lays out its matrix, which differs from block to block in SPheno.</summary>
/// <param name="Name">The block's name, without IN.</param>
/// <param name="Layout">Its indices: r for the matrix's row, c for its column, and 1 for a constant.</param>
/// <param name="Symbol">What the comments call it.</param>
internal sealed record SeesawBlock(string Name, string Layout, string Symbol)
{
    public static SeesawBlock NeutrinoMasses { get; } = new("MNURNUR", "rr", "m_nu_R");

    public static SeesawBlock NeutrinoYukawa { get; } = new("YNURLHU", "cr1", "Y_nu");

    public static SeesawBlock Angles { get; } = new("CASASIBARRA", "r", "angle of R");

    public static SeesawBlock FifteenMass { get; } = new("M15", "11", "M_15");

    public static SeesawBlock FifteenYukawa { get; } = new("Y15", "r1c", "Y_15");

    public static SeesawBlock Lambda1 { get; } = new("YHD15THD", "111", "lambda_1");

    public static SeesawBlock Lambda2 { get; } = new("YHU15TBHU", "111", "lambda_2");

    public static SeesawBlock TwentyFourMasses { get; } = new("M24", "rr", "M_24");

    public static SeesawBlock TwentyFourYukawa { get; } = new("Y24", "1rc", "Y_24");

    /// <summary>The places in the matrix that the block has, with their indices in the file.</summary>
    public IEnumerable<(int Row, int Column, int[] Indices)> Places =>
        from row in Enumerable.Range(0, Layout.Contains('r', StringComparison.Ordinal) ? 3 : 1)
        from column in Enumerable.Range(0, Layout.Contains('c', StringComparison.Ordinal) ? 3 : 1)
        select (row, column, Layout.Select(c => 1 + (c == 'r' ? row : c == 'c' ? column : 0)).ToArray());

    /// <summary>Whether an input block of that name holds this one's real or imaginary parts.</summary>
    public bool IsGivenBy(string input) => input == Name + "IN" || input == "IM" + Name + "IN";
}

/// <summary>Reads the heavy fields that MODSEL 3 asks for.</summary>
internal sealed class SeesawReader(
    SlhaDocument document, NumberBlock modsel, NumberBlock measured, FlavourReader flavour, InputLog log)
{
    /// <summary>The values of MODSEL 3.</summary>
    public const int OneScale = 3, TypeI = 111, TypeII = 112, TypeIII = 113;

    private static readonly (SeesawBlock Block, int Type)[] Blocks =
    [
        (SeesawBlock.NeutrinoMasses, TypeI), (SeesawBlock.NeutrinoYukawa, TypeI), (SeesawBlock.Angles, TypeI),
        (SeesawBlock.FifteenMass, TypeII), (SeesawBlock.FifteenYukawa, TypeII), (SeesawBlock.Lambda1, TypeII),
        (SeesawBlock.Lambda2, TypeII), (SeesawBlock.TwentyFourMasses, TypeIII), (SeesawBlock.TwentyFourYukawa, TypeIII),
    ];

    private static Allowed Coupling => new(-10, 10);

    /// <summary>Whether a block is read here. The masses have no imaginary parts.</summary>
    public static bool Reads(string name) =>
        !name.StartsWith("IMM", StringComparison.Ordinal) && Array.Exists(Blocks, b => b.Block.IsGivenBy(name));

    /// <summary>Puts the seesaw, or the manual's neutrinos of one mass, among a model's entries.</summary>
    public void ReadInto(ModelEntries model)
    {
        int type = modsel.Value(3) is OneScale or TypeI or TypeII or TypeIII ? (int)modsel.Value(3)!.Value : 0;
        foreach (SlhaBlock stray in document.Blocks.Where(b => b.Name.EndsWith("IN", StringComparison.Ordinal)))
        {
            int needed = Array.Find(Blocks, b => b.Block.IsGivenBy(stray.Name)).Type;
            if (needed != 0 && needed != (type == OneScale ? TypeI : type)
                && MissingPhysics.NonZeroLine(stray) is not null)
            {
                log.Warn(stray.Lines[0].Number, $"Block {stray.Name} needs MODSEL 3 = {needed} and is ignored");
            }
        }

        if (type == 0)
        {
            return;
        }

        if (model.Form.Number != ModelForm.Sugra)
        {
            log.Fault(modsel.LineOf(3), "right-handed neutrinos and the other seesaws are implemented for mSUGRA only");
            return;
        }

        model.Seesaw = type switch
        {
            TypeII => new SeesawII(
                Masses(SeesawBlock.FifteenMass).First,
                Matrix(SeesawBlock.FifteenYukawa, required: true),
                Matrix(SeesawBlock.Lambda1, required: true)[0, 0],
                Matrix(SeesawBlock.Lambda2, required: true)[0, 0]),
            TypeIII => new SeesawIII(
                Masses(SeesawBlock.TwentyFourMasses), Matrix(SeesawBlock.TwentyFourYukawa, required: true)),
            _ => ReadTypeI(model, type),
        };
        if (model.Seesaw is not null)
        {
            flavour.NeedMixing("the seesaw", modsel.LineOf(3));
        }
    }

    private Seesaw? ReadTypeI(ModelEntries model, int type)
    {
        Triple masses = Masses(SeesawBlock.NeutrinoMasses);
        if (Named(SeesawBlock.NeutrinoYukawa).Any())
        {
            foreach (SlhaBlock idle in Named(SeesawBlock.Angles).Where(b => b.Lines.Count > 0))
            {
                log.Warn(idle.Lines[0].Number, $"Block {idle.Name} is ignored: Block YNURLHUIN gives the couplings");
            }

            return new SeesawI(masses, Matrix(SeesawBlock.NeutrinoYukawa, required: true));
        }

        // The manual's model has one mass and no mixing. A scan must not pass through it by chance.
        Triple light = new(Light(12, "m_nu_1"), Light(14, "m_nu_2"), Light(8, "m_nu_3"));
        bool isCommon = masses.Equals(Triple.All(masses.First)) && !Named(SeesawBlock.Angles).Any()
            && (Named(SeesawBlock.NeutrinoMasses).Sum(b => b.Lines.Count) == 1
                || document.VariedKeys.All(key => key.Block != "MNURNURIN"));
        if (isCommon && (type == OneScale || !flavour.Switches.Mixing && !document.Named("UPMNSIN").Any()))
        {
            model.Neutrinos = new RightHandedNeutrinos(masses.First, light);
            return null;
        }

        if (!document.Named("UPMNSIN").Any())
        {
            log.Warn(modsel.LineOf(3), "without Block UPMNSIN the seesaw is fitted to neutrinos that do not mix");
        }

        FlavourMatrix angles = model.CasasIbarraAngles = Matrix(SeesawBlock.Angles, required: false, new(-7, 7));
        return new FittedSeesawI(masses, light)
        {
            CasasIbarra = FittedSeesawI.Orthogonal(angles[0, 0], angles[1, 0], angles[2, 0]),
        };

        double Light(int key, string name) => measured.Required(
            key, $"{name}, which is needed unless Block YNURLHUIN is given", ModelReader.LightNeutrinoMass);
    }

    private IEnumerable<SlhaBlock> Named(SeesawBlock block) =>
        document.Named(block.Name + "IN").Concat(document.Named("IM" + block.Name + "IN"));

    // A single entry is the mass of all generations.
    private Triple Masses(SeesawBlock block)
    {
        string name = block.Name + "IN";
        double[] masses = [.. Entries(block, name, ModelReader.NeutrinoMass).OrderBy(e => e.Key).Select(e => e.Value)];
        if (masses.Length is 0 or 2)
        {
            int line = document.Named(name).FirstOrDefault()?.Header.Number ?? modsel.LineOf(3);
            log.Fault(line, block == SeesawBlock.FifteenMass
                ? $"{name} 1 1 (the mass of the 15-plet) is missing"
                : $"Block {name} needs the masses 1 1, 2 2 and 3 3, or one that is common to all");
            return Triple.All(double.NaN);
        }

        return Triple.Of(i => masses[i % masses.Length]);
    }

    private FlavourMatrix Matrix(SeesawBlock block, bool required, Allowed? allowed = null)
    {
        if (required && !Named(block).Any())
        {
            log.Fault(modsel.LineOf(3), $"Block {block.Name}IN ({block.Symbol}) is missing");
        }

        return Part(block.Name + "IN") + Complex.ImaginaryOne * Part("IM" + block.Name + "IN");

        FlavourMatrix Part(string name)
        {
            List<Entry> entries = Entries(block, name, allowed ?? Coupling);
            FlavourMatrix m = default;
            foreach (Entry e in entries)
            {
                m = m.With(e.Key, e.Column, e.Value);
                if (block == SeesawBlock.FifteenYukawa)
                {
                    m = m.With(e.Column, e.Key, e.Value);
                    if (entries.Exists(
                        o => o.Key == e.Column && o.Column == e.Key && o.Line < e.Line && o.Value != e.Value))
                    {
                        log.Fault(e.Line, $"{name} must be symmetric, but entry {e.Key + 1} 1 {e.Column + 1} differs "
                            + $"from {e.Column + 1} 1 {e.Key + 1}; one of the two is enough");
                    }
                }
            }

            return m;
        }
    }

    /// <summary>The entries of a block, each once, with its row and column counted from 0.</summary>
    private List<Entry> Entries(SeesawBlock block, string name, Allowed allowed)
    {
        int rank = block.Layout.Length;
        List<Entry> entries = [];
        List<SlhaLine> lines = [.. document.Named(name).SelectMany(b => b.Lines)];
        foreach ((int row, int column, int[] indices) in block.Places)
        {
            SlhaKey key = new(name, indices);
            SlhaLine[] own = [.. lines.Where(key.Matches).Select(line => line with { Words = line.Words[rank..] })];
            lines.RemoveAll(key.Matches);
            string label = $"{name} {string.Join(' ', indices)}";
            NumberBlock single = new([new SlhaBlock(name, default, own)], label, 0, log);
            if (single.Value(0, block.Symbol, allowed) is { } value)
            {
                entries.Add(new Entry(row, column, value, single.LineOf(0)));
                if (name is ['I', 'M', ..] && (value is not (0 or double.NaN)
                    || document.VariedKeys.Any(varied => varied.ToString() == key.ToString())))
                {
                    flavour.NeedPhases(label, single.LineOf(0));
                }
            }
        }

        // A mass matrix may be written out with its zeros.
        foreach (SlhaLine line in lines.Where(line => !(line.Words.Length == rank + 1
            && FortranNumber.TryParse(line.Words[rank], out double value) && value == 0)))
        {
            string form = string.Join(' ', block.Layout.Select(c => c == 'r' ? 'i' : c == 'c' ? 'j' : c));
            log.Fault(line.Number, $"Block {name} needs the indices {form}"
                + (block.Layout[0] == block.Layout[^1] && block.Layout[0] == '1' ? "" : ", each from 1 to 3,")
                + $" and a value, not {InputLog.Quote(string.Join(' ', line.Words))}");
        }

        return entries;
    }
}
