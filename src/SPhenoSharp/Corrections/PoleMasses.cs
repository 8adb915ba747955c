using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections;

/// <summary>How the pole masses are searched.</summary>
/// <param name="Precision">As for <see cref="PoleSearch"/>.</param>
/// <param name="GluinoPrecision">The same for the gluino.</param>
/// <param name="TwoLoopHiggs">Whether the Higgs sector has its two-loop terms.</param>
/// <param name="FortranGluinoSign">Whether the gluino's mixing term has the sign of Fortran SPheno.</param>
/// <param name="TwoLoopStrong">
/// From 0 to 1: the share of <see cref="StrongPoles"/> in the masses of the gluino and the squarks. That share is not
/// iterated.
/// </param>
internal readonly record struct PoleSettings(
    double Precision,
    double GluinoPrecision,
    bool TwoLoopHiggs,
    bool FortranGluinoSign = false,
    double TwoLoopStrong = 0)
{
    /// <summary>
    /// Whether the gaps within winos and higgsinos are computed apart. They are, unless every self-energy is to be
    /// iterated to its own pole.
    /// </summary>
    public bool MultipletGaps => double.IsInfinity(GluinoPrecision);
}

/// <summary>The pole masses that belong to one set of running parameters, computed as they are asked for.</summary>
/// <param name="loops">What runs in the loops.</param>
/// <param name="self">Room to work in.</param>
/// <param name="settings">How the poles are searched.</param>
internal sealed class PoleMasses(LoopSpectrum loops, ScalarSelfEnergy self, PoleSettings settings)
{
    private readonly Seagulls seagulls = new(loops);

    public LoopSpectrum Loops => loops;

    public HiggsPoles Higgs => field ??= new HiggsPoles(loops, seagulls, self, settings.TwoLoopHiggs);

    private int GluinoSign => settings.FortranGluinoSign ? -1 : 1;

    /// <summary>The one-loop squared masses and the mixing, given the parameters with the loop-corrected μ.</summary>
    public (double Lower, double Upper, Matrix2 Mixing) Sfermions(in RunningParameters corrected, Flavour f) =>
        Sfermions(corrected, f, settings.Precision);

    /// <summary>
    /// All masses, given the parameters with the loop-corrected μ and Bμ, and what resummed logarithms add to the
    /// electroweakinos' mass terms. A squared mass may be negative.
    /// </summary>
    public MassBasis All(
        in RunningParameters corrected, StandardModelInputs inputs, double wMass,
        (double M1, double M2, double Mu) resummed = default)
    {
        MassBasis poles = new() { GoldstoneMixing = loops.Basis.GoldstoneMixing };
        poles.SetStandardModel(inputs, wMass);
        foreach (Flavour f in Flavour.All)
        {
            (double lower, double upper, Matrix2 mixing) = Sfermions(corrected, f);
            TreeMasses.SetSfermions(poles, f, lower, upper, mixing);
        }

        GauginoPoles gauginos = new(loops);
        poles.GluinoMass = gauginos.Gluino(settings.GluinoPrecision, GluinoSign);
        if (settings.TwoLoopStrong > 0)
        {
            AddStrongTerms(corrected, gauginos, poles);
        }

        RunningParameters added = new() { Soft = new() { M1 = resummed.M1, M2 = resummed.M2 }, Mu = resummed.Mu };
        gauginos.Neutralinos(
            TreeMasses.Neutralinos(corrected), settings.Precision, poles, TreeMasses.Neutralinos(added));
        gauginos.Charginos(TreeMasses.Charginos(corrected), settings.Precision, poles, TreeMasses.Charginos(added));
        if (settings.MultipletGaps)
        {
            MultipletGaps.Correct(loops.Parameters, inputs, poles);
        }

        (poles.NeutralHiggsMass2[0], poles.NeutralHiggsMass2[1], poles.ScalarMixing) =
            Higgs.Scalars(corrected, settings.Precision);
        poles.NeutralHiggsMass2[MassBasis.Pseudoscalar] = Higgs.Pseudoscalar(corrected, settings.Precision);
        poles.ChargedHiggsMass2[MassBasis.ChargedHiggs] = Higgs.Charged(corrected, wMass, settings.Precision);
        return poles;
    }

    private (double Lower, double Upper, Matrix2 Mixing) Sfermions(
        in RunningParameters corrected, Flavour f, double precision)
    {
        SfermionPoles.Build(loops, seagulls, f, self);
        return SfermionPoles.Solve(loops, f, TreeMasses.Sfermions(corrected, f), self, precision);
    }

    private void AddStrongTerms(in RunningParameters corrected, GauginoPoles gauginos, MassBasis poles)
    {
        // An iterated mass has some of the two-loop terms already, so they start from the running masses' momenta.
        MassBasis strong = new()
        {
            SfermionMass2 = poles.SfermionMass2,
            GluinoMass = double.IsFinite(settings.GluinoPrecision)
                ? gauginos.Gluino(double.PositiveInfinity, GluinoSign)
                : poles.GluinoMass,
        };
        foreach (Flavour f in Flavour.All)
        {
            if (f.IsQuark && double.IsFinite(settings.Precision))
            {
                (double lower, double upper, Matrix2 mixing) = Sfermions(corrected, f, double.PositiveInfinity);
                TreeMasses.SetSfermions(strong, f, lower, upper, mixing);
            }
        }

        StrongPoles.Correct(loops, strong);
        poles.GluinoMass = Blend.Between(poles.GluinoMass, strong.GluinoMass, settings.TwoLoopStrong);
        foreach (Flavour f in Flavour.All)
        {
            for (int j = 0; f.IsQuark && j < 2; j++)
            {
                poles.SfermionMass2[f][j] =
                    Blend.Between(poles.SfermionMass2[f][j], strong.SfermionMass2[f][j], settings.TwoLoopStrong);
            }
        }
    }
}
