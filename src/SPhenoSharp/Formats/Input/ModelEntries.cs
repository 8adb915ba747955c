using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>The entries that define a model. The output repeats them, so that it can serve as input again.</summary>
/// <param name="Form">The value of MODSEL 1.</param>
internal sealed record ModelEntries(ModelForm Form)
{
    /// <summary>The entries of Block MINPAR that count, by key.</summary>
    public Dictionary<int, double> Minimal { get; } = [];

    /// <summary>The entries of Block EXTPAR that count, by key.</summary>
    public Dictionary<int, double> Extended { get; } = [];

    /// <summary>The entries of Block IMMINPAR that count, by key.</summary>
    public Dictionary<int, double> ImaginaryMinimal { get; } = [];

    /// <summary>The entries of Block IMEXTPAR that count, by key.</summary>
    public Dictionary<int, double> ImaginaryExtended { get; } = [];

    /// <summary>The value of MODSEL 6, if the input has one.</summary>
    public int Mixing { get; set; }

    /// <summary>The entries of Block QEXTPAR that count, by key.</summary>
    public Dictionary<int, double> Scales { get; } = [];

    /// <summary>Bμ, if Block HMIXIN gives it.</summary>
    public double? BMu { get; set; }

    /// <summary>The matrix blocks of soft terms, each with its nine entries row by row.</summary>
    public List<(string Name, double?[] Values)> Matrices { get; } = [];

    public RightHandedNeutrinos? Neutrinos { get; set; }

    public Seesaw? Seesaw { get; set; }

    /// <summary>The three complex angles of a fitted seesaw, in the first column.</summary>
    public FlavourMatrix CasasIbarraAngles { get; set; }

    public void AddMatrix(NumberBlock block, bool withMixing) => Matrices.Add((
        block.Name,
        [.. Enumerable.Range(0, 9).Select(k => withMixing || k % 4 == 0 ? block.Value(k / 3 + 1, k % 3 + 1) : null)]));

    /// <summary>What can be read of the model in another generator's spectrum; null for an unknown model.</summary>
    public static ModelEntries? CopyOf(SlhaDocument document)
    {
        if (document.Value("MODSEL.1") is not { } number || ModelForm.Of((int)number) is not { } form)
        {
            return null;
        }

        var entries = new ModelEntries(form);
        var unheard = new InputLog(document.Name);
        Copy(entries.Minimal, "MINPAR");
        Copy(entries.Extended, "EXTPAR");
        Copy(entries.ImaginaryMinimal, "IMMINPAR");
        Copy(entries.ImaginaryExtended, "IMEXTPAR");
        return entries;

        void Copy(Dictionary<int, double> values, string name)
        {
            var block = new NumberBlock(document, name, 1, unheard);
            foreach (Entry entry in block.Entries.Where(e => !double.IsNaN(e.Value)))
            {
                values[entry.Key] = entry.Value;
            }
        }
    }

    /// <summary>Any model as the low-scale MSSM that has its running parameters.</summary>
    public static ModelEntries Describe(Spectrum spectrum)
    {
        RunningParameters p = spectrum.Parameters;
        var entries = new ModelEntries(ModelForm.Of(ModelForm.LowScale)!);
        foreach (int key in (int[])[.. SoftKeys.Gauginos, .. SoftKeys.Sfermions])
        {
            entries.Extended[key] = SoftKeys.Value(p.Soft, key);
        }

        for (int key = 11; key <= 13; key++)
        {
            entries.Extended[key] = p.A(new Flavour(SoftKeys.Kind(key), 2));
        }

        entries.Extended[0] = p.Scale;
        entries.Extended[23] = p.Mu;
        entries.Extended[24] = p.PseudoscalarMassSquared;
        entries.Extended[25] = p.Couplings.TanBeta;
        if (p.Beyond is not null)
        {
            entries.DescribeComplex(p, spectrum.Switches);
        }

        return entries;
    }

    private void DescribeComplex(in RunningParameters p, FlavourSwitches switches)
    {
        // The CKM phase reaches the soft terms by the running, and as input they then need MODSEL 5 = 2.
        bool hasPhases = switches.Cp != CpViolation.None;
        (int, Complex)[] masses = [(1, p.ComplexM1), (2, p.ComplexM2), (3, p.ComplexM3), (23, p.ComplexMu)];
        foreach ((int key, Complex value) in masses)
        {
            Extended[key] = value.Real;
            if (switches.Cp == CpViolation.All)
            {
                ImaginaryExtended[key] = value.Imaginary;
            }
        }

        foreach (int key in (int[])[11, 12, 13, .. SoftKeys.Sfermions])
        {
            Extended.Remove(key);
        }

        foreach ((string name, FlavourMatrix matrix) in SoftKeys.Matrices(p))
        {
            bool isMass = name[0] == 'M';
            Matrices.Add((name + "IN", Values((i, j) => isMass && j < i ? null : matrix[i, j].Real)));
            if (hasPhases && (switches.Mixing || !isMass))
            {
                Matrices.Add(($"IM{name}IN", Values((i, j) => isMass && j <= i ? null : matrix[i, j].Imaginary)));
            }
        }

        double?[] Values(Func<int, int, double?> entry) =>
            [.. Enumerable.Range(0, 9).Select(k => switches.Mixing || k % 4 == 0 ? entry(k / 3, k % 3) : null)];
    }
}
