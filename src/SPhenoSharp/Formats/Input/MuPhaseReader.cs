using System.Numerics;
using SPhenoSharp.Breaking;

namespace SPhenoSharp.Formats;

/// <summary>
/// The phase of μ: from EXTPAR and IMEXTPAR 23, or else its cosine and sine from MINPAR and IMMINPAR 4
/// (arXiv:0801.0045).
/// </summary>
internal sealed class MuPhaseReader(NumberBlock minpar, ComplexOverrides complex, FlavourReader flavour, InputLog log)
{
    /// <summary>The key in Block EXTPAR of FlexibleSUSY's η, the phase of H_u's vev.</summary>
    public const int VevPhaseKey = 100;

    private const int Key = ModelForm.SignMuKey;

    private static Allowed Unit => new(-1, 1);

    /// <summary>Whether a card is one for FlexibleSUSY's CMSSM with CP violation.</summary>
    public static bool HasVevPhase(SlhaDocument document) =>
        document.Named("IMMINPAR").Any() && document.Value("MODSEL.1") is null;

    /// <summary>The sign, and the angle that goes with it, of a phase factor.</summary>
    public static (int Sign, double Angle) Split(Complex phase) =>
        phase.Real < 0 ? (-1, (-phase).Phase + 0.0) : (1, phase.Phase + 0.0);

    /// <summary>μ, if it is given.</summary>
    public Complex? Given(NumberBlock extpar)
    {
        double? real = extpar.Value(23), imaginary = complex.Imaginary(complex.Extended, 23, "mu");
        if (real is null && imaginary is not (null or 0))
        {
            log.Fault(
                complex.Extended.LineOf(23),
                $"{complex.Extended.Label(23)} needs EXTPAR 23; where mu is derived, IMMINPAR 4 gives its phase");
        }

        return real is null ? null : new Complex(real.Value, imaginary ?? 0);
    }

    /// <summary>exp(iφ) from the minimal model's entries; NaN if a fault has been logged.</summary>
    public Complex Minimal()
    {
        NumberBlock block = complex.Minimal;
        double? sine = block.Value(Key, "the sine of mu's phase", Unit);
        if (sine is not null && flavour.IsAtWork(block, new Entry(Key, 0, sine.Value, 0)))
        {
            flavour.NeedPhases(block.Label(Key), block.LineOf(Key));
        }

        if (flavour.Switches.Cp != CpViolation.All)
        {
            Allowed sign = Allowed.Sign with { Words = "1 or -1; the cosine of a phase needs MODSEL 5 = 2" };
            return minpar.Required(Key, "the sign of mu", sign);
        }

        // Either entry is enough: the cosine of a phase between 0 and π, or the sine beside a sign.
        double cos = minpar.Required(Key, "the cosine of mu's phase", Unit), sin = sine ?? Math.Sqrt(1 - cos * cos);
        cos *= Math.Abs(cos) == 1 ? Math.Sqrt(1 - sin * sin) : 1;
        if (Math.Abs(cos * cos + sin * sin - 1) > 0.01)
        {
            log.Fault(block.LineOf(Key), "MINPAR 4 and IMMINPAR 4 are not the cosine and the sine of one phase");
        }

        return new Complex(cos, sin) / double.Hypot(cos, sin);
    }

    /// <summary>Warns of a phase in Block IMMINPAR beside a given μ.</summary>
    public void IgnoreMinimal(Complex mu)
    {
        if (complex.Minimal.Value(Key) is { } sine and not 0 && Math.Abs(sine - Math.Sin(mu.Phase)) > 1e-3)
        {
            log.Drop(complex.Minimal.LineOf(Key), "IMMINPAR 4 is ignored: EXTPAR and IMEXTPAR 23 give mu its phase");
        }
    }

    /// <summary>exp(iη), which multiplies μ when the vevs are made real.</summary>
    public Complex OfVev(NumberBlock extpar)
    {
        if (extpar.Value(VevPhaseKey, "the phase of the vev", new Allowed(-7, 7)) is not ({ } eta and not 0))
        {
            return 1;
        }

        int line = extpar.LineOf(VevPhaseKey);
        log.Warn(line, "EXTPAR 100 is taken for FlexibleSUSY's phase of the vev of H_u, and is added to that of mu");
        flavour.NeedPhases("EXTPAR 100", line);
        return Complex.FromPolarCoordinates(1, eta);
    }
}
