using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Formats;

/// <summary>The mixing in the first two generations. The first accord lacks it, but g-2 depends on it.</summary>
internal static class LightSfermions
{
    // Limits on sin 2θ. Beyond the first, a state has over 2 % of the other chirality. Loops and rounding can take it
    // to the second. The smuons stay mixed up to the third, as that still gives a part of g-2.
    private const double Noticeable = 0.3, Possible = 1.2, Degenerate = 10;

    /// <summary>
    /// Sets sin 2θ = 2 m_f (A - μ tan β) / (m_L² - m_R²), with cot β for up-type squarks. Masses that are too close for
    /// this were set by hand, as in a simplified model, and their states stay purely left and right.
    /// </summary>
    public static void Mix<T>(MassBasis basis, in RunningParameters p, InputLog log)
        where T : unmanaged, INumberBase<T>
    {
        List<string> unmixed = [], mixed = [];
        foreach (Flavour f in Flavour.All)
        {
            if (f.Generation == 2 || f.Sfermions == 1 || basis.Sfermions<T>(f, f) != Matrix2<T>.Identity)
            {
                continue;
            }

            double splitting = basis.SfermionMass2[f][0] - basis.SfermionMass2[f][1];
            T offDiagonal = TreeMasses.Sfermions<T>(p, f, f).M01;
            double sine = offDiagonal.Size == 0 ? 0 : 2 * offDiagonal.Size / splitting;
            if (f == Flavour.Muon && Math.Abs(sine) > Possible)
            {
                log.Warn(
                    0,
                    "the two smuon masses are closer than their mixing allows, so the muon's g-2 is not reliable",
                    WarningKind.Unreliable);
            }

            if (Math.Abs(sine) > (f == Flavour.Muon ? Degenerate : Possible))
            {
                unmixed.Add(Pdg.Name(f.Code));
                continue;
            }

            if (Math.Abs(sine) > Noticeable && f != Flavour.Muon)
            {
                mixed.Add(Pdg.Name(f.Code));
            }

            (double sin, double cos) = Math.SinCos(0.5 * Math.Asin(Math.Clamp(sine, -1, 1)));
            basis.Sfermions<T>(f, f) = Matrix2<T>.Rotation(Num<T>.Of(cos), sin * offDiagonal.Unit);
        }

        Warn(unmixed, "are closer in mass than their mixing allows, and are taken to be unmixed");
        Warn(mixed, "are so close in mass that mu and A mix them strongly, although the file has no such mixing");

        void Warn(List<string> fermions, string what)
        {
            if (fermions.Count > 0)
            {
                log.Warn(0, $"the left and right partners of {string.Join(", ", fermions)} {what}");
            }
        }
    }
}
