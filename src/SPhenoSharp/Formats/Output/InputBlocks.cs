using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>The blocks in which the output repeats the input, so that a spectrum can serve as input again.</summary>
internal static class InputBlocks
{
    /// <summary>All blocks from SPhenoINFO to SMINPUTS. Without a spectrum, those that need none.</summary>
    public static List<OutputBlock> Of(RunInput input, Spectrum? spectrum)
    {
        if ((input.Entries ?? (spectrum is null ? null : ModelEntries.Describe(spectrum))) is not { } model)
        {
            return [];
        }

        List<OutputBlock> blocks = input.Model is null ? [] : [Information(input.Solver, spectrum)];
        FlavourSwitches switches = spectrum?.Switches ?? input.Model?.Flavour ?? default;
        blocks.AddRange(Selection(input, model, switches), Minimal(input, model, spectrum));
        blocks.AddRange(FlavourBlocks.ImaginaryMinimal(model));

        // Pythia keeps the first of repeated blocks, and would take sin²θ_W from the couplings at M_GUT. So the form
        // for event generators has each block once.
        if (spectrum?.HighScaleParameters is { } high && model.Form.Number != ModelForm.Anomaly && !input.Slha2)
        {
            blocks.AddRange(ParameterBlocks.AtHighScale(high, model.Form.Number == ModelForm.Gauge, switches));
        }

        blocks.AddRange([.. Extended(model), .. SeesawBlocks.Of(model, spectrum)]);
        if (spectrum is not null)
        {
            blocks.Add(Measured(spectrum.StandardModel, spectrum.Qcd, SeesawBlocks.GivenLightMasses(model)));
            blocks.AddRange(switches == default ? [] : FlavourBlocks.Measured(spectrum.StandardModel));
        }

        return blocks;
    }

    /// <summary>The switches that change the spectrum or its widths, if any differs from its default.</summary>
    public static OutputBlock? Switches(RunInput input)
    {
        SolverOptions options = input.Solver, usual = new();
        bool twoScale = options.Matching == MatchingScheme.TwoScale;
        bool weakScale = options.Matching == MatchingScheme.WeakScale;
        bool byFlavour = (input.Model?.Flavour ?? input.Spectrum!.Switches) is { Mixing: true, NumberByFlavour: true };
        var block = new OutputBlock(
            "SPhenoInput", "  # switches that differ from the defaults", Columns.Input with { IsInteger = true });
        Add(4, byFlavour, 1, "sfermions numbered by flavour");
        if (input.Model is null)
        {
            return byFlavour ? block : null;
        }

        Add(7, !options.TwoLoopHiggs, 1, "one-loop Higgs masses");
        Add(10, options.ScaleFromPoleMasses == true && !weakScale, 1, "M_EWSB from pole masses");
        Add(10, options.ScaleFromPoleMasses == false && !twoScale, 0, "M_EWSB from running masses");
        Add(31, options.GutScale is not null, options.GutScale, "M_GUT");
        Add(32, options.StrictUnification, 1, "strict unification");
        Add(33, options.EwsbScale is not null, options.EwsbScale, "M_EWSB");
        Add(34, options.Precision != usual.Precision, options.Precision, "precision");
        Add(38, options.RgeLoops < (weakScale ? 2 : 3), options.RgeLoops, "loop order of the RGEs");
        Add(49, twoScale, 0, "two-scale matching");
        Add(49, weakScale, 1, "weak-scale matching");
        Add(55, options.TreeLevel, 0, "tree-level masses");
        Add(70, options.Momenta == PoleMomenta.Iterated, 1, "self-energies at the pole masses");
        Add(70, options.Momenta == PoleMomenta.Running, 0, "self-energies at the running masses");
        Add(204, options.FortranGluinoSign, 1, "wrong sign in the gluino mass, as in Fortran SPheno");
        Add(205, input.Decays.QcdCorrections, 1, "QCD corrections to sparticle decays");
        Add(206, options.TwoLoopAnomalyMediation == true, 1, "anomaly mediation at two loops");
        Add(206, options.TwoLoopAnomalyMediation == false, 0, "anomaly mediation at one loop");
        Add(208, !input.Decays.SquarksToSquarks, 0, "squark -> squark f f' only for narrow squarks");
        return block.Entries.Count > 0 ? block : null;

        void Add(int key, bool differs, double? value, string comment)
        {
            if (differs)
            {
                block.Add(key, value.GetValueOrDefault(), comment);
            }
        }
    }

