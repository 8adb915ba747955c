using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>Takes a finished spectrum from the output of any generator (SPhenoInput 3 = 1).</summary>
public static class ExternalSpectrum
{
    /// <summary>
    /// Reads the masses, the mixing in the form of either accord, and the running parameters at the scale nearest to
    /// the stops. Running parameters that the file lacks follow from the masses and mixing at tree level.
    /// </summary>
    /// <exception cref="InputException">The spectrum is incomplete or malformed.</exception>
    public static Spectrum Read(SlhaDocument document)
    {
        ArgumentNullException.ThrowIfNull(document);
        var log = new InputLog(document.Name);
        var switches = new NumberBlock(document, "SPhenoInput", 1, log);
        ForeignSwitches.Remove(switches, Reading.ConventionsOf(switches));
        var flavour = new FlavourReader(document, new NumberBlock(document, "MODSEL", 1, log), switches, log);
        return Read(document, switches, flavour, log);
    }

    internal static Spectrum Read(SlhaDocument document, NumberBlock switches, FlavourReader flavour, InputLog log)
    {
        document = AbsentMasses.Complete(document, log);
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
        FlavourSwitches? mixed = SpectrumSurvey.Switches(document, flavour);
        sm = flavour.WithMixing(sm);
        ExternalMasses file = new(document, masses, log);
        FieldRotation? turn = mixed is null ? null : new(document, log);
        MassBasis basis = turn is null ? file.Read(sm) : new ComplexMasses(document, file, log).Read(sm, turn);
        var higgs = new ExternalHiggs(document, log);
        double alpha = higgs.Alpha();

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
        basis.SetHiggsAngles(alpha, parameters.Couplings.TanBeta);
        SymmetryBreaking.Check(basis, log);
        gravitino = gravitino > 0 ? gravitino : null;
        if (mixed is not { } kinds)
        {
            basis.GluinoMass = Math.CopySign(basis.GluinoMass, parameters.Soft.M3);
            RestoreNeutralinoSigns(basis, parameters);
            LightSfermions.Mix<double>(basis, parameters, log);
            return new Spectrum(sm, parameters, basis) { GravitinoMass = gravitino };
        }

        parameters = new ComplexParameters(document, running, basis, turn!, log).AddTo(parameters, sm, kinds);
        higgs.Mix(basis);
        log.ThrowIfFaulty();
        basis.Beyond!.Gluino = Complex.Sqrt(parameters.ComplexM3.Unit);
        RestoreNeutralinoPhases(basis, parameters);
        LightSfermions.Mix<Complex>(basis, parameters, log);
        return new Spectrum(sm, parameters, basis) { GravitinoMass = gravitino }
            .WithSwitches(new FlavourSetup(kinds, parameters.Ckm, parameters.Pmns));
    }

    // The same for a file that is complex elsewhere.
    private static void RestoreNeutralinoPhases(MassBasis basis, in RunningParameters p)
    {
        ref Matrix4<Complex> n = ref basis.Beyond!.N;
        for (int k = 0; k < 16; k++)
        {
            if (n[k / 4, k % 4].Imaginary != 0)
            {
                return;
            }
        }

        for (int i = 0; i < 4; i++)
        {
            bool isNegative = TreeMass(p, n[i, 0].Real, n[i, 1].Real, n[i, 2].Real, n[i, 3].Real) < 0;
            for (int j = 0; j < 4 && isNegative; j++)
            {
                n[i, j] *= Complex.ImaginaryOne;
            }
        }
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
            double mass = TreeMass(p, basis.N[i, 0], basis.N[i, 1], basis.N[i, 2], basis.N[i, 3]);
            basis.NeutralinoMass[i] = Math.CopySign(basis.NeutralinoMass[i], mass);
        }
    }

    private static double TreeMass(in RunningParameters p, double bino, double wino, double down, double up)
    {
        double mixed = p.Vev * (p.Couplings.G2 * wino - p.Couplings.GPrime * bino)
            * (p.CosBeta * down - p.SinBeta * up);
        return p.ComplexM1.Real * bino * bino + p.ComplexM2.Real * wino * wino - 2 * p.ComplexMu.Real * down * up
            + mixed;
    }
}
