namespace SPhenoSharp.Breaking;

/// <summary>The soft terms that can be complex or matrices.</summary>
public enum SoftTerm
{
    /// <summary>The bino mass.</summary>
    M1,

    /// <summary>The wino mass.</summary>
    M2,

    /// <summary>The gluino mass.</summary>
    M3,

    /// <summary>
    /// A of an up-type squark: an entry on the diagonal of <see cref="TU"/>, over the Yukawa coupling.
    /// </summary>
    Au,

    /// <summary>A of a down-type squark.</summary>
    Ad,

    /// <summary>A of a charged slepton.</summary>
    Ae,

    /// <summary>A of a sneutrino, above the mass of the right-handed ones.</summary>
    An,

    /// <summary>The trilinear matrix of the up-type squarks (TUIN).</summary>
    TU,

    /// <summary>That of the down-type squarks (TDIN).</summary>
    TD,

    /// <summary>That of the charged sleptons (TEIN).</summary>
    TE,

    /// <summary>The mass matrix of the squark doublets (MSQ2IN).</summary>
    MQ2,

    /// <summary>That of the right-handed up-type squarks (MSU2IN).</summary>
    MU2,

    /// <summary>That of the right-handed down-type squarks (MSD2IN).</summary>
    MD2,

    /// <summary>That of the slepton doublets (MSL2IN).</summary>
    ML2,

    /// <summary>That of the right-handed charged sleptons (MSE2IN).</summary>
    ME2,
}

/// <summary>
/// A new real or imaginary part, or both, for one entry of a soft term, in GeV or GeV². An entry of a mass matrix also
/// sets its mirror image, unless that has an entry of its own.
/// </summary>
/// <param name="Term">The soft term.</param>
/// <param name="Row">The row, counted from 0; for an A term, the generation. Not used for a gaugino mass.</param>
/// <param name="Column">The column, counted from 0. Used only for a matrix.</param>
public readonly record struct SoftEntry(SoftTerm Term, int Row = 0, int Column = 0)
{
    /// <summary>The real part; null leaves it as it is.</summary>
    public double? Real { get; init; }

    /// <summary>The imaginary part; null leaves it as it is.</summary>
    public double? Imaginary { get; init; }
}
