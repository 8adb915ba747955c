using SPhenoSharp.Decays.ThreeBody;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

// What the three-body amplitudes share.
internal abstract partial class DecayContext
{
    /// <summary>The vertices of a real point.</summary>
    public Vertices Vertices => ((DecayContext<double>)this).Vertices;

    public DalitzIntegral Integral => field ??= new();

    public Amplitude<FourFermionDiagram> FourFermions => field ??= new(this);

    public Amplitude<FermionLine> FermionLines => field ??= new(this);

    public Amplitude<ColouredLine> SfermionLines => field ??= new(this);

    public RoughWidths RoughWidths => field ??= new(this);

    public Amplitude<VectorEmission> VectorEmissions => field ??= new(this);
}

internal sealed partial class DecayContext<T>
{
    protected override double TreeWidth(int code) => code == Pdg.Top
        ? TwoBody.FermionToFermionVector(
            Vertices.WFermions(Flavour.Top, Flavour.Bottom),
            Basis.FermionMass[Flavour.Top],
            Basis.FermionMass[Flavour.Bottom],
            Basis.WMass)
        : code <= Pdg.ChargedHiggs ? PairBosons.Width(base.Vertices, code) : 0;
}
