using SPhenoSharp.Formats;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>A physicist's name for an entry. A name whose key depends on the model has several of these.</summary>
/// <param name="Name">The name.</param>
/// <param name="Input">The key that it sets; null if it is no input.</param>
/// <param name="Output">The key that it reads.</param>
/// <param name="Models">The values of MODSEL 1 under which this holds; none for all.</param>
internal sealed record ShortName(string Name, string? Input, string Output, params int[] Models)
{
    public static IReadOnlyList<ShortName> All { get; } =
    [
        Given("m0", "MINPAR.1", ModelForm.Sugra, ModelForm.Anomaly),
        Given("m12", "MINPAR.2", ModelForm.Sugra),
        Given("A0", "MINPAR.5", ModelForm.Sugra),
        Given("A0", "MINPAR.8", ModelForm.Gauge),
        Given("Lambda", "MINPAR.1", ModelForm.Gauge),
        Given("Mmess", "MINPAR.2", ModelForm.Gauge),
        Given("N5", "MINPAR.5", ModelForm.Gauge),
        Given("cgrav", "MINPAR.6", ModelForm.Gauge),
        Given("m32", "MINPAR.2", ModelForm.Anomaly),
        Given("m32", "EXTPAR.210", ModelForm.Mirage),
        Given("m32", "MINPAR.1", ModelForm.StringI, ModelForm.StringIIA, ModelForm.StringIIB),
        Given("tanb", "MINPAR.3") with { Instead = "EXTPAR.25" }, Given("signmu", "MINPAR.4"),
        Given("alphas", "SMINPUTS.3"), Given("mb", "SMINPUTS.5"), Given("mt", "SMINPUTS.6"),
        new("mu", "EXTPAR.23", "HMIX.1"), new("mA", "EXTPAR.26", "MASS.36"), new("mHp", "EXTPAR.27", "MASS.37"),
        new("At", "EXTPAR.11", "AU.3.3"), new("Ab", "EXTPAR.12", "AD.3.3"), new("Atau", "EXTPAR.13", "AE.3.3"),
        Soft("M1", 1), Soft("M2", 2), Soft("M3", 3), Soft("mHd2", 21), Soft("mHu2", 22),
        Soft("mL1", 31), Soft("mL2", 32), Soft("mL3", 33), Soft("mE1", 34), Soft("mE2", 35), Soft("mE3", 36),
        Soft("mQ1", 41), Soft("mQ2", 42), Soft("mQ3", 43), Soft("mU1", 44), Soft("mU2", 45), Soft("mU3", 46),
        Soft("mD1", 47), Soft("mD2", 48), Soft("mD3", 49),
        Mass("mW", Pdg.W), Mass("mh", Pdg.LightHiggs), Mass("mH", 35),
        Mass("mgluino", Pdg.Gluino), Mass("mgravitino", Pdg.Gravitino),
        Mass("mchi1", 1000022), Mass("mchi2", 1000023), Mass("mchi3", 1000025), Mass("mchi4", 1000035),
        Mass("mcha1", 1000024), Mass("mcha2", 1000037),
        Mass("mstop1", 1000006), Mass("mstop2", 2000006), Mass("msbottom1", 1000005), Mass("msbottom2", 2000005),
        Mass("mstau1", 1000015), Mass("mstau2", 2000015), Mass("msnutau", 1000016), Mass("msnue", 1000012),
        Mass("mseL", 1000011), Mass("mseR", 2000011), Mass("msmuL", 1000013), Mass("msmuR", 2000013),
        Mass("msuL", 1000002), Mass("msuR", 2000002), Mass("msdL", 1000001), Mass("msdR", 2000001),
        .. Observable.All.Select(o => new ShortName(o.Name, null, $"{Observable.Block}.{Cells.Integer(o.Key)}")),
    ];

    /// <summary>The key that takes the place of both others where the input has it.</summary>
    public string? Instead { get; init; }

    /// <summary>Whether it reads a mass. Unlike its key, a name gives that without a sign.</summary>
    public bool IsMass => Output.StartsWith("MASS.", StringComparison.Ordinal);

    /// <summary>The meanings of a text; none if it is no name. Case counts only where it must, as in mh.</summary>
    public static ShortName[] Find(string text)
    {
        ShortName[] alike = [.. All.Where(name => name.Name.Equals(text, StringComparison.OrdinalIgnoreCase))];
        return Array.TrueForAll(alike, name => name.Name == alike[0].Name)
            ? alike
            : Array.FindAll(alike, name => name.Name == text);
    }

    /// <summary>Says that a name means nothing under a value of MODSEL 1.</summary>
    public static string NotInModel(string name, int model) =>
        $"the {ModelForm.Of(model)?.Comment ?? "model"} has no {name}";

    /// <summary>Whether it holds under a value of MODSEL 1.</summary>
    public bool HoldsIn(int model) => Models.Length == 0 || Models.Contains(model);

    private static ShortName Given(string name, string key, params int[] models) => new(name, key, key, models);

    private static ShortName Soft(string name, int key) =>
        new(name, "EXTPAR." + Cells.Integer(key), "MSOFT." + Cells.Integer(key));

    private static ShortName Mass(string name, int code) => new(name, null, "MASS." + Cells.Integer(code));
}
