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
        double pseudoscalar = poles.NeutralHiggsMass2[MassBasis.Pseudoscalar];
        return TachyonicSfermion(poles, scale) is { } sfermion ? sfermion
            : mu2 < 0 ? NoSymmetryBreaking("mu^2", null, mu2, scale)
            : pseudoscalar <= 0 ? NoSymmetryBreaking("m_A^2", Pdg.Pseudoscalar, pseudoscalar, scale)
            : poles.NeutralHiggsMass2[0] <= 0 ? Tachyon(Pdg.LightHiggs, poles.NeutralHiggsMass2[0], scale)
            : poles.NeutralHiggsMass2[1] <= 0 ? Tachyon(Pdg.HeavyHiggs, poles.NeutralHiggsMass2[1], scale)
            : poles.ChargedHiggsMass2[1] <= 0 ? Tachyon(Pdg.ChargedHiggs, poles.ChargedHiggsMass2[1], scale)
            : AllFinite(poles) ? null
            : NotPerturbative(scale);
    }

    public static Problem? TachyonicSfermion(MassBasis basis, double scale) =>
        LightestSfermion(basis) is (int code, <= 0 and double lowest) ? Tachyon(code, lowest, scale) : null;

    /// <summary>What a user should know about a physical spectrum, whatever its loops were.</summary>
    public static List<Warning> Warnings(Spectrum spectrum)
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

        return warnings;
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
