using System.Collections.Concurrent;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

// The output as numbers.
public sealed partial class SPhenoRun
{
    private OutputBlock[]? inputBlocks, parameterBlocks, mixingBlocks;
    private OutputBlock? massBlock;
    private ConcurrentDictionary<string, Warning>? keyWarnings;

    private OutputBlock[] Echo => inputBlocks ??= [.. InputBlocks.Of(Input, Spectrum)];

    private OutputBlock[] Parameters =>
        parameterBlocks ??= [.. ParameterBlocks.At(Spectrum!.Parameters, Input.Slha2, Spectrum.Switches)];

    private OutputBlock[] UncertaintyBlocks => Input is { WriteUncertainties: true, HasUncertainties: true }
        ? [MassBlocks.Uncertainties(Spectrum!, Uncertainties(Spectrum!))]
        : [];

    private OutputBlock Masses => massBlock ??= MassBlocks.Masses(Spectrum!, Input.Slha2);

    private OutputBlock[] Mixing => mixingBlocks ??= [.. MixingBlocks.Of(Spectrum!, Input)];

    /// <summary>
    /// One number of the output, unrounded, for which only the parts that it needs are computed. The switches and
    /// thresholds that decide what is written do not apply.
    /// </summary>
    /// <param name="key">
    /// A block and its indices, such as <c>MASS.25</c>, <c>NMIX.1.2</c>, <c>ALPHA</c> or <c>SPhenoLowEnergy.21</c>,
    /// where running parameters are those at the scale of the pole masses, and <c>Q</c> is that scale;
    /// <c>DECAY.1000021</c> for a width; <c>BR.25.5.-5</c> for a branching ratio; or <c>XS.25.23</c> for a cross
    /// section in fb, with a third index from 1 on to choose among several colliders. Products may be in any order.
    /// </param>
    /// <returns>Zero for a closed channel. Null if there is no spectrum.</returns>
    /// <exception cref="ArgumentException">The output has no such entry, or no such channel can exist.</exception>
    public double? Get(string key)
    {
        (double? value, string? mistake) = Look(key);
        return mistake is null ? value : throw new ArgumentException(mistake, nameof(key));
    }

    /// <summary>
    /// As <see cref="Get"/>, but a key that names nothing only adds the reason to <see cref="Warnings"/>.
    /// </summary>
    /// <returns>Zero for a closed or impossible channel. Null if there is no spectrum or no such entry.</returns>
    /// <exception cref="ArgumentException">The key is not a name followed by integers.</exception>
    public double? Value(string key)
    {
        (double? value, string? mistake) = Look(key);
        if (mistake is not null)
        {
            LazyInitializer.EnsureInitialized(ref keyWarnings, () => [])
                .TryAdd(mistake, new Warning(WarningKind.IgnoredInput, mistake));
        }

        return value;
    }

    internal double? Value(SlhaKey key) => !Succeeded ? null : (key.Block, key.Indices) switch
    {
        ("Q", []) => Spectrum.Parameters.Scale,
        ("MASS", _) => Masses.Find(key),
        ("DMASS", [int code]) => Uncertainty(code),
        ("DECAY", [int parent]) => Table(parent)?.Width,
        ("BR", [int parent, _, _, ..]) => Table(parent)?.Channels
            .Where(channel => AreSame(channel.Products, key.Indices[1..])).Sum(channel => channel.BranchingRatio),
        ("XS", [int first, int second]) => CrossSection(first, second, 1),
        ("XS", [int first, int second, int collider]) => CrossSection(first, second, collider),
        ("SPHENOLOWENERGY" or "LOWENERGY" or "FWCOEF" or "IMFWCOEF", _) =>
            LowEnergyBlocks.Find(LowEnergy, Input.LowEnergyKeys, key),
        _ when key.Block.StartsWith(HiggsBoundsBlocks.Prefix, StringComparison.OrdinalIgnoreCase) =>
            HiggsBounds.Find(key),
        _ => Find(Mixing, key) ?? Find(Parameters, key) ?? Find(Echo, key),
    };

    /// <summary>The blocks of a spectrum, from SPhenoINFO to the last before the decay tables.</summary>
    internal IEnumerable<OutputBlock> Blocks() =>
        [.. Echo, .. Parameters, Masses, .. Mixing, .. UncertaintyBlocks, .. AtOtherScales()];

    private (double? Value, string? Mistake) Look(string text)
    {
        var key = SlhaKey.Parse(text);
        double? value = Value(key);
        string? cause = value switch
        {
            null when Succeeded => KeyAdvice.WhyAbsent(key),
            0 when Input.Decays.FoldOffShellBosons && KeyAdvice.IsToVectors(key) => KeyAdvice.Folded,
            0 => KeyAdvice.WhyAlwaysZero(key, folded: false, Spectrum!.Switches),
            _ => null,
        };
        return (value, cause is null ? null : $"{text}: {cause}.");
    }

    private static double? Find(OutputBlock[] blocks, SlhaKey key) =>
        blocks.Select(block => block.Find(key)).FirstOrDefault(value => value is not null);

    private static bool AreSame(IReadOnlyList<int> first, int[] second) =>
        first.Count == second.Length && first.Order().SequenceEqual(second.Order());

    // An estimate that lacks a variation is too small. It is given only where the run's warnings say so.
    private double? Uncertainty(int code) => Input.HasUncertainties && Pdg.MssmParticles.Contains(code)
        && (Input.WriteUncertainties || Uncertainties(Spectrum!).Warnings.Count == 0)
        ? Uncertainties(Spectrum!).Of(code)
        : null;

    private DecayTable? Table(int code) => DecayCalculator.HasTable(code) ? Decays.Of(code) : null;

    private double? CrossSection(int first, int second, int collider) => collider < 1 || collider > crossSections.Length
        ? null
        : CrossSectionsAt(collider - 1).Where(c => AreSame([c.First, c.Second], [first, second])).Sum(c => c.Femtobarn);

    // MODSEL 11 and 12: scales spaced logarithmically from m_Z to the largest.
    private IEnumerable<OutputBlock> AtOtherScales()
    {
        double lowest = Spectrum!.StandardModel.ZMass, largest = Input.LargestOutputScale ?? Spectrum.Parameters.Scale;
        for (int i = 1, count = Input.OutputScaleCount; i <= count; i++)
        {
            double scale = i == count ? largest : lowest * Math.Pow(largest / lowest, (i - 1.0) / (count - 1));
            if (scale == Spectrum.Parameters.Scale)
            {
                continue;
            }

            RunningParameters p = Spectrum.ParametersAt(scale);
            foreach (OutputBlock block in ParameterBlocks.At(p, Input.Slha2, Spectrum.Switches, "  # (output scale)")
                .Concat(ParameterBlocks.Higgs(p, Spectrum.Switches)))
            {
                yield return block;
            }

            if (Math.Abs(p.Scale / scale - 1) > 1e-9)
            {
                // A Landau pole is in the way. The blocks just written give the last scale before it.
                yield break;
            }
        }
    }
}
