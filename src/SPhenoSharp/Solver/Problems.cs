using System.Globalization;
using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.Solver;

/// <summary>Puts into words what is wrong with a point.</summary>
internal static class Problems
{
    public static Problem LandauPole(in Couplings couplings, double scale)
    {
        (double value, string name) = CouplingFlow.Largest(couplings);
        return new Problem(
            ProblemKind.LandauPole, $"Landau pole: {name} is no longer perturbative at Q = {Number(scale)} GeV.")
        {
            Scale = scale,
            Value = value,
        };
    }

    public static Problem NoUnification() =>
        new(ProblemKind.NotPerturbative, "No unification: g1 and g2 do not meet between 1E+09 and 1E+21 GeV.");

    public static Problem NotPerturbative(double scale) => new(
        ProblemKind.NotPerturbative,
        $"The loop corrections at Q = {Number(scale)} GeV are too large: "
        + "no couplings reproduce m_Z, G_F and the fermion masses.")
    {
        Scale = scale,
    };

    public static Problem NoConvergence(int rounds, double reached, double wanted) => new(
        ProblemKind.NoConvergence,
        $"No convergence: the precision is {Number(reached)} after {rounds} iterations, not {Number(wanted)}.")
    {
        Value = reached,
    };

    /// <summary>What makes a spectrum unphysical; null if nothing does.</summary>
    public static Problem? Find(double mu2, MassBasis poles, double scale)
    {
        // A tachyonic sfermion upsets the Higgs sector too, and so comes first.
        (int code, double lowest) = LightestSfermion(poles);
        double pseudoscalar = poles.NeutralHiggsMass2[MassBasis.Pseudoscalar];
        return lowest <= 0 ? Tachyon(code, lowest, scale)
            : mu2 < 0 ? NoSymmetryBreaking("mu^2", null, mu2, scale)
            : pseudoscalar <= 0 ? NoSymmetryBreaking("m_A^2", Pdg.Pseudoscalar, pseudoscalar, scale)
            : poles.NeutralHiggsMass2[0] <= 0 ? Tachyon(Pdg.LightHiggs, poles.NeutralHiggsMass2[0], scale)
            : poles.NeutralHiggsMass2[1] <= 0 ? Tachyon(Pdg.HeavyHiggs, poles.NeutralHiggsMass2[1], scale)
            : poles.ChargedHiggsMass2[1] <= 0 ? Tachyon(Pdg.ChargedHiggs, poles.ChargedHiggsMass2[1], scale)
            : AllFinite(poles) ? null
            : NotPerturbative(scale);
    }

    /// <summary>What a user should know about a physical spectrum.</summary>
    /// <param name="spectrum">The spectrum.</param>
    /// <param name="running">The running masses that were in its loops; null at tree level.</param>
    public static List<Warning> Warnings(Spectrum spectrum, MassBasis? running)
    {
        List<Warning> warnings = [];
        int lightest = spectrum.LightestSparticle;
        if ((lightest == Pdg.Gluino || Pdg.Charge(lightest) != 0)
            && !(spectrum.GravitinoMass < spectrum.Mass(lightest)))
        {
            string what = lightest == Pdg.Gluino || lightest % 100 <= Pdg.Top ? "coloured" : "charged";
            warnings.Add(
                new Warning(WarningKind.ChargedLsp, $"The lightest sparticle is {what}: {Pdg.Name(lightest)}."));
        }

        foreach (Flavour f in Flavour.All)
        {
            int lighter = spectrum.Basis.LighterSfermion(f), code = Pdg.Sfermion(f, lighter);
            double inLoops = running?.SfermionMass2[f][running.LighterSfermion(f)] ?? double.PositiveInfinity;
            if (inLoops < 0.1 * spectrum.Basis.SfermionMass2[f][lighter])
            {
                warnings.Add(new Warning(
                    WarningKind.Unreliable,
                    $"The mass of {Pdg.Name(code)} is not reliable: over 90 % of its square comes from "
                    + $"loop corrections at Q = {Number(spectrum.Parameters.Scale)} GeV."));
            }

            // Its loop has a threshold at the momentum of h, and the large couplings of the third generation.
            if (inLoops < 75 * 75 && f is { Generation: 2, Sfermions: 2 })
            {
                warnings.Add(new Warning(
                    WarningKind.Unreliable,
                    $"The mass of h is not reliable: {Pdg.Name(code)} is in its loops with a running "
                    + "mass below 75 GeV."));
            }
        }

        return warnings;
    }

    /// <summary>
    /// A large bottom Yukawa coupling runs m²(H_d) down nearly as far as the top's does m²(H_u), and m_A² is what is
    /// left between them. Below an eighth of the sbottoms' squared masses, programs differ on m_A by 10 % and more.
    /// </summary>
    public static Warning? FragilePseudoscalar(Spectrum spectrum)
    {
        SoftTerms soft = spectrum.Parameters.Soft;
        double yukawa = spectrum.Parameters.Couplings.Yd.Third, mass = spectrum.Mass(Pdg.Pseudoscalar);
        return yukawa > 0.5 && 8 * mass * mass < soft.MQ2.Third + soft.MD2.Third
            ? new Warning(
                WarningKind.Unreliable,
                $"The masses of A, H and H+ are not reliable: with a bottom Yukawa coupling of {Number(yukawa)}, "
                + "their square is a small difference of large terms.")
            : null;
    }

    public static string Number(double value) => value.ToString("G4", CultureInfo.InvariantCulture);

    public static (int Code, double MassSquared) LightestSfermion(MassBasis basis)
    {
        (int Code, double MassSquared) lightest = (0, double.PositiveInfinity);
        foreach (Flavour f in Flavour.All)
        {
            for (int j = 0; j < f.Sfermions; j++)
            {
                lightest = basis.SfermionMass2[f][j] < lightest.MassSquared
                    ? (Pdg.Sfermion(f, j), basis.SfermionMass2[f][j])
                    : lightest;
            }
        }

        return lightest;
    }

    private static bool AllFinite(MassBasis poles)
    {
        double sum = 0;
        foreach (int code in Pdg.MssmParticles)
        {
            sum += poles.SignedMass(code);
        }

        return double.IsFinite(sum);
    }

    private static Problem Tachyon(int code, double value, double scale) => new(
        ProblemKind.Tachyon,
        $"Tachyon: {Pdg.Name(code)} (PDG code {code}) has m^2 = {Number(value)} GeV^2 at Q = {Number(scale)} GeV.")
    {
        Particle = code,
        Scale = scale,
        Value = value,
    };

    private static Problem NoSymmetryBreaking(string name, int? code, double value, double scale) => new(
        ProblemKind.NoSymmetryBreaking,
        $"No electroweak symmetry breaking: {name} = {Number(value)} GeV^2 at Q = {Number(scale)} GeV.")
    {
        Particle = code,
        Scale = scale,
        Value = value,
    };
}
