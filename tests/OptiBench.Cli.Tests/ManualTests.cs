using System.Text.RegularExpressions;

namespace OptiBench.Cli.Tests;

public partial class ManualTests : Sandbox
{
    private static readonly string Manual = Path.Combine(Repository, "docs");

    /// <summary>With OPTIBENCH_UPDATE_DOCS=1 this writes the tables instead.</summary>
    [Fact]
    public void Every_exchanger_has_a_page_whose_tables_are_what_it_declares()
    {
        var models = Run("models", "--json").Ends(0).Json.EnumerateArray().Where(model => model.GetProperty("plugin").GetString() != "OptiBench.TestProblems");
        foreach (var name in models.Select(model => model.GetProperty("name").GetString()!))
        {
            var path = Path.Combine(Manual, "models", name + ".md");
            var page = File.ReadAllText(path);
            Assert.Matches(Generated(), page);
            var current = Generated().Replace(page, _ => $"<!-- generated: {name} -->\n{Run("models", name, "--markdown").Ends(0).Output}<!-- end generated -->");
            if (Environment.GetEnvironmentVariable("OPTIBENCH_UPDATE_DOCS") == "1")
                File.WriteAllText(path, page = current);
            Assert.True(page == current, $"{name}.md is out of date. Run: OPTIBENCH_UPDATE_DOCS=1 dotnet test --filter ManualTests");
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var links = from page in Directory.GetFiles(Manual, "*.md", SearchOption.AllDirectories).Append(Path.Combine(Repository, "README.md"))
                    from link in Link().Matches(File.ReadAllText(page))
                    select Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);
        Assert.NotEmpty(links);
        Assert.All(links, target => Assert.True(Path.Exists(target), target));
    }

    [GeneratedRegex("<!-- generated: .*?<!-- end generated -->", RegexOptions.Singleline)]
    private static partial Regex Generated();

    [GeneratedRegex(@"\]\((?!https?:)([^)#\s]+)[^)]*\)")]
    private static partial Regex Link();
}
