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
            int lighter = f.Sfermions == 2 && vertices.Basis.SfermionMass2[f][1] < vertices.Basis.SfermionMass2[f][0]
                ? 1
                : 0;
            for (int a = 0; a < f.Sfermions; a++)
            {
                for (int b = 0; b < f.Sfermions; b++)
                {
                    int i = a ^ lighter, j = b ^ lighter;
                    Add(Pdg.Sfermion(f, i), -Pdg.Sfermion(f, j), channels.Sfermions(f, i, j));
                }
            }
        }

        for (int i = 0; i < 4; i++)
        {
            for (int j = i; j < 4; j++)
            {
                Add(Pdg.Neutralinos[i], Pdg.Neutralinos[j], channels.Neutralinos(i, j));
            }
        }

        for (int i = 0; i < 2; i++)
        {
            for (int j = 0; j < 2; j++)
            {
                Add(Pdg.Charginos[i], -Pdg.Charginos[j], channels.Charginos(j, i));
            }
        }

        Add(Pdg.LightHiggs, Pdg.Z, channels.HiggsZ(MassBasis.LightHiggs));
        Add(Pdg.HeavyHiggs, Pdg.Z, channels.HiggsZ(MassBasis.HeavyHiggs));
        Add(Pdg.LightHiggs, Pdg.Pseudoscalar, channels.HiggsPseudoscalar(MassBasis.LightHiggs));
        Add(Pdg.HeavyHiggs, Pdg.Pseudoscalar, channels.HiggsPseudoscalar(MassBasis.HeavyHiggs));
        Add(Pdg.ChargedHiggs, -Pdg.ChargedHiggs, channels.ChargedHiggs());
        return list.AsReadOnly();

        void Add(int first, int second, Channel channel)
        {
            if (s > channel.Threshold)
            {
                list.Add(new CrossSection(first, second, radiation?.Fold(channel) ?? channel.At(s)));
            }
        }
    }
}
