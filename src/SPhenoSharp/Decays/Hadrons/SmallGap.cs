using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Hadrons;

/// <summary>What changes in the decay of one sparticle to another as their gap closes.</summary>
internal static class SmallGap
{
    /// <summary>The gap in GeV below which quarks and gluons are not free at all.</summary>
    public const double Confined = 2;

    /// <summary>
    /// One where the quarks of a W or a Z come out as hadrons, and zero where they are free. It turns above the last
    /// light resonances and the threshold of the D_s.
    /// </summary>
    public static double HadronShare(double gap) => Threshold.Fade(gap, Confined, 3);

    /// <summary>The same for the hadrons of <see cref="InoToHadrons"/>.</summary>
    public static double HadronShare(MassBasis basis, Ino parent, Ino daughter) =>
        parent.IsGluino || daughter.IsGluino ? 0 : HadronShare(Gap(basis, parent, daughter));

    /// <summary>
    /// The factor for the exchange of a W or a Z that gives it the strength G_F at small gaps. The couplings at the
    /// scale of the spectrum, which larger gaps use, fall short of that by about 5 %.
    /// </summary>
    public static double FermiFactor(DecayContext context, int boson, double gap)
    {
        Couplings g = context.Spectrum.Parameters.Couplings;
        double strength = (Square(g.G2) + (boson == Pdg.Z ? Square(g.GPrime) : 0))
            / Square(context.Basis.SignedMass(boson));
        return Blend.Between(
            4 * Sqrt2 * context.Spectrum.StandardModel.FermiConstant / strength, 1, Blend.Step(gap, 4, 10));
    }

    /// <summary>Warns if the gluino's width comes from a gap so small that the hadron it is bound in decides.</summary>
    public static void CheckGluino(DecayContext context, double width)
    {
        double gap = Math.Max(
            Gap(context.Basis, Ino.Gluino, Ino.Neutralinos[0]), Gap(context.Basis, Ino.Gluino, Ino.Charginos[0]));
        if (gap is > 0 and < Confined && width > 2 * context.DirectChannels(Pdg.Gluino).Width)
        {
            context.Warn(Pdg.Gluino, "its gap is below 2 GeV, where quarks and gluons are not free");
        }
    }

    public static double Gap(MassBasis basis, Ino parent, Ino daughter) =>
        Math.Abs(parent.Mass(basis)) - Math.Abs(daughter.Mass(basis));
}
