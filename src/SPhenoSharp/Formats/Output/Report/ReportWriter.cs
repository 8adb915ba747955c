using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>Writes SPheno.out in the layout of the SPheno manual's appendix D.</summary>
internal sealed class ReportWriter(ColumnWriter writer, Spectrum spectrum)
{
    /// <summary>The report's empty line.</summary>
    public const string Blank = "  ";

    public static string Write(SPhenoRun run)
    {
        ColumnWriter writer = Start(run.WrittenWarnings(withPlace: false).Select(warning => "Warning: " + warning));
        if (!run.Succeeded)
        {
            return writer.Text(" Error: ").Line(run.Error).ToString();
        }

        var report = new ReportWriter(writer, run.Spectrum);
        report.WriteModel(run.Input.Entries);
        report.WriteParameters(run.Spectrum.Parameters);
        if (run.Spectrum.Basis.Beyond is null)
        {
            report.WriteFermions(run.Spectrum.Basis);
            report.WriteScalars(run.Spectrum.Basis);
        }
        else
        {
            var mixed = new ReportMixing(writer, run.Spectrum);
            mixed.WriteParameters();
            mixed.WriteFermions();
            mixed.WriteScalars();
        }

        writer.Line(" Low energy constraints ");
        report.WriteFraction("  10^4 Br(b -> s gamma) :", 1e4 * run.LowEnergy.BToSGamma);
        report.WriteFraction("  Delta(a_mu)           :", 2 * run.LowEnergy.MuonAnomaly);
        report.WriteFraction("  Delta(rho)            :", run.LowEnergy.DeltaRhoSfermions);
        writer.Line("  Delta(a_mu) is g-2, that is twice a_mu. Delta(rho) is the sfermions' part.").Line(Blank);
        if (run.Input.WriteDecays)
        {
            ReportDecays.Write(writer, run);
        }

        for (int i = 0; run.Input.WriteCrossSections && i < run.Input.Colliders.Count; i++)
        {
            ReportCrossSections.Write(writer, run, i);
        }

        return writer.ToString();
    }

    /// <summary>The report of a run that could not start.</summary>
    public static string Failure(IEnumerable<string> errors) =>
        Start(errors.Select(error => "Error: " + error)).ToString();

    private static ColumnWriter Start(IEnumerable<string> messages)
    {
        ColumnWriter writer = new ColumnWriter().Line("SPheno output file")
            .Line($"Version {SlhaWriter.Version} ,  created by {SlhaWriter.Program}").Line(Blank);
        foreach (string message in messages)
        {
            writer.Text(" ").Line(message).Line(Blank);
        }

        return writer;
    }

    // As Fortran's list-directed output prints them.
    private ColumnWriter Numbers(params ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            bool isFixed = Math.Abs(value) is 0 or (>= 0.1 and < 100);
            _ = isFixed ? writer.Fixed(value, 21, 16) : writer.Scientific(value, 25, 16);
        }

