using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The keys that Block EXTPAR and Block MSOFT give the soft terms.</summary>
internal static class SoftKeys
{
    /// <summary>The gaugino masses.</summary>
    public static ReadOnlySpan<int> Gauginos => [1, 2, 3];

    /// <summary>The sfermion masses. A negative entry stands for a negative square.</summary>
    public static ReadOnlySpan<int> Sfermions => [31, 32, 33, 34, 35, 36, 41, 42, 43, 44, 45, 46, 47, 48, 49];

    /// <summary>The first key of each sfermion field, and its block in the second accord.</summary>
    public static (int Key, string Block)[] MassMatrices =>
        [(31, "MSL2"), (34, "MSE2"), (41, "MSQ2"), (44, "MSU2"), (47, "MSD2")];

    /// <summary>A soft mass of either sign in GeV.</summary>
    public static Allowed Mass => new(-1e9, 1e9);

    public static Allowed MassSquared => new(-1e18, 1e18);

    /// <summary>The kinds of fermion that keys 11, 12 and 13 belong to.</summary>
    public static FermionKind Kind(int trilinearKey) =>
        trilinearKey == 11 ? FermionKind.Up : trilinearKey == 12 ? FermionKind.Down : FermionKind.Lepton;

    /// <summary>The letter in the names of the blocks for key 11, 12 or 13: AU, TU and YU for 11.</summary>
    public static char Letter(int trilinearKey) => "UDE"[trilinearKey - 11];

    /// <summary>The comment of an entry of Block EXTPAR; null for an unknown key.</summary>
    public static string? Name(int key) => key switch
    {
        0 => "scale for input parameters",
        1 => "M_1",
        2 => "M_2",
        3 => "M_3",
        11 => "A_t",
        12 => "A_b",
        13 => "A_tau",
        21 => "M^2_Hd",
        22 => "M^2_Hu",
        23 => "mu",
        24 => "M^2_A(Q)",
        25 => "tan(beta)",
        26 => "m_A, pole mass",
        27 => "m_H+, pole mass",
        31 => "M_L11",
        32 => "M_L22",
        33 => "M_L33",
        34 => "M_E11",
        35 => "M_E22",
        36 => "M_E33",
        41 => "M_Q11",
        42 => "M_Q22",
        43 => "M_Q33",
        44 => "M_U11",
        45 => "M_U22",
        46 => "M_U33",
        47 => "M_D11",
        48 => "M_D22",
        49 => "M_D33",
        Pdg.Gravitino => "gravitino mass",
        _ => null,
    };

    /// <summary>The squared masses of the sfermion field whose first key is given.</summary>
    public static Triple Squares(in SoftTerms soft, int firstKey) => firstKey switch
    {
        31 => soft.ML2,
        34 => soft.ME2,
        41 => soft.MQ2,
        44 => soft.MU2,
        _ => soft.MD2,
    };

    /// <summary>The matrices of soft terms, by their blocks in the second accord.</summary>
    public static (string Block, FlavourMatrix Matrix)[] Matrices(in RunningParameters p) =>
    [
        ("TU", p.TU), ("TD", p.TD), ("TE", p.TE),
        ("MSL2", p.ML2), ("MSE2", p.ME2), ("MSQ2", p.MQ2), ("MSU2", p.MU2), ("MSD2", p.MD2),
    ];

    /// <summary>The entry for a gaugino mass, a squared Higgs mass or a sfermion mass.</summary>
    public static double Value(in SoftTerms soft, int key)
    {
        if (key < 31)
        {
            return key switch { 1 => soft.M1, 2 => soft.M2, 3 => soft.M3, 21 => soft.MHd2, _ => soft.MHu2 };
        }

        int generation = (key % 10 - 1) % 3;
        return SignedRoot(Squares(soft, key - generation)[generation]);
    }

    public static double SignedRoot(double square) => Math.CopySign(Math.Sqrt(Math.Abs(square)), square);
}
