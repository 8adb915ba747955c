using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The physicist's symbols for the keys, names and expressions of a scan.</summary>
internal static class ColumnSymbols
{
    private const string GeV = "GeV";

    /// <summary>A text that means nothing known stays as it is, as does MINPAR.1 of an unknown model.</summary>
    public static Symbol Of(string text, int? model) => Entry(text, model) ?? Formula(text, model) ?? Verbatim(text);

    private static Symbol Verbatim(string text) => new(Label.Plain(text).ToString()
        .Replace('\\', '/').Replace("$", @"\$").Replace('~', '∼'));

    private static Symbol? Entry(string text, int? model)
    {
        if (ShortName.Find(text) is [var name, ..])
        {
            return Parameter(name.Name) ?? Key(SlhaKey.Parse(name.Output));
        }

        // An input has the symbol of its name.
        return SlhaKey.TryParse(text) is not { } key ? null : Key(key) ?? ShortName.All
            .Where(other => other.Input == key.ToString() || other.Output == key.ToString())
            .Where(other => other.Models.Length == 0 || model is { } known && other.HoldsIn(known))
            .Select(other => Entry(other.Name, model)).FirstOrDefault();
    }

    private static Symbol? Parameter(string name) => name switch
    {
        "m0" => new("$m_0$", GeV),
        "m12" => new("$m_{1/2}$", GeV),
        "m32" => new("$m_{3/2}$", GeV),
        "A0" or "At" or "Ab" or "M1" or "M2" or "M3" or "mt" or "mb" => new($"${name[0]}_{name[1]}$", GeV),
        "Atau" => new(@"$A_\tau$", GeV),
        "Lambda" or "mu" => new($@"$\{name}$", GeV),
        "Mmess" => new(@"$M_\mathrm{mess}$", GeV),
        "N5" => new("$N_5$"),
        "cgrav" => new(@"$c_\mathrm{grav}$"),
        "tanb" => new(@"$\tan\beta$"),
        "signmu" => new(@"$\sign\mu$"),
        "alphas" => new(@"$\alpha_s(m_Z)$"),
        "mHd2" or "mHu2" => new($"$m^2_{{H_{name[2]}}}$", "GeV$^2$"),
        ['m', 'L' or 'E' or 'Q' or 'U' or 'D', >= '1' and <= '3'] => new($"$m_{{{name[1]}_{name[2]}}}$", GeV, "Mass"),
        _ => null,
    };

    private static Symbol? Key(SlhaKey key) => (key.Block, key.Indices) switch
    {
        ("MASS", [int code]) when Mass(code) is { } mass => new($"${mass}$", GeV, "Mass"),
        ("DMASS", [int code]) when Mass(code) is { } mass => new($@"$\Delta {mass}$", GeV, "Uncertainty"),
        ("DECAY", [int code]) when Symbols.Particle(code) is { } p => new($"Γ(${p}$)", GeV, "Width"),
        ("CTAU", [int code]) when Symbols.Particle(code) is { } p => new($@"$c\tau({p})$", "m", "Decay length"),
        ("BR", [int code, _, _, ..]) when (State([code]), State(key.Indices[1..])) is ({ } parent, { } products) =>
            new($@"BR(${parent}\to {products}$)", "", "Branching ratio"),
        ("XS", [_, _]) when State(key.Indices) is { } pair =>
            new($@"$\sigma(e^+e^-\to {pair})$", "fb", "Cross section"),
        ("NMIX" or "UMIX" or "VMIX", [int i, int j]) => new(Invariant($"${key.Block[0]}_{{{i}{j}}}$")),
        ("ALPHA", []) => new(@"$\alpha$"),
        ("Q", []) => new("$Q$", GeV),
        ("EXTPAR", [0]) => new(@"$M_\mathrm{input}$", GeV),
        ("EXTPAR", [25]) or ("HMIX", [2]) => Parameter("tanb"),

        // Keys 2 and 3 of the block mean other things in the manual.
        ("LOWENERGY", [_]) or ("SPHENOLOWENERGY", [not (2 or 3)]) => ObservableSymbols.Of(key.Indices[0]),
        _ => null,
    };

    private static string? Mass(int code) => Symbols.Particle(code) is not { } symbol ? null
        : code < 100 ? $"m_{{{symbol}}}"
        : $"m({symbol})";

    // Particles with their charges, and bars on antiparticles; null if one is not known.
    private static string? State(int[] codes) => Array.Exists(codes, code => Symbols.Charged(code) is null)
        ? null
        : string.Join(@"\,", codes.Select(Symbols.Charged));

    // Sums and differences keep the unit that their terms share.
    private static Symbol? Formula(string text, int? model)
    {
        List<Token> tokens;
        try
        {
            tokens = Expression.Parse(text).IsName ? [] : Token.Split(text)[..^1];
        }
        catch (ExpressionException)
        {
            return null;
        }

        List<Symbol?> terms = [];
        (string markup, bool isSum) = ("", true);
        for (int i = 0; i < tokens.Count; i++)
        {
            string word = tokens[i].Text;
            if (tokens[i..] is [{ Text: "abs" }, { Text: "(" }, var inner, { Text: ")" }, ..]
                && Entry(inner.Text, model) is { } entry)
            {
                terms.Add(entry);
                markup += entry.Kind == "Mass" ? entry.Markup : $"|{entry.Markup}|";
                i += 3;
            }
            else if (tokens[i].Kind == TokenKind.Name && tokens[i..] is not [_, { Text: "(" }, ..])
            {
                terms.Add(Entry(word, model));
                markup += terms[^1]?.Markup ?? word;
            }
            else
            {
                isSum &= word is "+" or "-" or "(" or ")" or "," or "abs" or "min" or "max";
                bool isFirst = i == 0 || tokens[i - 1] is { Kind: TokenKind.Operator, Text: not ")" };
                markup += Written(tokens[i], isFirst);
            }
        }

        return terms.TrueForAll(term => term is null) ? null
            : new Symbol(markup, isSum && terms.TrueForAll(term => term?.Unit == terms[0]?.Unit) ? terms[0]!.Unit : "");
    }

    private static string Written(Token token, bool isFirst) => token.Text switch
    {
        "," => ", ",
        "(" or ")" or "^" => token.Text,
        _ when token.Kind != TokenKind.Operator => token.Text,
        "-" or "+" when isFirst => token.Text.Replace('-', '−'),
        _ => $" {token.Text.Replace('-', '−').Replace('*', '·').Replace("<=", "≤").Replace(">=", "≥")} ",
    };
}
