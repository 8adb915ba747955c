using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Production;

/// <summary>The production of sparticles and Higgs bosons in e⁺e⁻ annihilation.</summary>
public static class CrossSections
{
    /// <summary>
    /// The cross sections of all open channels, in the order of Block SPhenoCrossSections. They are at tree level,
    /// with pole masses, running couplings at the collider's energy, and the gluon correction for squarks.
    /// A channel that needs generation mixing or CP violation is listed only if its cross section is not zero.
    /// </summary>
    /// <exception cref="ArgumentException">The energy or a polarisation is out of range.</exception>
    public static IReadOnlyList<CrossSection> Compute(Spectrum spectrum, Collider collider)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        ArgumentNullException.ThrowIfNull(collider);
        if (collider.Fault is { } fault)
        {
            throw new ArgumentException(fault, nameof(collider));
        }

        (Spectrum inside, double energy) = (spectrum.ByFlavour, collider.Energy);
        IReadOnlyList<CrossSection> all = inside.Basis.Beyond is null
            ? Compute(EffectiveCouplings.VerticesAt<double>(inside, energy), inside.StandardModel, collider)
            : Compute(EffectiveCouplings.VerticesAt<Complex>(inside, energy), inside.StandardModel, collider);
        return inside == spectrum ? all : [.. all.Select(x => Shown(spectrum, x))];
    }

    /// <summary>The same with given couplings, and with the codes of <see cref="MassBasis"/>.</summary>
    internal static IReadOnlyList<CrossSection> Compute<T>(
        Vertices<T> vertices, StandardModelInputs sm, Collider collider)
        where T : unmanaged, INumberBase<T> => new ChannelTable<T>(vertices, sm, collider).Fill();

    /// <summary>With the codes that users see. Of two neutral Higgs bosons the lower code stays the first.</summary>
    private static CrossSection Shown(Spectrum spectrum, CrossSection x)
    {
        (int first, int second) = (spectrum.Shown(x.First), spectrum.Shown(x.Second));
        return second > Pdg.Z && second < first ? new(second, first, x.Femtobarn) : new(first, second, x.Femtobarn);
    }
}
