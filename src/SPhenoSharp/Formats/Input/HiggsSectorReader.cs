using SPhenoSharp.Breaking;

namespace SPhenoSharp.Formats;

/// <summary>Finds which of the accord's forms the Higgs sector is given in.</summary>
internal sealed class HiggsSectorReader(NumberBlock extpar, NumberBlock hmix, InputLog log)
{
    /// <summary>The key of Bμ in Block HMIXIN, as SARAH and FlexibleSUSY have it.</summary>
    public const int BMuKey = 101;

    private const string Forms = "give m_Hd^2 and m_Hu^2 (EXTPAR 21, 22), "
        + "or mu (23) with one of m_A^2 (24), the pole m_A (26) and the pole m_H+ (27)";

    /// <summary>Drops μ and m_A beside both Higgs masses, as SPheno 4 does.</summary>
    public void PreferSoftMasses()
    {
        if (extpar.Has(21) && extpar.Has(22))
        {
            extpar.Ignore("m_Hd^2 and m_Hu^2 are given too", 23, 24, 26, 27);
        }
    }

    /// <summary>μ with the second parameter; null if the soft masses fix them, or if a fault has been logged.</summary>
    /// <param name="isRequired">Whether the model has no Higgs masses of its own.</param>
    /// <param name="isGeneral">Whether all other soft terms are given, so that a lone Higgs mass has no use.</param>
    /// <param name="tanBeta">tan β as it is given.</param>
    /// <param name="imaginaryMu">Im μ. The result has |μ| with the sign of the real part.</param>
    public HiggsInput? Read(bool isRequired, bool isGeneral, double tanBeta, double imaginaryMu)
    {
        if (extpar.Value(27) == 0)
        {
            extpar.Ignore("it is zero", 27);
        }

        if (isGeneral && Given() is [21 or 22, 23, _])
        {
            extpar.Ignore("mu and m_A fix both Higgs masses", 21, 22);
        }

        double? mu = Value(23, SoftKeys.Mass), square = Value(24, SoftKeys.MassSquared);
        double? pole = Value(26, ModelReader.PseudoscalarMass), charged = Value(27, new Allowed(81, 1e9));
        double? bMu = hmix.Value(BMuKey, "B mu", SoftKeys.MassSquared);
        mu = mu is { } real ? (real < 0 ? -1 : 1) * double.Hypot(real, imaginaryMu) : null;
        if (mu == 0)
        {
            log.Fault(extpar.LineOf(23), $"{extpar.Label(23)} (mu) must not be zero");
        }

        int[] given = Given();
        switch (given)
        {
            case [23, 24]:
                return HiggsInput.WithRunningMassSquared(mu!.Value, square!.Value);
            case [23, 26]:
                return HiggsInput.WithPoleMass(mu!.Value, pole!.Value);
            case [23, 27]:
                return HiggsInput.WithChargedPoleMass(mu!.Value, charged!.Value);
            case [23, BMuKey]:
                // This m_A² is a first guess if tan β is given at another scale, and exact at tree level.
                double guess = bMu!.Value * (tanBeta + 1 / tanBeta);
                return HiggsInput.WithRunningMassSquared(mu!.Value, guess) with { BMu = bMu };
            case [21, 22]:
            case [] or [21] or [22] when !isRequired:
                return null;
            default:
                string places = string.Join(", ", given.Select(key =>
                    $"{BlockOf(key).Label(key)} on line {FortranNumber.Text(BlockOf(key).LineOf(key))}"));
                log.Fault(given is [.., int last] ? BlockOf(last).LineOf(last) : extpar.Line, given switch
                {
                    [] => $"the Higgs sector is missing; {Forms}",
                    [int key] => $"the Higgs sector is incomplete with {BlockOf(key).Label(key)} alone; {Forms}",
                    _ => $"the Higgs inputs contradict each other ({places}); {Forms}",
                });
                return null;
        }
    }

    private NumberBlock BlockOf(int key) => key == BMuKey ? hmix : extpar;

    private int[] Given() => Array.FindAll([21, 22, 23, 24, 26, 27, BMuKey], key => BlockOf(key).Has(key));

    private double? Value(int key, Allowed allowed) => extpar.Value(key, SoftKeys.Name(key)!, allowed);
}
