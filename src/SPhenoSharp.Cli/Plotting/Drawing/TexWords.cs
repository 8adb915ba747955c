namespace SPhenoSharp.Cli.Plotting;

/// <summary>The commands of TeX that stand for a character, a word or a space.</summary>
internal static class TexWords
{
    /// <summary>The characters that get a space on each side.</summary>
    public const string Relations = "=<>≈≃∼≡≠≤≥≪≫≲≳∝∈→←↔⇒";

    /// <summary>The characters that get a thin space on each side if they stand between two terms.</summary>
    public const string Operators = "+−±∓";

    private const string Characters = "alpha:α beta:β gamma:γ delta:δ epsilon:ε varepsilon:ε zeta:ζ eta:η theta:θ "
        + "vartheta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν xi:ξ pi:π rho:ρ varrho:ρ sigma:σ tau:τ upsilon:υ phi:φ "
        + "varphi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ Psi:Ψ "
        + "Omega:Ω ell:ℓ hbar:ħ pm:± mp:∓ times:× cdot:· ast:* star:* circ:° degree:° prime:′ dagger:† infty:∞ "
        + "partial:∂ sum:Σ int:∫ to:→ rightarrow:→ longrightarrow:→ leftarrow:← leftrightarrow:↔ Rightarrow:⇒ "
        + "approx:≈ simeq:≃ sim:∼ equiv:≡ ne:≠ neq:≠ le:≤ leq:≤ leqslant:≤ ge:≥ geq:≥ geqslant:≥ lt:< gt:> ll:≪ gg:≫ "
        + "lesssim:≲ gtrsim:≳ propto:∝ in:∈ perp:⊥ odot:⊙ langle:⟨ rangle:⟩ vert:| lvert:| rvert:| mid:| |:‖ "
        + "ldots:… dots:… cdots:… %:% $:$ &:& #:# _:_ {:{ }:}";

    private static readonly Dictionary<string, char> ByName =
        Characters.Split(' ').ToDictionary(entry => entry[..^2], entry => entry[^1]);

    public static char? Character(string name) => ByName.TryGetValue(name, out char c) ? c : null;

    public static bool IsFunction(string name) => name is "sin" or "cos" or "tan" or "cot" or "sinh" or "cosh" or "tanh"
        or "arcsin" or "arccos" or "arctan" or "log" or "ln" or "lg" or "exp" or "min" or "max" or "det" or "arg"
        or "sgn" or "sign" or "Re" or "Im" or "eV" or "keV" or "MeV" or "GeV" or "TeV";

    /// <summary>The width of a space in units of the font size; null for any other command.</summary>
    public static double? Space(string name) => name switch
    {
        "," => 0.17,
        ":" or ">" => 0.22,
        ";" or " " => 0.28,
        "!" => -0.1,
        "quad" => 1,
        "qquad" => 2,
        "big" or "Big" or "bigl" or "bigr" or "Bigl" or "Bigr" or "displaystyle" or "textstyle" => 0,
        _ => null,
    };

    /// <summary>Whether a command such as \mathrm makes its argument italic; null if it chooses no font.</summary>
    public static bool? FontOfArgument(string name) => name switch
    {
        "mathrm" or "mathsf" or "mathbf" or "mathtt" or "text" or "textrm" or "textbf" or "textsf" or "texttt" or "mbox"
            or "operatorname" => false,
        "mathit" or "mathcal" or "textit" or "emph" or "boldsymbol" or "bm" => true,
        _ => null,
    };

    /// <summary>The same for a command such as \rm, which acts on the rest of its group.</summary>
    public static bool? FontOfGroup(string name) =>
        name is "rm" or "sf" or "bf" or "tt" ? false : name is "it" or "cal" ? true : null;
}
