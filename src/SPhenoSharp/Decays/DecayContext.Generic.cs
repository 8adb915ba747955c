using System.Numerics;
using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Decays.Qcd;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Decays;

/// <summary>The context with its couplings, which are real or complex.</summary>
internal sealed partial class DecayContext<T>(Spectrum spectrum, DecayOptions options) : DecayContext(spectrum, options)
    where T : unmanaged, INumberBase<T>
{
    /// <summary>Pole masses and their mixing, with the running couplings at the scale of the spectrum.</summary>
    public Vertices<T> Vertices { get; } = new(spectrum.Parameters, spectrum.Basis);

    public StandardFermions<T> Fermions => field ??= new(Spectrum, Vertices);

    /// <summary>The QCD corrections to two-body decays, if the options ask for them.</summary>
    public QcdDecays<T>? Qcd => Options.QcdCorrections ? field ??= new(this) : null;

    /// <summary>The estimate of t̃₁* χ̄ Γ c + h.c., for a neutralino or the gluino.</summary>
    public Chiral<T> StopCharmVertex(Ino ino) =>
        Vertices.Sfermion(ino, Flavour.Charm, 0).Times(SquarkMixing.Angle(Flavour.Charm));

    protected override ChannelList Compute(int code)
    {
        var list = new ChannelList();
        switch (code)
        {
            case Pdg.Top:
                StandardModelDecays.AddTop(list, this);
                return list;
            case Pdg.W or Pdg.Z:
                StandardModelDecays.AddVector(list, this, code);
                return list;
            case Pdg.LightHiggs or Pdg.HeavyHiggs or Pdg.Pseudoscalar:
                HiggsDecays.AddNeutral(list, this, NeutralHiggs.Index(code));
                return list;
            case Pdg.ChargedHiggs:
                HiggsDecays.AddCharged(list, this);
                return list;
            case var _ when Pdg.IsSfermion(code):
                SfermionDecays.Add(list, this, Flavour.FromCode(code % 100), code / 1000000 - 1);
                break;
            default:
                InoDecays.Add(list, this, Ino.FromCode(code));
                break;
        }

        GravitinoDecays<T>.Add(list, this, code);
        return list;
    }
}
