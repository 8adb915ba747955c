using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Formats;

/// <summary>The masses that a program for the Higgs sector, such as CPsuperH, leaves out of its spectrum.</summary>
internal static class AbsentMasses
{
    /// <summary>
    /// A file that lacks the gluino and all of the first two generations gets their tree-level masses from EXTPAR.
    /// </summary>
    public static SlhaDocument Complete(SlhaDocument document, InputLog log)
    {
        NumberBlock masses = new(document, "MASS", 1, log), extpar = new(document, "EXTPAR", 1, log);
        int[] absent = [.. Pdg.MssmParticles.ToArray().Where(code => !masses.Has(code))];
        if (!absent.SequenceEqual(Pdg.MssmParticles.ToArray().Where(IsLeftOut))
            || extpar.Value(3) is not { } gluino || extpar.Value(25) is not { } tanBeta)
        {
            return document;
        }

        var sm = new StandardModelInputs();
        double sin2Theta = 1 - Square(Breaking.HiggsInput.MeasuredWMass / sm.ZMass);
        double dTerm = Square(sm.ZMass) * (1 - Square(tanBeta)) / (1 + Square(tanBeta));
        log.Warn(
            masses.Line,
            "Block MASS lacks the gluino and the first two generations; they get tree-level masses from Block EXTPAR",
            WarningKind.Unreliable);
        return absent.Aggregate(document, (sofar, code) =>
            Mass(code) is > 0 and double mass ? sofar.With(new SlhaKey("MASS", [code]), mass) : sofar);

        double? Mass(int code)
        {
            if (code == Pdg.Gluino)
            {
                return double.Hypot(gluino, document.Value("IMEXTPAR.3") ?? 0);
            }

            var f = Flavour.FromCode(code % 100);
            bool isLeft = code < 2000000;
            int first = (f.IsQuark ? 41 : 31) + (isLeft ? 0 : f.Kind == FermionKind.Down ? 6 : 3);
            double charge = isLeft ? f.Isospin - f.Charge * sin2Theta : f.Charge * sin2Theta;
            return extpar.Value(first + f.Generation) is { } soft ? Math.Sqrt(soft * soft + charge * dTerm) : null;
        }
    }

    private static bool IsLeftOut(int code) =>
        code == Pdg.Gluino || Pdg.IsSfermion(code) && Flavour.FromCode(code % 100).Generation < 2;
}
