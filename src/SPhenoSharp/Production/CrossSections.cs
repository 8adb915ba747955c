using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Production;

/// <summary>The production of sparticles and Higgs bosons in e⁺e⁻ annihilation.</summary>
public static class CrossSections
{
    /// <summary>The codes of the fermions whose partners are listed, in order.</summary>
    private static ReadOnlySpan<int> Fermions => [2, 4, 6, 1, 3, 5, 11, 13, 15, 12, 14, 16];

    /// <summary>
    /// The cross sections of all open channels, in the order of Block SPhenoCrossSections. They are at tree level,
    /// with pole masses, running couplings at the collider's energy, and the gluon correction for squarks.
    /// </summary>
    /// <exception cref="ArgumentException">The energy or a polarisation is out of range.</exception>
    public static IReadOnlyList<CrossSection> Compute(Spectrum spectrum, Collider collider)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        ArgumentNullException.ThrowIfNull(collider);
        return collider.Fault is { } fault
            ? throw new ArgumentException(fault, nameof(collider))
            : Compute(EffectiveCouplings.VerticesAt(spectrum, collider.Energy), spectrum.StandardModel, collider);
    }

    /// <summary>The same with given couplings.</summary>
    internal static IReadOnlyList<CrossSection> Compute(Vertices vertices, StandardModelInputs sm, Collider collider)
    {
        double s = collider.Energy * collider.Energy;
        Annihilation beams = new(vertices, collider, sm.ZWidth);
        InitialStateRadiation? radiation = collider.InitialStateRadiation
            ? new(s, 1 / sm.InverseAlphaAtZero, sm.ElectronMass, beams)
            : null;
        Channels channels = new(beams);
        List<CrossSection> list = [];

        foreach (int code in Fermions)
        {
            var f = Flavour.FromCode(code);
            int light = vertices.Basis.LighterSfermion(f), heavy = 1 - light;
            int first = Pdg.Sfermion(f, light), second = Pdg.Sfermion(f, heavy);
            Add(first, -first, channels.Sfermions(f, light, light));
            if (f.Sfermions == 2)
            {
                // Only for selectrons do polarised beams tell the two assignments of charge apart.
                Add(first, -second, channels.Sfermions(f, light, heavy), alsoConjugate: f != Flavour.Electron);
                if (f == Flavour.Electron)
                {
                    Add(second, -first, channels.Sfermions(f, heavy, light));
                }

                Add(second, -second, channels.Sfermions(f, heavy, heavy));
            }
        }

        for (int i = 0; i < 4; i++)
        {
            for (int j = i; j < 4; j++)
            {
                Add(Pdg.Neutralinos[i], Pdg.Neutralinos[j], channels.Neutralinos(i, j));
            }
        }

        Add(Pdg.Chargino1, -Pdg.Chargino1, channels.Charginos(0, 0));
        Add(Pdg.Chargino1, -Pdg.Chargino2, channels.Charginos(1, 0), alsoConjugate: true);
        Add(Pdg.Chargino2, -Pdg.Chargino2, channels.Charginos(1, 1));
        Add(Pdg.LightHiggs, Pdg.Z, channels.HiggsZ(MassBasis.LightHiggs));
        Add(Pdg.HeavyHiggs, Pdg.Z, channels.HiggsZ(MassBasis.HeavyHiggs));
        Add(Pdg.LightHiggs, Pdg.Pseudoscalar, channels.HiggsPseudoscalar(MassBasis.LightHiggs));
        Add(Pdg.HeavyHiggs, Pdg.Pseudoscalar, channels.HiggsPseudoscalar(MassBasis.HeavyHiggs));
        Add(Pdg.ChargedHiggs, -Pdg.ChargedHiggs, channels.ChargedHiggs());
        return list.AsReadOnly();

        void Add(int first, int second, Channel channel, bool alsoConjugate = false)
        {
            if (s > channel.Threshold)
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
}
