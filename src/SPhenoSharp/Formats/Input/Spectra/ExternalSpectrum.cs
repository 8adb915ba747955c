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
        var switches = new NumberBlock(document, "SPhenoInput", 1, log);
        ForeignSwitches.Remove(switches, Reading.ConventionsOf(switches));
        return Read(document, switches, log);
    }

    internal static Spectrum Read(SlhaDocument document, NumberBlock switches, InputLog log)
    {
        var masses = new NumberBlock(document, "MASS", 1, log);
        if (masses.Entries.Count == 0)
        {
            log.Fault(masses.Line, "the spectrum is to come from this file, but it has no Block MASS");
            log.ThrowIfFaulty();
        }

        StandardModelInputs defaults = StandardModelReader.Defaults(Reading.ConventionsOf(switches));
        defaults = defaults with
        {
            ZMass = masses.Value(Pdg.Z, "m_Z", StandardModelReader.ZMass) ?? defaults.ZMass,
            TopMass = masses.Value(Pdg.Top, "m_t", StandardModelReader.TopMass) ?? defaults.TopMass,
        };
        StandardModelInputs sm = StandardModelReader.Read(new(document, "SMINPUTS", 1, log), switches, defaults, log);
        MassBasis basis = ExternalMasses.Read(document, masses, sm, log);
        double alpha = new NumberBlock(document, "ALPHA", 0, log).Value(0)
            ?? new NumberBlock(document, "FRALPHA", 1, log).Value(1) ?? double.NaN;

        // ISAJET switches the gravitino off with a mass above the Planck scale.
        double? gravitino = masses.Value(Pdg.Gravitino) > 1e19 ? null
            : masses.Value(Pdg.Gravitino, "the gravitino mass", new Allowed(0, 1e19));
        var running = new ExternalParameters(document, basis, sm, log);
        RunningParameters parameters = running.Read();
        if (double.IsNaN(alpha) && !document.Blocks.Any(b => b is { Name: "ALPHA", Lines.Count: > 0 }))
        {
            log.Fault(0, "the spectrum needs Block ALPHA, or FRALPHA 1");
        }

        log.ThrowIfFaulty();
        basis.SetHiggsAngles(Math.Atan(Math.Tan(alpha)), parameters.Couplings.TanBeta);
        basis.GluinoMass = Math.CopySign(basis.GluinoMass, parameters.Soft.M3);
        RestoreNeutralinoSigns(basis, parameters);
        LightSfermions.Mix(basis, parameters, log);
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
}
