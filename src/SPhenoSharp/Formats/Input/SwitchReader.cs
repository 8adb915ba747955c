using SPhenoSharp.Decays;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>Reads Block SPhenoInput's switches at once, so that their faults are logged with all others.</summary>
internal sealed class SwitchReader
{
    private readonly NumberBlock block;
    private readonly InputLog log;
    private readonly bool asSPheno4;
    private readonly SolverOptions solver;
    private readonly DecayOptions decayOptions;
    private readonly List<Collider> colliders = [];
    private readonly double? errorLevel, minimumBranchingRatio;
    private readonly bool? decays, crossSections, verbose, exitCode;
    private double? minimumCrossSection;

    public SwitchReader(NumberBlock block, Conventions conventions, InputLog log)
    {
        (this.block, this.log, asSPheno4) = (block, log, conventions == Conventions.SPheno4);
        errorLevel = block.Value(1, "the error level", ErrorLevels);
        decays = Switch(11, "branching ratios");
        minimumBranchingRatio = block.Value(12, "the smallest branching ratio", new Allowed(0, 1));
        crossSections = Switch(21, "cross sections");
        verbose = block.Value(36) is { } debug ? debug != 0 : null;
        exitCode = Switch(80, "the exit code of a failed point");
        solver = ReadSolverOptions();
        decayOptions = ReadDecayOptions();
        ReadColliders();
        minimumCrossSection = block.Value(26, "the smallest cross section", Threshold) ?? minimumCrossSection;

        // These belong to the readers of the spectrum, of the flavour switches and of the Standard Model.
        block.Accept(3, 4, 40, 41, 42, 51, 52, 61, 62, 63, 64, 65);
        WarnOfUnimplemented();
        block.WarnOfUnused("is unknown");
    }

    public static Allowed ErrorLevels => new(-2, 2, true);

    public static Allowed Energy => new(double.Epsilon, Collider.HighestEnergy, Words: "positive and below 1e7 GeV");

    public static Allowed Polarisation => new(-1, 1);

    private static Allowed Threshold => new(0, double.MaxValue, Words: "zero or positive");

    public RunInput ApplyTo(RunInput input) => input with
    {
        Solver = solver,
        ErrorLevel = (ErrorLevel?)(int?)errorLevel ?? input.ErrorLevel,
        Decays = decayOptions,
        WriteDecays = decays ?? input.WriteDecays,
        MinimumBranchingRatio = minimumBranchingRatio ?? input.MinimumBranchingRatio,
        WriteCrossSections = crossSections ?? !asSPheno4,
        AsksForCrossSections = crossSections == true,
        Colliders = colliders,
        MinimumCrossSection = minimumCrossSection ?? (asSPheno4 ? 1e-3 : input.MinimumCrossSection),
        Verbose = verbose ?? input.Verbose,
        FailWithExitCode = exitCode ?? !asSPheno4,
        LowEnergyKeys = asSPheno4 ? LowEnergyKeys.SPheno4 : LowEnergyKeys.Manual,
        Conventions = asSPheno4 ? Conventions.SPheno4 : Conventions.Manual,
    };

    private bool? Switch(int key, string meaning) =>
        block.Value(key, meaning, Allowed.Switch) is { } value and not double.NaN ? value == 1 : null;

    // Zero or a negative number leaves a scale to the solver.
    private double? Scale(int key, string meaning, Allowed allowed) =>
        block.Value(key) <= 0 ? null : block.Value(key, meaning, allowed);

    private SolverOptions ReadSolverOptions()
    {
        var defaults = new SolverOptions();
        bool spa = Switch(2, "the SPA convention") == true;
        MatchingScheme matching = Switch(49, "the matching scheme") switch
        {
            true => MatchingScheme.WeakScale,
            false => MatchingScheme.TwoScale,
            null => asSPheno4 ? MatchingScheme.TwoScale : defaults.Matching,
        };
        if (Switch(9, "the thresholds") == false && matching != MatchingScheme.TwoScale)
        {
            log.Drop(block.LineOf(9), "SPhenoInput 9 = 0 is implemented only together with 49 = 0, and is ignored");
        }

        double? ewsbScale = Scale(33, "M_EWSB", ModelReader.LowScale);
        if (spa && ewsbScale is not (null or 1000 or double.NaN))
        {
            log.Fault(block.LineOf(33), "SPhenoInput 33 contradicts SPhenoInput 2 = 1, which sets M_EWSB to 1 TeV");
        }

        return new SolverOptions
        {
            Matching = matching,
            TwoLoopHiggs = Switch(7, "one-loop Higgs masses") != true,
            ScaleFromPoleMasses = Switch(10, "M_EWSB from pole masses") ?? (asSPheno4 ? false : null),
            GutScale = Scale(31, "M_GUT", new Allowed(ModelReader.LowScale.Maximum, 1e19)),
            StrictUnification = Switch(32, "strict unification") == true,
            EwsbScale = spa ? 1000 : ewsbScale,
            Precision = block.Value(34, "the precision", new Allowed(1e-12, 0.1)) ?? defaults.Precision,
            MaxIterations =
                (int?)block.Value(35, "the iterations", new Allowed(1, 1000, true)) ?? defaults.MaxIterations,
            RgeLoops = (int?)block.Value(38, "the RGEs' loop order", new Allowed(1, 3, true)) ?? defaults.RgeLoops,
            FortranGluinoSign = Switch(204, "the gluino term of Fortran SPheno") == true,
            TwoLoopAnomalyMediation = Switch(206, "two-loop anomaly mediation") ?? (asSPheno4 ? false : null),
            TreeLevel = Switch(55, "loop corrections") == false,
            Momenta = Switch(70, "iterated pole masses") switch
            {
                true => PoleMomenta.Iterated,
                false => PoleMomenta.Running,
                null => null,
            },
        };
    }