        return writer.Line();
    }

    // E16.7, which puts the point before the first digit.
    private void WriteFraction(string label, double value)
    {
        // As in the SLHA output, what the input leaves undefined is absent.
        if (!double.IsFinite(value))
        {
            return;
        }

        string digits = new ColumnWriter().Scientific(10 * Math.Abs(value), 0, 6).ToString();
        writer.Text(label).Text(value < 0 ? "  -0." : "   0.").Line(digits.Remove(1, 1));
    }

    private void WriteModel(ModelEntries? model)
    {
        if (model is null)
        {
            return;
        }

        int number = model.Form.Number;
        bool isGeneral = number == ModelForm.Sugra && !model.Minimal.ContainsKey(1);
        writer.Text($" {(isGeneral ? "Sugra" : model.Form.Keyword)} input");
        _ = spectrum.HighScaleParameters is { } high
            ? Labelled(number == ModelForm.Gauge ? " at the messenger scale" : " at the GUT scale", high.Scale)
            : writer.Line();
        foreach (ModelParameter p in model.Form.Parameters.OrderBy(p => p.Name is not ("M_1/2" or "M_3/2")))
        {
            WriteInput(p.Name, model.Minimal, p.Key);
            WriteInput("Im " + p.Name, model.ImaginaryMinimal, p.Key);
        }

        foreach (int key in model.Extended.Keys.Order())
        {
            WriteInput(SoftKeys.Name(key) ?? MirageReader.Name(key) ?? $"EXTPAR {key}", model.Extended, key);
        }

        foreach (int key in model.ImaginaryExtended.Keys.Order())
        {
            WriteInput("Im " + SoftKeys.Name(key), model.ImaginaryExtended, key);
        }

        if (model.Neutrinos is { } neutrinos)
        {
            Labelled(" m_nu_R    : ", neutrinos.Mass);
            Generations("m_nu_i", neutrinos.LightMasses);
        }

        if (!model.Extended.ContainsKey(25))
        {
            WriteInput("tan(beta) at m_Z", model.Minimal, ModelForm.TanBetaKey);
        }

        WriteInput("phase(mu)", model.Minimal, ModelForm.SignMuKey);
        WriteInput("Im phase(mu)", model.ImaginaryMinimal, ModelForm.SignMuKey);
        writer.Line(Blank);
    }

    private void WriteInput(string name, Dictionary<int, double> values, int key)
    {
        if (values.TryGetValue(key, out double value))
        {
            Labelled($" {name,-9} : ", value);
        }
    }

    private ColumnWriter Labelled(string label, params ReadOnlySpan<double> values)
    {
        writer.Text(label);
        return Numbers(values);
    }

    private void WriteParameters(in RunningParameters p)
    {
        Labelled(" Parameters at the scale ", p.Scale).Line(Blank);
        var gauge = new Triple(p.Couplings.GPrime, p.Couplings.G2, p.Couplings.G3);
        Couplings("        g'             g             g_3", gauge);
        Couplings("       Y_e            Y_mu          Y_tau", p.Couplings.Ye);
        Couplings("       Y_u            Y_c            Y_t", p.Couplings.Yu);
        Couplings("       Y_d            Y_s            Y_b", p.Couplings.Yd);
        Labelled(" Gaugino mass parameters\n", p.ComplexM1.Real, p.ComplexM2.Real, p.ComplexM3.Real).Line(Blank);
        Labelled(" mu, B\n", p.ComplexMu.Real, p.BMu).Line(Blank).Line(" Slepton mass parameters");
        Generations("A_l", p.Soft.Ae);
        Generations("M2_E", p.Soft.ME2);
        Generations("M2_L", p.Soft.ML2).Line(Blank).Line(" Squark mass parameters");
        Generations("A_d", p.Soft.Ad);
        Generations("A_u", p.Soft.Au);
        Generations("M2_D", p.Soft.MD2);
        Generations("M2_U", p.Soft.MU2);
        Generations("M2_Q", p.Soft.MQ2).Line(Blank);
        Labelled(" Higgs mass parameters\n", p.Soft.MHd2, p.Soft.MHu2).Line(Blank);

        void Couplings(string names, Triple g) =>
            writer.Line(names).Scientific(g.First, 16).Scientific(g.Second, 16).Scientific(g.Third, 16)
                .Line().Line(Blank);
    }

    private ColumnWriter Generations(string name, Triple values) =>
        Labelled($" {name}\n", values.First, values.Second, values.Third);

    private void WriteFermions(MassBasis basis)
    {
        writer.Line(" Masses and mixing matrices");
        Labelled(" Gluino : ", Math.Abs(basis.GluinoMass), Math.Sign(basis.GluinoMass)).Line(Blank);
        Labelled(" Charginos\n", basis.CharginoMass[0], basis.CharginoMass[1]);
        WriteMatrix("   U", basis.U);
        WriteMatrix("   V", basis.V).Line(Blank);
        Labelled(" Neutralinos\n", [.. Pdg.Neutralinos.ToArray().Select(spectrum.Mass)]).Line("   N");
        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                // The masses are positive here, so the row of a negative eigenvalue is imaginary.
                bool isReal = basis.NeutralinoMass[i] >= 0;
                writer.Integer(i + 1, 5).Integer(j + 1, 4).Text("  (")
                    .Fixed(isReal ? basis.N[i, j] : 0, 16, 5).Text(",")
                    .Fixed(isReal ? 0 : basis.N[i, j], 16, 5).Line(")");
            }
        }

        writer.Line(Blank);
        if (spectrum.GravitinoMass is { } gravitino)
        {
            Labelled(" Gravitino : ", gravitino).Line(Blank);
        }
    }

    private void WriteScalars(MassBasis basis)
    {
        for (int g = 0; g < 3; g++)
        {
            var f = new Flavour(FermionKind.Neutrino, g);
            Labelled($" {ReportNames.Family(f) + " mass",-18} : ", basis.SfermionMass(f, 0));
        }

        writer.Line(Blank);
        foreach (FermionKind kind in (ReadOnlySpan<FermionKind>)[FermionKind.Lepton, FermionKind.Up, FermionKind.Down])
        {
            for (int g = 0; g < 3; g++)
            {
                var f = new Flavour(kind, g);
                int light = basis.LighterSfermion(f), heavy = 1 - light;
                Matrix2 r = basis.SfermionMixing[f];
                writer.Line($" {ReportNames.Family(f)} masses");
                Numbers(basis.SfermionMass(f, light), basis.SfermionMass(f, heavy));
                r = new Matrix2(r[light, 0], r[light, 1], r[heavy, 0], r[heavy, 1]);
                WriteMatrix("  R_" + ParticleNames.Fermion(f), r).Line(Blank);
            }
        }

        Matrix2 s = basis.ScalarMixing;
        Labelled(" m_A0, m_H+\n", spectrum.Mass(Pdg.Pseudoscalar), spectrum.Mass(Pdg.ChargedHiggs)).Line(Blank);
        Labelled(" m_h0, m_H0\n", spectrum.Mass(Pdg.LightHiggs), spectrum.Mass(Pdg.HeavyHiggs));
        WriteMatrix("  R_S0", s with { M10 = -s.M10, M11 = -s.M11 }).Line(Blank).Line(Blank);
    }

    private ColumnWriter WriteMatrix(string name, Matrix2 m) => writer.Line(name)
        .Fixed(m.M00, 17, 5).Fixed(m.M01, 16, 5).Line().Fixed(m.M10, 17, 5).Fixed(m.M11, 16, 5).Line();
}
