using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>Reads Blocks FMASS, FLIFE and FCONST of the Flavour Les Houches Accord, arXiv:1008.0762.</summary>
internal static class HadronReader
{
    private const string Unused = "is not needed by any observable";

    public static HadronicInputs Read(SlhaDocument document, InputLog log)
    {
        if (!document.Blocks.Any(block => block.Name is "FMASS" or "FLIFE" or "FCONST"))
        {
            return HadronicInputs.Default;
        }

        NumberBlock masses = Block("FMASS", 1), lifetimes = Block("FLIFE", 1), constants = Block("FCONST", 2);
        HadronicInputs usual = HadronicInputs.Default;
        HadronicInputs inputs = new()
        {
            B0 = Of(511, 511, usual.B0),
            BPlus = Of(521, 521, usual.BPlus),
            Bs = Of(531, 531, usual.Bs),
            KPlus = Of(321, 321, usual.KPlus),
            K0 = Of(311, 130, usual.K0),
        };

        // Most files give one decay constant for both members of an isospin doublet.
        inputs = inputs with
        {
            B0 = Shared(inputs.B0, 511, inputs.BPlus),
            BPlus = Shared(inputs.BPlus, 521, inputs.B0),
            K0 = Shared(inputs.K0, 311, inputs.KPlus),
        };
        masses.WarnOfUnused(Unused);
        lifetimes.WarnOfUnused(Unused);
        constants.WarnOfUnused(Unused);
        return inputs;

        // A scheme and a scale may follow the value.
        NumberBlock Block(string name, int rank) => new(
            document.Named(name).Select(block => block with
            {
                Lines = [.. block.Lines.Select(line => line with { Words = [.. line.Words.Take(rank + 1)] })],
            }),
            name,
            rank,
            log);

        // A value far from the known one has the wrong unit or the wrong code.
        Meson Of(int code, int decaying, Meson known) => new(
            masses.Value(code, "a mass in GeV", new(0.8 * known.Mass, 1.25 * known.Mass)) ?? known.Mass,
            lifetimes.Value(decaying, "a lifetime in s", Around(known.Lifetime)) ?? known.Lifetime,
            constants.Value(code, 1) is { } f
                ? Around(known.DecayConstant).Check(
                    f, $"{constants.Label(code)} 1 (a decay constant in GeV)", constants.LineOf(code, 1), log)
                : known.DecayConstant);

        Meson Shared(Meson meson, int code, Meson partner) =>
            constants.Has(code, 1) ? meson : meson with { DecayConstant = partner.DecayConstant };
    }

    private static Allowed Around(double value) => new(0.5 * value, 2 * value);
}
