using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Formats;

/// <summary>
/// Finds spectra whose masses were raised by hand while their mixing stayed, as in many simplified models. Such mixing
/// needs far more than the Higgs vev, so their loops do not decouple.
/// </summary>
internal static class SymmetryBreaking
{
    public static void Check(MassBasis basis, InputLog log)
    {
        // The stops' limit is X_t = 5 times the heavier mass, and the charginos' three times the largest at tree level.
        double stop = Math.Sqrt(Math.Max(basis.SfermionMass2[Flavour.Top][0], basis.SfermionMass2[Flavour.Top][1]));
        bool stops = basis.OwnPart(Flavour.Top).M01.Size > 5 * basis.FermionMass[Flavour.Top] * stop;
        bool charginos = (basis.Beyond is null ? Charginos<double>(basis) : Charginos<Complex>(basis))
            > 3 * Math.Sqrt(2) * basis.WMass;

        // Masses or rows that had to be filled in have been warned of, and are the cause.
        if ((stops || charginos) && !log.Warnings.Any(warning => warning.Kind == WarningKind.Unreliable))
        {
            log.Warn(
                0,
                $"the {(stops ? "stops" : "charginos")} mix more than the Higgs vev allows at their masses, "
                + "so the low-energy observables mean nothing");
        }
    }

    /// <summary>The larger entry between a wino and a higgsino.</summary>
    private static double Charginos<T>(MassBasis basis)
        where T : unmanaged, INumberBase<T>
    {
        (Matrix2<T> u, Matrix2<T> v) = (basis.NegativeCharginos<T>(), basis.PositiveCharginos<T>());
        (double light, double heavy) = (basis.CharginoMass[0], basis.CharginoMass[1]);
        return Math.Max(
            (light * u.M00 * v.M01 + heavy * u.M10 * v.M11).Size, (light * u.M01 * v.M00 + heavy * u.M11 * v.M10).Size);
    }
}
