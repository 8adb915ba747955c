using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>The blocks of a seesaw: its input, its couplings at the model's scale, and the light masses.</summary>
internal static class SeesawBlocks
{
    /// <summary>The value of MODSEL 3 and its comment.</summary>
    public static (int Value, string Comment) Selection(Seesaw seesaw) => seesaw switch
    {
        SeesawII => (SeesawReader.TypeII, "seesaw II, with a 15-plet"),
        SeesawIII => (SeesawReader.TypeIII, "seesaw III, with three 24-plets"),
        _ => (SeesawReader.TypeI, "seesaw I, with three right-handed neutrinos"),
    };

    /// <summary>The light masses of the input, for Block SMINPUTS; zero if it has none.</summary>
    public static Triple GivenLightMasses(ModelEntries model) =>
        model.Neutrinos?.LightMasses ?? (model.Seesaw as FittedSeesawI)?.LightMasses ?? default;

    /// <summary>The blocks that repeat the input. With a spectrum, those of the results follow.</summary>
    public static IEnumerable<OutputBlock> Of(ModelEntries model, Spectrum? spectrum)
    {
        if (model.Seesaw is not { } seesaw)
        {
            return [];
        }

        List<OutputBlock> blocks = [.. Contents(seesaw, seesaw.GivenYukawa).SelectMany(c => Pair(c, "IN", null))];
        if (seesaw is FittedSeesawI)
        {
            blocks.AddRange(Pair((SeesawBlock.Angles, model.CasasIbarraAngles), "IN", null));
        }

        if (spectrum is { Neutrinos: { } result, HighScaleParameters.Scale: double scale })
        {
            blocks.AddRange(Contents(seesaw, result.Yukawa)
                .SelectMany(c => Pair(c, "", c.Block == SeesawBlock.NeutrinoMasses ? null : scale)));
            blocks.Add(LightMasses(result.LightMasses));
        }

        return blocks;
    }

    private static OutputBlock LightMasses(Triple inGeV)
    {
        (double first, double second, double third) = Triple.Of(i => 1e9 * inGeV[i]);
        return new OutputBlock("NuMass", " # neutrino masses", Columns.Input)
            .Add(1, first, "m_nu_1 in eV").Add(2, second, "m_nu_2 in eV").Add(3, third, "m_nu_3 in eV")
            .Add(4, third * third - second * second, "Delta(m^2_atm) in eV^2")
            .Add(5, second * second - first * first, "Delta(m^2_sol) in eV^2");
    }

    private static IEnumerable<(SeesawBlock Block, FlavourMatrix Values)> Contents(Seesaw seesaw, FlavourMatrix? yukawa)
    {
        (SeesawBlock masses, SeesawBlock couplings) = seesaw switch
        {
            SeesawII => (SeesawBlock.FifteenMass, SeesawBlock.FifteenYukawa),
            SeesawIII => (SeesawBlock.TwentyFourMasses, SeesawBlock.TwentyFourYukawa),
            _ => (SeesawBlock.NeutrinoMasses, SeesawBlock.NeutrinoYukawa),
        };
        yield return (masses, FlavourMatrix.Of((row, _) => seesaw.HeavyMasses[row]));
        if (yukawa is { } y)
        {
            yield return (couplings, y);
        }

        if (seesaw is SeesawII two)
        {
            yield return (SeesawBlock.Lambda1, FlavourMatrix.Of((_, _) => two.Lambda1));
            yield return (SeesawBlock.Lambda2, FlavourMatrix.Of((_, _) => two.Lambda2));
        }
    }

    // The real part, and the imaginary one unless it is zero. Of a symmetric matrix, the upper triangle.
    private static IEnumerable<OutputBlock> Pair(
        (SeesawBlock Block, FlavourMatrix Values) content, string suffix, double? scale)
    {
        (SeesawBlock block, FlavourMatrix values) = content;
        yield return Part("", z => z.Real);
        if (Part("IM", z => z.Imaginary) is { } imaginary && imaginary.Entries.Exists(entry => entry.Value != 0))
        {
            yield return imaginary;
        }

        OutputBlock Part(string prefix, Func<Complex, double> part)
        {
            string symbol = prefix == "" ? block.Symbol : $"Im {block.Symbol}";
            string comment = $"  # {symbol}{(suffix == "" ? "" : " as input")}";
            OutputBlock output = new(prefix + block.Name + suffix, comment, Columns.Mixing, scale);
            foreach ((int row, int column, int[] indices) in block.Places
                .Where(place => block != SeesawBlock.FifteenYukawa || place.Row <= place.Column)
                .OrderBy(place => string.Concat(place.Indices), StringComparer.Ordinal))
            {
                output.Add(indices, part(values[row, column]), symbol);
            }

            return output;
        }
    }
}
