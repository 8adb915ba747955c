using System.Text.RegularExpressions;

namespace SPhenoSharp.Tests.Docs;

public class LinkTests
{
    public static TheoryData<string> AllPages => [.. Pages.All];

    [Theory]
    [MemberData(nameof(AllPages))]
    public void Each_link_leads_to_a_file_and_a_heading(string page) =>
        Regex.Matches(Pages.Prose(page), """(?:\]\(|src=")(?!https:)([^)"]+)""")
            .Select(match => match.Groups[1].Value)
            .Where(link => !Exists(page, link.Split('#')))
            .Should().BeEmpty();

    private static bool Exists(string page, string[] link)
    {
        string target = link[0] == "" ? page : Path.Join(Path.GetDirectoryName(page), link[0]);
        return Path.Exists(Path.Join(Pages.Root, target)) && (link.Length == 1 || Anchors(target).Contains(link[1]));
    }

    // GitHub's rule: lower case, without punctuation, and with hyphens for spaces.
    private static IEnumerable<string> Anchors(string page) =>
        Regex.Matches(Pages.Prose(page), "^#+ (.*)$", RegexOptions.Multiline)
            .Select(match => Regex.Replace(match.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
