using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>A partial width with the PDG codes of its two to five products. The codes left over are zero.</summary>
internal readonly record struct Channel(
    double Width, int First, int Second, int Third = 0, int Fourth = 0, int Fifth = 0)
{
    public const int MostBodies = 5;

    public int Bodies => Third == 0 ? 2 : Fourth == 0 ? 3 : Fifth == 0 ? 4 : 5;

    public Channel Conjugate => new(
        Width,
        Antiparticle(First),
        Antiparticle(Second),
        Antiparticle(Third),
        Antiparticle(Fourth),
        Antiparticle(Fifth));

    // The generated text would print Conjugate, and that one's, without end.
    public override string ToString() => FormattableString.Invariant(
        $"{Width} to {First} {Second} {Third} {Fourth} {Fifth}");

    public static int Antiparticle(int code) => code is Pdg.Gluon or Pdg.Photon or Pdg.Z or Pdg.LightHiggs
        or Pdg.HeavyHiggs or Pdg.Pseudoscalar or Pdg.Gluino or Pdg.Gravitino
        or Pdg.Neutralino1 or Pdg.Neutralino2 or Pdg.Neutralino3 or Pdg.Neutralino4
        || Pdg.IsSelfConjugateMeson(code) ? code : -code;
}
