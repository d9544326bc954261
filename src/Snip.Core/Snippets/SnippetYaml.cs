using System.Collections.ObjectModel;
using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Core.Snippets;

/// <summary>Snippets and params, from and to YAML nodes.</summary>
public static class SnippetYaml
{
    private static readonly string[] SnippetKeys =
    [
        "command",
        "description",
        "name",
        "tags",
        "output",
        "created",
        "params",
    ];
    private static readonly string[] ParamKeys = ["label", "default", "default-from", "choices", "from", "secret"];

    /// <param name="warnings">Takes what is wrong without making the snippet unusable.</param>
    public static Snippet Read(YamlNode node, string path, ICollection<string> warnings)
    {
        if (node is not YamlMap map)
        {
            throw new FileFaultException(path, node.Line, "a snippet must start with `- command: `");
        }

        var fields = new YamlFields(map, path);
        var command = fields.Text("command");
        if (string.IsNullOrWhiteSpace(command))
        {
            throw fields.Fault(node, WhyNoCommand(fields));
        }

        if (command.Contains('\0'))
        {
            throw fields.Fault(node, "the command holds a NUL character, which no shell takes");
        }

        if (Limits.IsTooLong(command))
        {
            throw fields.Fault(node, Limits.CommandTooLong);
        }

        WarnOfTypos(fields, SnippetKeys, warnings);
        return new Snippet(command)
        {
            Description = fields.Text("description") ?? "",
            Name = fields.Text("name") ?? "",
            Tags = fields.Node("tags") is YamlScalar { IsNothing: false } line
                ? line.Value.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                : fields.Texts("tags"),
            Output = fields.Text("output") ?? "",
            Created = ReadCreated(fields, warnings),
            Params = ReadParams(fields, warnings),
        };
    }

    /// <summary>The `params` key of a snippet, a file or the config.</summary>
    public static IReadOnlyDictionary<string, Param> ReadParams(YamlFields owner, ICollection<string> warnings)
    {
        if (owner.Map("params") is not { } all)
        {
            return ReadOnlyDictionary<string, Param>.Empty;
        }

        var parameters = new Dictionary<string, Param>();
        foreach (var (key, value) in all.Pairs)
        {
            if (value.IsNothing)
            {
                parameters.Add(key.Value, new Param());
                continue;
            }

            var fields = all.MapOf(value, key.Value);
            WarnOfTypos(fields, ParamKeys, warnings);
            parameters.Add(key.Value, ReadParam(fields));
        }

        return parameters;
    }

    public static YamlMap ToNode(Snippet snippet) =>
        MapOf(
            ("command", new YamlScalar(snippet.Command)),
            ("description", TextOrNothing(snippet.Description)),
            ("name", TextOrNothing(snippet.Name)),
            ("tags", snippet.Tags.Count > 0 ? YamlList.Of(snippet.Tags) : null),
            ("output", TextOrNothing(snippet.Output)),
            ("created", snippet.Created is { } created ? new YamlScalar(Dates.Format(created), IsPlain: true) : null),
            ("params", ToNode(snippet.Params))
        );

    public static YamlMap? ToNode(IReadOnlyDictionary<string, Param> all) =>
        all.Count == 0 ? null : new YamlMap([.. all.Select(param => new YamlPair(param.Key, ToNode(param.Value)))]);

    public static YamlMap ToNode(Param param) =>
        MapOf(
            ("label", TextOrNothing(param.Label)),
            ("default", param.Default is null ? null : new YamlScalar(param.Default)),
            ("default-from", TextOrNothing(param.DefaultFrom)),
            ("choices", param.Choices.Count > 0 ? YamlList.Of(param.Choices) : null),
            ("from", TextOrNothing(param.From)),
            ("secret", param.Secret is { } secret ? new YamlScalar(secret ? "true" : "false", IsPlain: true) : null)
        );

    private static string WhyNoCommand(YamlFields fields)
    {
        var keys = fields.Pairs.Select(pair => pair.Key.Value);
        if (fields.Node("command") is null && DidYouMean.Closest("command", keys) is { } misspelt)
        {
            return $"unknown key '{misspelt}'; did you mean 'command'?";
        }

        return "this snippet has no command; add a `command: ` line";
    }

    // Unknown keys are allowed, but `descripton` in a snippet with no `description` is probably a typo.
    private static void WarnOfTypos(YamlFields fields, string[] known, ICollection<string> warnings)
    {
        foreach (var pair in fields.Pairs)
        {
            if (
                !Array.Exists(known, pair.Is)
                && DidYouMean.Closest(pair.Key.Value, known) is { } meant
                && fields.Node(meant) is null
            )
            {
                warnings.Add(
                    fields.Fault(pair.Key, $"unknown key '{pair.Key.Value}'; did you mean '{meant}'?").Message
                );
            }
        }
    }

    private static Param ReadParam(YamlFields fields) =>
        new()
        {
            Label = fields.Text("label"),
            Default = fields.Text("default"),
            DefaultFrom = fields.Text("default-from"),
            Choices = fields.Texts("choices"),
            From = fields.Text("from"),
            Secret = fields.Flag("secret"),
        };

    private static DateTimeOffset? ReadCreated(YamlFields fields, ICollection<string> warnings)
    {
        if (
            fields.Node("created") is not { IsNothing: false } node
            || fields.TextOf(node, "created") is not { Length: > 0 } text
        )
        {
            return null;
        }

        var created = Dates.Parse(text, out var problem);
        if (problem is not null)
        {
            warnings.Add(fields.Fault(node, $"created: {problem}").Message);
        }

        return created;
    }

    private static YamlScalar? TextOrNothing(string? text) => string.IsNullOrEmpty(text) ? null : new YamlScalar(text);

    private static YamlMap MapOf(params (string Key, YamlNode? Value)[] pairs) =>
        new([.. pairs.Where(pair => pair.Value is not null).Select(pair => new YamlPair(pair.Key, pair.Value!))]);
}
