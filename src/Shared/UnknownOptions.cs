using System.CommandLine;
using System.CommandLine.Parsing;

namespace Ens.Shared;

/// <summary>
/// Finds a misspelt option, which System.CommandLine would take for a file name or another value.
/// The command and the server both compile this file.
/// </summary>
internal static class UnknownOptions
{
    /// <summary>The first word that looks like an option and is neither one nor an existing file; null when there is none.</summary>
    public static string? First(ParseResult parsed)
    {
        foreach (var token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            // Word processors turn -- into a long dash.
            var looksLikeOne = token is { Type: TokenType.Argument, Value: ['-' or '–' or '—', _, ..] };
            if (looksLikeOne && !IsValue(parsed, token.Value) && !Path.Exists(token.Value))
            {
                return token.Value;
            }
        }

        return null;
    }

    /// <summary>An option's value may start with one dash, as in <c>--seed -5</c>.</summary>
    private static bool IsValue(ParseResult parsed, string word) =>
        word is not ['-', '-', ..] && parsed.CommandResult.Children.OfType<OptionResult>().Any(
            option => option.Tokens.Any(token => token.Value == word));
}
