using SPhenoSharp.Corrections;
using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

/// <summary>A way to tie the MSSM to the measured Standard Model values.</summary>
internal interface IMatching
{
    /// <summary>How the pole masses of the vacuum that it is given are to be searched.</summary>
    PoleSettings Settings { get; }

    /// <summary>Rough couplings for superpartners near one scale.</summary>
    Matched Guess(double tanBeta, double susyScale);

    /// <summary>Better couplings, and a better vev at M_EWSB, with the spectrum of this round in the loops.</summary>
    (Matched Matched, double Vev) Improve(in Estimate estimate, Vacuum vacuum);

    /// <summary>The pole masses of the converged point.</summary>
    MassBasis Finish(in Estimate estimate, Vacuum vacuum);
}
