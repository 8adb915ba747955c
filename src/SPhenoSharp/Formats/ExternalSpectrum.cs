using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>Takes a finished spectrum from the output of any generator (SPhenoInput 3 = 1).</summary>
public static class ExternalSpectrum
{
    /// <summary>
    /// Reads the masses, the mixing in the form of either accord, and the running parameters at the scale nearest to
    /// the stops. Running parameters that the file lacks follow from the masses and mixing at tree level.
    /// </summary>
    /// <exception cref="InputException">The spectrum is incomplete, or violates flavour or CP.</exception>
    public static Spectrum Read(SlhaDocument document)
    {
        ArgumentNullException.ThrowIfNull(document);
        var log = new InputLog(document.Name);
        return Read(document, new NumberBlock(document, "SPhenoInput", 1, log), log);
    }

    internal static Spectrum Read(SlhaDocument document, NumberBlock switches, InputLog log)
    {
        var masses = new NumberBlock(document, "MASS", 1, log);
        if (masses.Entries.Count == 0)
        {
            log.Fault(masses.Line, "the spectrum is to come from this file, but it has no Block MASS");
            log.ThrowIfFaulty();
        }

        var defaults = new StandardModelInputs();
        defaults = defaults with
        {
            ZMass = masses.Value(Pdg.Z, "m_Z", StandardModelReader.ZMass) ?? defaults.ZMass,
            TopMass = masses.Value(Pdg.Top, "m_t", StandardModelReader.TopMass) ?? defaults.TopMass,
        };
        StandardModelInputs sm = StandardModelReader.Read(new(document, "SMINPUTS", 1, log), switches, defaults);
        MassBasis basis = ExternalMasses.Read(document, masses, sm, log);
        double alpha = new NumberBlock(document, "ALPHA", 0, log).Value(0) ?? double.NaN;
        double? gravitino = masses.Value(Pdg.Gravitino, "the gravitino mass", new Allowed(0, 1e19));
        var running = new ExternalParameters(document, basis, sm, log);
        RunningParameters parameters = running.Read();
        if (double.IsNaN(alpha) && !document.Named("ALPHA").Any(block => block.Lines.Count > 0))
        {
            log.Fault(0, "the spectrum needs Block ALPHA");
        }

        log.ThrowIfFaulty();
        basis.SetHiggsAngles(Math.Atan(Math.Tan(alpha)), parameters.Couplings.TanBeta);
        basis.GluinoMass = Math.CopySign(basis.GluinoMass, parameters.Soft.M3);
        RestoreNeutralinoSigns(basis, parameters);
        MixLightSfermions(basis, parameters, log);
        return new Spectrum(sm, parameters, basis) { GravitinoMass = gravitino > 0 ? gravitino : null };
    }

    // A real N cannot make all four masses positive. Where a generator prints them so, the mass matrix has the signs.
    private static void RestoreNeutralinoSigns(MassBasis basis, in RunningParameters p)
    {
        if (((ReadOnlySpan<double>)basis.NeutralinoMass).ToArray().Any(mass => mass < 0))
        {
            return;
        }

        for (int i = 0; i < 4; i++)
        {
            double bino = basis.N[i, 0], wino = basis.N[i, 1], down = basis.N[i, 2], up = basis.N[i, 3];
            double mixed = p.Vev * (p.Couplings.G2 * wino - p.Couplings.GPrime * bino)
                * (p.CosBeta * down - p.SinBeta * up);
            double mass = p.Soft.M1 * bino * bino + p.Soft.M2 * wino * wino - 2 * p.Mu * down * up + mixed;
            basis.NeutralinoMass[i] = Math.CopySign(basis.NeutralinoMass[i], mass);
        }
    }

    // The first accord has no mixing for the first two generations, but g-2 and some decays depend on it:
    // sin 2θ = 2 m_f (A - μ tan β) / (m_L² - m_R²), with cot β for up-type squarks.
    private static void MixLightSfermions(MassBasis basis, in RunningParameters p, InputLog log)
    {
        foreach (Flavour f in Flavour.All)
        {
            if (f.Generation == 2 || f.Sfermions == 1 || basis.SfermionMixing[f] != Matrix2.Identity)
            {
                continue;
            }

            double splitting = basis.SfermionMass2[f][0] - basis.SfermionMass2[f][1];
            double offDiagonal = TreeMasses.Sfermions(p, f).M01;
            double sine = offDiagonal == 0 ? 0 : 2 * offDiagonal / splitting;
            if (f == Flavour.Muon && Math.Abs(sine) > 1.2)
            {
                log.Warn(
                    0,
                    "the two smuon masses are closer than their mixing allows, so the muon's g-2 is not reliable",
                    WarningKind.Unreliable);
            }

            (double sin, double cos) = Math.SinCos(0.5 * Math.Asin(Math.Clamp(sine, -1, 1)));
            basis.SfermionMixing[f] = Matrix2.Rotation(cos, sin);
        }
    }
}
