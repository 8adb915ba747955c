using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Decays;

/// <summary>What the decays of one spectrum share: the vertices, and each particle's two-body channels.</summary>
internal sealed class DecayContext(Spectrum spectrum, DecayOptions options)
{
    private readonly Dictionary<int, ChannelList> twoBody = [];
    private double? stopCharmMixing;

    public Spectrum Spectrum => spectrum;

    public DecayOptions Options => options;

    public MassBasis Basis => spectrum.Basis;

    /// <summary>Pole masses and their mixing, with the running couplings at the scale of the spectrum.</summary>
    public Vertices Vertices { get; } = new(spectrum.Parameters, spectrum.Basis);

    /// <summary>t̃₁* χ̄ Γ c + h.c., for a neutralino or the gluino.</summary>
    public Chiral StopCharmVertex(Ino ino) =>
        Vertices.Sfermion(ino, Flavour.Charm, 0).Times(stopCharmMixing ??= StopCharmMixing.Of(spectrum));

    /// <summary>The channels that need no other particle's width. The caller must not change them.</summary>
    public ChannelList TwoBodyChannels(int code)
    {
        if (!twoBody.TryGetValue(code, out ChannelList? list))
        {
            twoBody[code] = list = Compute(code);
        }

        return list;
    }

    private ChannelList Compute(int code)
    {
        var list = new ChannelList();
        if (code == Pdg.Top)
        {
            double top = Basis.FermionMass[Flavour.Top], bottom = Basis.FermionMass[Flavour.Bottom];
            list.Add(TwoBody.FermionToFermionVector(Vertices.WFermion, top, bottom, Basis.WMass), Pdg.Bottom, Pdg.W);
        }
        else if (code <= Pdg.ChargedHiggs)
        {
            list = FermionPairs.Of(Vertices, code);
            if (code == Pdg.ChargedHiggs)
            {
                HiggsToSparticles.AddCharged(list, Vertices);
            }
            else if (code >= Pdg.LightHiggs)
            {
                HiggsToSparticles.AddNeutral(list, Vertices, NeutralHiggs.Index(code));
            }
        }
        else if (Pdg.IsSfermion(code))
        {
            SfermionDecays.Add(list, this, Flavour.FromCode(code % 100), code / 1000000 - 1);
        }
        else
        {
            InoDecays.Add(list, this, Ino.FromCode(code));
        }

        return list;
    }
}
