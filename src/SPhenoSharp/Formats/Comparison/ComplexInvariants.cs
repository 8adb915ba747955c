using System.Numerics;
using SPhenoSharp.Model;
using static System.FormattableString;

namespace SPhenoSharp.Formats;

/// <summary>The mixing of a complex spectrum, in numbers that do not depend on the choice of its rows.</summary>
internal static class ComplexInvariants
{
    public static void Add(
        SlhaDocument document, MassBasis basis, CommonCodes codes, Dictionary<string, Quantity> group)
    {
        // Each entry of R† m² R is taken relative to the two on the diagonal that it connects.
        foreach (SfermionFamily family in SfermionFamily.All)
        {
            for (int k = 0; k < family.Size * family.Size; k++)
            {
                (int i, int j) = Math.DivRem(k, family.Size);
                if (i < j && Math.Sqrt(Entry(i, i).Real * Entry(j, j).Real) is > 0 and double size)
                {
                    Set(Invariant($"{family.FlavourBlock} M2 {i + 1}{j + 1}"), Entry(i, j) / size);
                }
            }

            Complex Entry(int i, int j) => basis.InFields<Complex>(
                basis.SfermionMass2, new Flavour(family.Kind, i % 3), new Flavour(family.Kind, j % 3))[i / 3, j / 3];
        }

        ComplexMixing mixing = basis.Beyond!;
        for (int n = 0; n < 64 && basis.NeutralinoMass[3] != 0; n++)
        {
            (int i, int j, int k) = (n / 16, n / 4 % 4, n % 4);
            if (j <= k)
            {
                Set(Invariant($"NMIX {i + 1}{j + 1}*{i + 1}{k + 1}"), mixing.N[i, j] * mixing.N[i, k]);
            }
        }

        for (int n = 0; n < 8 && mixing.U != default; n++)
        {
            (int i, int j, int k) = (n / 4, n / 2 % 2, n % 2);
            Set(Invariant($"UMIX {i + 1}{j + 1}*VMIX {i + 1}{k + 1}"), mixing.U[i, j] * mixing.V[i, k]);
        }

        var higgs = new ExternalHiggs(document, new InputLog(document.Name));
        if (!double.IsNaN(higgs.Alpha()))
        {
            group["sin 2 alpha"] = new(Math.Sin(2 * higgs.Alpha()));
            foreach ((int row, int code) in ExternalHiggs.Codes.Index())
            {
                string label = "CP-odd share of " + codes.Pool(FortranNumber.Text(code));
                group[label] = new(higgs.OddShare(row + 1) + (group.GetValueOrDefault(label)?.Value ?? 0));
            }
        }

        void Set(string label, Complex value) =>
            (group["Re " + label], group["Im " + label]) = (new(value.Real), new(value.Imaginary));
    }
}
