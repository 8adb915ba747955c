namespace SPhenoSharp.Decays;

/// <summary>How decays are computed.</summary>
public sealed record DecayOptions
{
    /// <summary>
    /// The error of a three-body width relative to the total width, from 1e-10 to 0.1 (the manual's <c>epsI</c>).
    /// Three-body channels with a branching ratio below a hundredth of it are left out.
    /// </summary>
    public double IntegrationAccuracy { get; init; } = 1e-5;

    /// <summary>
    /// Lists the decays of charginos, neutralinos and the gluino by their three-body final states even where the
    /// intermediate particle is on shell (the manual's <c>CalcTBD</c>). A two-body channel then keeps only the share
    /// that no three-body channel holds.
    /// </summary>
    public bool ForceThreeBody { get; init; }

    /// <summary>
    /// Acts like <see cref="ForceThreeBody"/> on a particle whose two-body width over its mass is below this value (the
    /// manual's <c>ratioWoM</c>). The default is zero, as in SPheno 4.
    /// </summary>
    public double WidthToMassRatio { get; init; }

    /// <summary>
    /// Lists h → W W* and Z Z* as a boson and a pair of fermions, as SPhenoInput 13 = 0 does; otherwise as two bosons.
    /// </summary>
    public bool FoldOffShellBosons { get; init; } = true;

    /// <summary>
    /// Adds the one-loop SUSY-QCD corrections, with real gluon emission, to two-body decays with squarks or the gluino.
    /// </summary>
    public bool QcdCorrections { get; init; }

    /// <summary>
    /// Whether a squark decays to a lighter one and two fermions even if it is not narrow. That can be most of
    /// its width, so turn it off only to compare with SPheno or SUSY-HIT, which lack the mode.
    /// </summary>
    public bool SquarksToSquarks { get; init; } = true;

    internal void Validate()
    {
        if (IntegrationAccuracy is not (>= 1e-10 and <= 0.1))
        {
            throw new ArgumentException("The integration accuracy must lie between 1e-10 and 0.1.");
        }

        if (WidthToMassRatio is not >= 0)
        {
            throw new ArgumentException("The width-to-mass ratio must be zero or positive.");
        }
    }
}
