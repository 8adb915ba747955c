using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The sfermions of one kind, as the two Les Houches Accords name and number them.</summary>
/// <param name="Kind">Their fermions.</param>
/// <param name="FlavourBlock">The block that mixes all generations in the second accord.</param>
/// <param name="ThirdGenerationBlock">The block of the first accord; null for sneutrinos.</param>
internal readonly record struct SfermionFamily(FermionKind Kind, string FlavourBlock, string? ThirdGenerationBlock)
{
    public static SfermionFamily[] All =>
    [
        new(FermionKind.Up, "USQMIX", "STOPMIX"),
        new(FermionKind.Down, "DSQMIX", "SBOTMIX"),
        new(FermionKind.Lepton, "SELMIX", "STAUMIX"),
        new(FermionKind.Neutrino, "SNUMIX", null),
    ];

    /// <summary>The number of states.</summary>
    public int Size => Kind == FermionKind.Neutrino ? 3 : 6;

    /// <summary>The PDG code of a row of <see cref="FlavourBlock"/>, counted from 0.</summary>
    public int Code(int row) => Pdg.Sfermion(new Flavour(Kind, row % 3), row / 3);
}
