using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The part of the input's echo that only points with phases or generation mixing have.</summary>
internal static class FlavourBlocks
{
    /// <summary>Adds the switches to Block MODSEL.</summary>
    public static void Select(OutputBlock modsel, FlavourSwitches switches, ModelEntries model)
    {
        if (switches.Cp != CpViolation.None)
        {
            string phases = switches.Cp == CpViolation.All ? "all phases" : "the CKM phase";
            modsel.Add(FlavourReader.CpKey, (int)switches.Cp, "CP violation by " + phases);
        }

        if (switches.Mixing)
        {
            int value = model.Mixing > 0 ? model.Mixing : FlavourReader.AllMixing;
            modsel.Add(FlavourReader.MixingKey, value, "flavour violation, of squarks and of sleptons");
        }
    }

    public static IEnumerable<OutputBlock> ImaginaryMinimal(ModelEntries model) => Imaginary(
        "IMMINPAR",
        model.ImaginaryMinimal,
        key => Array.Find(model.Form.Parameters, p => p.Key == key)?.Comment ?? "sin(phase_mu)");

    public static IEnumerable<OutputBlock> ImaginaryExtended(ModelEntries model) =>
        Imaginary("IMEXTPAR", model.ImaginaryExtended, key => SoftKeys.Name(key) ?? "as in the input");

    public static IEnumerable<OutputBlock> Measured(StandardModelInputs sm)
    {
        yield return new OutputBlock("VCKMIN", "  # CKM matrix, Wolfenstein parameterization", Columns.Wide)
            .Add(1, sm.Ckm.Lambda, "lambda").Add(2, sm.Ckm.A, "A")
            .Add(3, sm.Ckm.RhoBar, "rho bar").Add(4, sm.Ckm.EtaBar, "eta bar");
        if (sm.Pmns != new PmnsInputs())
        {
            yield return new OutputBlock("UPMNSIN", "  # PMNS matrix, in radians", Columns.Wide)
                .Add(1, sm.Pmns.Theta12, "theta_12").Add(2, sm.Pmns.Theta23, "theta_23")
                .Add(3, sm.Pmns.Theta13, "theta_13").Add(4, sm.Pmns.Delta, "delta")
                .Add(5, sm.Pmns.Alpha1, "alpha_1").Add(6, sm.Pmns.Alpha2, "alpha_2");
        }
    }

    private static OutputBlock[] Imaginary(string name, Dictionary<int, double> values, Func<int, string> remark)
    {
        if (values.Count == 0)
        {
            return [];
        }

        var block = new OutputBlock(name, "  # imaginary parts of input parameters", Columns.Input);
        foreach (int key in values.Keys.Order())
        {
            block.Add(key, values[key], remark(key));
        }

        return [block];
    }
}