    /// <summary>The scheme in words, given <see cref="Spectrum.TwoScaleShare"/>.</summary>
    public static string SchemeName(double twoScaleShare) => twoScaleShare switch
    {
        0 => "weak-scale matching",
        1 => "two-scale matching",
        _ => "between two-scale (0) and weak-scale matching (1)",
    };

    private static OutputBlock Information(SolverOptions options, Spectrum? spectrum)
    {
        double? share = spectrum?.TwoScaleShare;
        bool twoScale = share > 0 || options.Matching == MatchingScheme.TwoScale;
        int loops = Math.Min(options.RgeLoops, twoScale ? 3 : 2);
        var block = new OutputBlock("SPhenoINFO", "     # SPheno specific information", new Columns(5, 7, 9, true));
        block.Add(1, loops, loops == 3 ? "using 2-loop SUSY RGEs + 3-loop SM RGEs" : $"using {loops}-loop RGEs");
        if (!twoScale)
        {
            block.Add(2, 1, "using running masses for boundary conditions at mZ");
        }

        return share is { } weight ? block.Add(49, 1 - weight, SchemeName(weight)) : block;
    }

    private static OutputBlock Selection(RunInput input, ModelEntries model, FlavourSwitches switches)
    {
        var block = new OutputBlock("MODSEL", "  # Model selection", Columns.Selection);
        block.Add(1, model.Form.Number, model.Form.Comment);
        if (model.Neutrinos is not null)
        {
            block.Add(3, SeesawReader.OneScale, "right-handed neutrinos");
        }
        else if (model.Seesaw is { } seesaw)
        {
            (int value, string comment) = SeesawBlocks.Selection(seesaw);
            block.Add(3, value, comment);
        }

        FlavourBlocks.Select(block, switches, model);
        if (input.OutputScaleCount > 0)
        {
            block.Add(11, input.OutputScaleCount, "number of output scales");
        }

        return input.LargestOutputScale is { } scale ? block.Add(12, scale, "largest output scale") : block;
    }

    private static OutputBlock Minimal(RunInput input, ModelEntries model, Spectrum? spectrum)
    {
        bool isSugra = model.Form.Number == ModelForm.Sugra;
        var block = new OutputBlock("MINPAR", "  # Input parameters", Columns.Input) { Below = isSugra ? "#" : null };
        var values = new Dictionary<int, double>(model.Minimal);
        if (spectrum is not null && model.Extended.TryGetValue(25, out double tanBeta))
        {
            values[ModelForm.SignMuKey] = spectrum.Parameters.Beyond is null
                ? Math.Sign(spectrum.Parameters.Mu)
                : values.GetValueOrDefault(ModelForm.SignMuKey, Math.Cos(spectrum.Parameters.ComplexMu.Phase));
            values[ModelForm.TanBetaKey] = input.Model is not null && !input.Solver.TreeLevel
                ? spectrum.ParametersAt(spectrum.StandardModel.ZMass).Couplings.TanBeta
                : values.GetValueOrDefault(ModelForm.TanBetaKey, tanBeta);
        }

        for (int key = 1; key <= ModelForm.LargestKey; key++)
        {
            // Of our own keys, those that are zero say nothing.
            ModelParameter? parameter = Array.Find(model.Form.Parameters, p => p.Key == key);
            string? comment = key == ModelForm.TanBetaKey ? "tanb at m_Z"
                : key == ModelForm.SignMuKey ? isSugra ? "cos(phase_mu)" : "Sign(mu)"
                : parameter?.Comment;
            if ((values.TryGetValue(key, out double given) ? given : parameter?.Default) is { } value
                && comment is not null && !(value == 0 && parameter?.Default == 0))
            {
                block.Add(key, value, comment);
            }
        }

        return block;
    }

