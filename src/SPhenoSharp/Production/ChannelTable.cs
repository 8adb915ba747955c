using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Production;

/// <summary>Lists the open channels at one collider.</summary>
internal sealed class ChannelTable<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly double s;
    private readonly MassBasis basis;
    private readonly Channels<T> channels;
    private readonly InitialStateRadiation? radiation;
    private readonly List<CrossSection> list = [];

    public ChannelTable(Vertices<T> vertices, StandardModelInputs sm, Collider collider)
    {
        var beams = Annihilation.Of(vertices, collider, sm.ZWidth);
        (s, basis, channels) = (collider.Energy * collider.Energy, vertices.Basis, new(vertices, beams));
        radiation = collider.InitialStateRadiation ? new(s, 1 / sm.InverseAlphaAtZero, sm.ElectronMass, beams) : null;
    }

    /// <summary>The codes of the fermions whose partners are listed, in order.</summary>
    private static ReadOnlySpan<int> Fermions => [2, 4, 6, 1, 3, 5, 11, 13, 15, 12, 14, 16];

    public IReadOnlyList<CrossSection> Fill()
    {
        foreach (int code in Fermions)
        {
            var f = Flavour.FromCode(code);
            foreach (Flavour g in new Block<T>(f))
            {
                AddSfermions(f, g);
            }
        }

        AddInos();
        AddHiggsBosons();
        return list.AsReadOnly();
    }

    private void AddSfermions(Flavour f, Flavour g)
    {
        for (int a = 0; a < f.Sfermions; a++)
        {
            for (int b = 0; b < g.Sfermions; b++)
            {
                // On a real point only for selectrons do polarised beams tell the two assignments of charge apart.
                (int i, int j) = (a ^ basis.LighterSfermion(f), b ^ basis.LighterSfermion(g));
                bool alike = !Num<T>.IsComplex && a != b && f != Flavour.Electron;
                if (!alike || a < b)
                {
                    Channel channel = channels.Sfermions(f, i, g, j);
                    Add(Pdg.Sfermion(f, i), -Pdg.Sfermion(g, j), channel, alsoConjugate: alike, ifAny: f != g);
                }
            }
        }
    }

    private void AddInos()
    {
        for (int i = 0; i < 4; i++)
        {
            for (int j = i; j < 4; j++)
            {
                Add(Pdg.Neutralinos[i], Pdg.Neutralinos[j], channels.Neutralinos(i, j));
            }
        }

        Add(Pdg.Chargino1, -Pdg.Chargino1, channels.Charginos(0, 0));
        Add(Pdg.Chargino1, -Pdg.Chargino2, channels.Charginos(1, 0), alsoConjugate: !Num<T>.IsComplex);
        if (Num<T>.IsComplex)
        {
            Add(Pdg.Chargino2, -Pdg.Chargino1, channels.Charginos(0, 1));
        }

        Add(Pdg.Chargino2, -Pdg.Chargino2, channels.Charginos(1, 1));
    }

    private void AddHiggsBosons()
    {
        const int Light = MassBasis.LightHiggs, Heavy = MassBasis.HeavyHiggs, Odd = MassBasis.Pseudoscalar;
        Add(Pdg.LightHiggs, Pdg.Z, channels.HiggsZ(Light));
        Add(Pdg.HeavyHiggs, Pdg.Z, channels.HiggsZ(Heavy));
        if (Num<T>.IsComplex)
        {
            Add(Pdg.Pseudoscalar, Pdg.Z, channels.HiggsZ(Odd), ifAny: true);
            Add(Pdg.LightHiggs, Pdg.HeavyHiggs, channels.HiggsPair(Light, Heavy), ifAny: true);
        }

        Add(Pdg.LightHiggs, Pdg.Pseudoscalar, channels.HiggsPair(Light, Odd));
        Add(Pdg.HeavyHiggs, Pdg.Pseudoscalar, channels.HiggsPair(Heavy, Odd));
        Add(Pdg.ChargedHiggs, -Pdg.ChargedHiggs, channels.ChargedHiggs());
    }

    /// <summary>Adds an open channel; with <paramref name="ifAny"/>, only if it has a cross section.</summary>
    private void Add(int first, int second, Channel channel, bool alsoConjugate = false, bool ifAny = false)
    {
        if (s > channel.Threshold && !(ifAny && channel.At(s) == 0))
        {
            double femtobarn = radiation?.Fold(channel) ?? channel.At(s);
            list.Add(new CrossSection(first, second, femtobarn));
            if (alsoConjugate)
            {
                list.Add(new CrossSection(-second, -first, femtobarn));
            }
        }
    }
}
