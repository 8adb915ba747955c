using SPhenoSharp.Decays.ThreeBody;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

// What the three-body amplitudes share.
internal abstract partial class DecayContext
{
    public DalitzIntegral Integral => field ??= new();
}

internal sealed partial class DecayContext<T>
{
    public Amplitude<FourFermionDiagram<T>> FourFermions => field ??= new(this);

    public Amplitude<FermionLine<T>> FermionLines => field ??= new(this);

    public Amplitude<ColouredLine<T>> SfermionLines => field ??= new(this);

    public Amplitude<VectorEmission<T>> VectorEmissions => field ??= new(this);

    public RoughWidths<T> RoughWidths => field ??= new(this);

    protected override double TreeWidth(int code)
    {
        if (code != Pdg.Top)
        {
            return code <= Pdg.ChargedHiggs ? PairBosons.Width(Vertices, code) : 0;
        }

        double sum = 0;
        foreach (Flavour quark in new Block<T>(Flavour.Bottom))
        {
            sum += TwoBody.FermionToFermionVector(
                Vertices.WFermions(Flavour.Top, quark),
                Basis.FermionMass[Flavour.Top],
                Basis.FermionMass[quark],
                Basis.WMass);
        }

        return sum;
    }
}