    private static IEnumerable<OutputBlock> Extended(ModelEntries model)
    {
        var extended = new OutputBlock("EXTPAR", "  # non-universal input parameters", Columns.Input);
        foreach (int key in model.Extended.Keys.Order())
        {
            extended.Add(key, model.Extended[key], SoftKeys.Name(key) ?? MirageReader.Name(key) ?? "as in the input");
        }

        if (extended.Entries.Count > 0)
        {
            yield return extended;
        }

        foreach (OutputBlock imaginary in FlavourBlocks.ImaginaryExtended(model))
        {
            yield return imaginary;
        }

        if (model.Scales.Count > 0)
        {
            var scales = new OutputBlock("QEXTPAR", "  # scales of single input parameters", Columns.Input);
            foreach (int key in model.Scales.Keys.Order())
            {
                scales.Add(key, model.Scales[key], $"scale of {SoftKeys.Name(key)}");
            }

            yield return scales;
        }

        if (model.BMu is { } bMu)
        {
            yield return new OutputBlock("HMIXIN", "  # Higgs parameters as input", Columns.Input)
                .Add(HiggsSectorReader.BMuKey, bMu, "B mu");
        }

        foreach ((string name, double?[] values) in model.Matrices)
        {
            var block = new OutputBlock(name, "  # soft terms as input", Columns.Yukawa);
            foreach (int k in Enumerable.Range(0, 9).Where(k => values[k] is not null))
            {
                (int i, int j) = (k / 3 + 1, k % 3 + 1);
                block.Add([i, j], values[k].GetValueOrDefault(), i == j ? $"generation {i}" : $"generations {i}, {j}");
            }

            yield return block;
        }

        if (model.Neutrinos is { Mass: double mass })
        {
            yield return new OutputBlock("MNURNURIN", "  # right-handed neutrino masses", Columns.Yukawa)
                .Add([1, 1], mass, "m_nu_R1").Add([2, 2], mass, "m_nu_R2").Add([3, 3], mass, "m_nu_R3");
        }
    }

    private static OutputBlock Measured(StandardModelInputs sm, QcdRunning qcd, Triple neutrinos)
    {
        return new OutputBlock("SMINPUTS", "  # SM parameters", Columns.Wide)
            .Add(1, qcd.InverseAlphaAtZ, "alpha_em^-1(MZ)^MSbar")
            .Add(2, sm.FermiConstant, "G_mu [GeV^-2]")
            .Add(3, sm.AlphaS, "alpha_s(MZ)^MSbar")
            .Add(4, sm.ZMass, "m_Z(pole)")
            .Add(5, sm.BottomMass, "m_b(m_b), MSbar")
            .Add(6, sm.TopMass, "m_t(pole)")
            .Add(7, sm.TauMass, "m_tau(pole)")
            .Add(8, neutrinos.Third, "m_nu_3")
            .Add(11, sm.ElectronMass, "m_e(pole)")
            .Add(12, neutrinos.First, "m_nu_1")
            .Add(13, sm.MuonMass, "m_muon(pole)")
            .Add(14, neutrinos.Second, "m_nu_2")
            .Add(21, AtTwoGeV(sm.DownMass, 1), "m_d(2 GeV), MSbar")
            .Add(22, AtTwoGeV(sm.UpMass, 2), "m_u(2 GeV), MSbar")
            .Add(23, AtTwoGeV(sm.StrangeMass, 3), "m_s(2 GeV), MSbar")
            .Add(24, qcd.CharmAtOwnScale, "m_c(m_c), MSbar");

        double AtTwoGeV(RunningMass m, int code) => m.Scale == 2 ? m.Value : qcd.Mass(Flavour.FromCode(code), 2);
    }
}
