using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections;

/// <summary>How the pole masses are searched.</summary>
/// <param name="Precision">As for <see cref="PoleSearch"/>.</param>
/// <param name="GluinoPrecision">The same for the gluino.</param>
/// <param name="TwoLoopHiggs">Whether the Higgs sector has its two-loop terms.</param>
/// <param name="FortranGluinoSign">Whether the gluino's mixing term has the sign of Fortran SPheno.</param>
/// <param name="TwoLoopStrong">
/// Whether the gluino and the squarks get <see cref="StrongPoles"/>, which start from poles that are not iterated.
/// </param>
internal readonly record struct PoleSettings(
    double Precision,
    double GluinoPrecision,
    bool TwoLoopHiggs,
    bool FortranGluinoSign = false,
    bool TwoLoopStrong = false)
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
    private HeavyThresholds? heavy;
    private double? ofStandardModel;

    public LoopSpectrum Loops => loops;

    public HiggsPoles Higgs => field ??= new HiggsPoles(loops, Seagulls, self, settings.TwoLoopHiggs);

    public HeavyThresholds Heavy => heavy ??= new HeavyThresholds(loops);

    /// <summary>What two loops of the Standard Model with the same couplings add to m_h².</summary>
    public double StandardModelTwoLoop => ofStandardModel ??= QuarticMatching.TwoLoopOfStandardModel(loops.Parameters);

    private Seagulls Seagulls => field ??= new(loops);

    private ScalarSelfEnergy<Complex> Mixed => self.ForComplex;

    /// <summary>The one-loop matrix of a flavour's squared masses, given the parameters with the corrected μ.</summary>
    public Matrix2<Complex> OwnPart(in RunningParameters corrected, Flavour f)
    {
        MassBasis poles = loops.IsComplex ? MassBasis.For<Complex>(loops.Mixes) : MassBasis.For<double>();
        if (loops.IsComplex)
        {
            Sfermions(corrected, f, Mixed, poles);
        }
        else
        {
            Sfermions(corrected, f, self, poles);
        }

        return poles.OwnPart(f);
    }

    /// <summary>
    /// All masses, given the parameters with the loop-corrected μ and Bμ. A squared mass may be negative. A does not
    /// yet mix with h and H.
    /// </summary>
    public MassBasis All(in RunningParameters corrected, StandardModelInputs inputs, double wMass)
    {
        MassBasis poles = AllButNeutralHiggs(corrected, inputs, wMass);
        (poles.NeutralHiggsMass2[0], poles.NeutralHiggsMass2[1], poles.ScalarMixing) =
            Higgs.Scalars(corrected, settings.Precision);
        poles.NeutralHiggsMass2[MassBasis.Pseudoscalar] = Higgs.Pseudoscalar(corrected, settings.Precision);
        return poles;
    }

    /// <summary>Without h, H and A, and with what resummed logarithms add to the electroweakinos' mass terms.</summary>
    public MassBasis AllButNeutralHiggs(
        in RunningParameters corrected, StandardModelInputs inputs, double wMass,
        (Complex M1, Complex M2, Complex Mu) resummed = default)
    {
        MassBasis poles = loops.IsComplex
            ? Sparticles(corrected, inputs, Mixed, resummed)
            : Sparticles(corrected, inputs, self, (resummed.M1.Real, resummed.M2.Real, resummed.Mu.Real));
        poles.GoldstoneMixing = loops.Basis.GoldstoneMixing;
        poles.SetStandardModel(inputs, wMass);
        poles.ChargedHiggsMass2[MassBasis.ChargedHiggs] = Higgs.Charged(corrected, wMass, settings.Precision);
        return poles;
    }

    private MassBasis Sparticles<T>(
        in RunningParameters corrected, StandardModelInputs inputs, ScalarSelfEnergy<T> room, (T M1, T M2, T Mu) added)
        where T : unmanaged, INumberBase<T>
    {
        var poles = MassBasis.For<T>(loops.Mixes);
        foreach (Flavour leader in Block<T>.Leaders(loops.Mixes))
        {
            Sfermions(corrected, leader, room, poles);
        }

        GauginoPoles<T> gauginos = new(loops);
        poles.GluinoMass = gauginos.Gluino(settings.GluinoPrecision, settings.FortranGluinoSign ? -1 : 1);
        poles.Beyond?.Gluino = loops.Basis.Beyond!.Gluino;
        if (settings.TwoLoopStrong)
        {
            StrongPoles.Correct(loops, poles);
        }

        gauginos.Neutralinos(
            TreeMasses.Neutralinos<T>(corrected), settings.Precision, poles,
            TreeMasses.Neutralinos(default, added.M1, added.M2, added.Mu));
        gauginos.Charginos(
            TreeMasses.Charginos<T>(corrected), settings.Precision, poles,
            TreeMasses.Charginos(default, added.M2, added.Mu));
        if (settings.MultipletGaps)
        {
            MultipletGaps.Correct<T>(loops.Parameters, inputs, poles);
        }

        return poles;
    }

    private void Sfermions<T>(in RunningParameters corrected, Flavour member, ScalarSelfEnergy<T> room, MassBasis poles)
        where T : unmanaged, INumberBase<T>
    {
        SfermionSelfEnergy<T>.Build(loops, Seagulls, member, room);
        SfermionPoles<T>.Solve(loops, corrected, member, room, settings.Precision, poles);
    }
}