    private DecayOptions ReadDecayOptions()
    {
        var defaults = new DecayOptions();
        return new DecayOptions
        {
            FoldOffShellBosons = Switch(13, "off-shell bosons as two-body decays") != true,
            IntegrationAccuracy =
                block.Value(201, "the integration accuracy", new Allowed(1e-10, 0.1)) ?? defaults.IntegrationAccuracy,
            ForceThreeBody = Switch(202, "forced three-body decays") == true,
            QcdCorrections = Switch(205, "QCD corrections to sparticle decays") == true,
            SquarksToSquarks = Switch(208, "a squark's decay to another and two fermions") != false,
            WidthToMassRatio =
                block.Value(203, "the width-to-mass ratio", new Allowed(0, 1)) ?? defaults.WidthToMassRatio,
        };
    }

    // A key that comes again opens the next setting. It starts from unpolarised beams, and the default radiation.
    private void ReadColliders()
    {
        block.Accept(22, 23, 24, 25);
        List<int> given = [];
        var collider = new Collider(500, InitialStateRadiation: !asSPheno4);
        foreach ((int key, _, double value, int line) in block.Entries.Where(entry => entry.Key is >= 22 and <= 25))
        {
            if (key == 25 && value is not (0 or 1))
            {
                minimumCrossSection = Threshold.Check(value, "SPhenoInput 25 (the smallest cross section)", line, log);
                continue;
            }

            if (given.Contains(key))
            {
                Add(collider);
                collider = new Collider(collider.Energy, InitialStateRadiation: !asSPheno4);
                given.Clear();
            }

            given.Add(key);
            collider = key switch
            {
                22 => collider with { Energy = Energy.Check(value, "SPhenoInput 22 (the energy)", line, log) },
                23 => collider with { ElectronPolarisation = Polarised("23 (the electron polarisation)") },
                24 => collider with { PositronPolarisation = Polarised("24 (the positron polarisation)") },
                _ => collider with { InitialStateRadiation = value == 1 },
            };

            double Polarised(string name) => Polarisation.Check(value, "SPhenoInput " + name, line, log);
        }

        Add(collider);
    }

    private void Add(Collider collider)
    {
        const int Limit = 1000;
        if (colliders.Count == Limit)
        {
            log.Fault(block.Line, "Block SPhenoInput has more than 1000 collider settings");
        }
        else if (!colliders.Contains(collider))
        {
            colliders.Add(collider);
        }
    }

    // The switches of SPheno 4 that have no counterpart. Zero turns each of them off, which asks for nothing.
    private void WarnOfUnimplemented()
    {
        foreach (Entry entry in block.Entries)
        {
            string? meaning = entry.Key switch
            {
                5 => "no resummation in the fermion masses",
                6 => "neutrino Yukawa couplings at the heaviest neutrino's mass",
                8 => "pole masses at further scales",
                37 => "the side of the CKM matrix",
                39 => "a second file in SLHA1 form",
                45 => "a one-loop Higgs mass for large logarithms",
                48 => "a fit formula for the top mass",
                >= 92 and <= 94 => "output for R-parity violation",
                99 => "output for MadGraph, which --slha2 gives",
                100 or 101 => "another integrator",
                110 => "LHC observables",
                _ => null,
            };
            if (entry.Key is 90 or 91 && entry.Value != 0)
            {
                log.Fault(entry.Line, $"{block.Label(entry)} asks for R-parity violation, which is not implemented");
            }
            else if (meaning is not null && entry.Value != 0)
            {
                log.Drop(entry.Line, $"{block.Label(entry)} ({meaning}) is not implemented and is ignored");
            }

            block.Accept(meaning is null ? [90, 91] : [entry.Key]);
        }
    }
}
