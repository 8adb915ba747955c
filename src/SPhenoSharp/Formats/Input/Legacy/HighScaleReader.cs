namespace SPhenoSharp.Formats;

/// <summary>Reads HighScale.in (the SPheno manual, appendix B.3) into the SLHA entries that mean the same.</summary>
internal sealed class HighScaleReader(ListDirectedReader file, InputLog log)
{
    private static readonly string[] Keywords =
        ["mSugra", "mSugraNuR", "GMSB", "AMSB", "String_OI", "String_OIIa", "String_OIIb", "Sugra", "MSSM", "MSSMtree"];

    private readonly List<SlhaBlock> blocks = [];

    /// <summary>A model's name as the manual spells it; null if the word is none.</summary>
    public static string? Keyword(string? word) =>
        Array.Find(Keywords, keyword => keyword.Equals(word, StringComparison.OrdinalIgnoreCase));

    public List<SlhaBlock> Read()
    {
        string? word = file.Word("the name of the model"), keyword = Keyword(word);
        switch (keyword)
        {
            case null when word is not null:
                log.Fault(file.Line, $"{InputLog.Quote(word)} is not one of the models {string.Join(", ", Keywords)}");
                return blocks;
            case null:
                return blocks;
            case "MSSM" or "MSSMtree":
                ReadLowScale(treeLevel: keyword == "MSSMtree");
                file.Finish();
                return blocks;
            case "mSugra" or "mSugraNuR":
                ReadMinimal(ModelForm.Sugra, [2], [1], [5]);
                break;
            case "GMSB":
                ReadMinimal(ModelForm.Gauge, [1], [2], [5], [7], [8]);
                break;
            case "AMSB":
                ReadMinimal(ModelForm.Anomaly, [2], [1]);
                break;
            case "String_OI":
                ReadMinimal(ModelForm.StringI, [1], [2], [5], [6], [7], [11, 12], [13, 14, 15], [16, 17]);
                break;
            case "Sugra":
                ReadSoftTerms(ModelForm.Sugra);
                break;
            default:
                int set = keyword == "String_OIIa" ? ModelForm.StringIIA : ModelForm.StringIIB;
                ReadMinimal(set, [1], [2], [5], [6], [7]);
                break;
        }

        Add("MINPAR", file.Number("tan(beta)", ModelForm.TanBeta), ModelForm.TanBetaKey);
        Add("MINPAR", file.Number("the sign of mu", Allowed.Sign), ModelForm.SignMuKey);

        // The manual's example with right-handed neutrinos has the plain keyword; a number here tells it apart.
        if (keyword == "mSugraNuR" || keyword == "mSugra" && FortranNumber.TryParse(file.Peek(), out double m) && m > 1)
        {
            ReadNeutrinos();
        }

        if (!file.Switch("the switch for two-loop RGEs"))
        {
            Add("SPHENOINPUT", 1, 38);
        }

        file.Finish();
        return blocks;
    }

    private void Add(string block, double value, params int[] keys) => blocks.Add(new SlhaBlock(
        block,
        new SlhaLine(0, []),
        [new SlhaLine(file.Line, [.. keys.Select(key => FortranNumber.Text(key)), FortranNumber.Text(value)])]));

    private void AddInTurn(string block, int firstKey, double[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            Add(block, values[i], firstKey + i);
        }
    }

    // Each line is a list of consecutive keys of Block MINPAR.
    private void ReadMinimal(int model, params int[][] lines)
    {
        Add("MODSEL", model, 1);
        ModelParameter[] all = ModelForm.Of(model)!.Parameters;
        foreach (int[] keys in lines)
        {
            ModelParameter[] line = Array.FindAll(all, p => keys.Contains(p.Key));
            string names = string.Join(' ', line.Select(p => p.Name));
            AddInTurn("MINPAR", keys[0], file.Numbers(names, keys.Length, line[0].Allowed));
        }
    }

    private void ReadNeutrinos()
    {
        Add("MODSEL", SeesawReader.OneScale, 3);
        Add("MNURNURIN", file.Number("m_nu_R", ModelReader.NeutrinoMass), 1, 1);
        double[] light = file.Numbers("m_nu_i", 3, ModelReader.LightNeutrinoMass);
        Add("SMINPUTS", light[0], 12);
        Add("SMINPUTS", light[1], 14);
        Add("SMINPUTS", light[2], 8);
    }

    private void ReadSoftTerms(int model)
    {
        Add("MODSEL", model, 1);
        foreach ((string name, int key) in (ReadOnlySpan<(string, int)>)
            [("the gaugino masses", 1), ("M_E", 34), ("M_L", 31), ("M_D", 47), ("M_Q", 41), ("M_U", 44)])
        {
            AddInTurn("EXTPAR", key, file.Numbers(name, 3, SoftKeys.Mass));
        }

        if (model == ModelForm.Sugra)
        {
            AddInTurn("EXTPAR", 21, [.. file.Numbers("M_H", 2, SoftKeys.Mass).Select(mass => mass * Math.Abs(mass))]);
        }

        for (int key = 11; key <= 13; key++)
        {
            char letter = SoftKeys.Letter(key);
            double[] a = file.Numbers($"A_{char.ToLowerInvariant(letter)}", 3, SoftKeys.Mass);
            Add("EXTPAR", a[2], key);
            if (a[0] != 0 || a[1] != 0)
            {
                Add($"A{letter}IN", a[0], 1, 1);
                Add($"A{letter}IN", a[1], 2, 2);
            }
        }
    }

    private void ReadLowScale(bool treeLevel)
    {
        ReadSoftTerms(ModelForm.LowScale);
        double[] line = file.Numbers(treeLevel ? "tan(beta)" : "tan(beta) Q", treeLevel ? 1 : 2, Allowed.Any);
        Add("EXTPAR", ModelForm.TanBeta.Check(line[0], "tan(beta)", file.Line, log), 25);
        if (treeLevel)
        {
            Add("SPHENOINPUT", 0, 55);
        }
        else
        {
            Add("EXTPAR", ModelReader.LowScale.Check(line[1], "the scale Q", file.Line, log), 0);
        }

        line = file.Numbers("mu m_A", 2, SoftKeys.Mass);
        double mass = ModelReader.PseudoscalarMass.Check(line[1], "m_A", file.Line, log);
        AddInTurn("EXTPAR", 23, [line[0], mass * mass]);
    }
}
