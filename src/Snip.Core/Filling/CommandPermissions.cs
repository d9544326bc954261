using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Templates;

namespace Snip.Core.Filling;

/// <summary>
/// Decides whether snip may run a command by itself for one snippet: neither the command nor anything that goes into
/// it may be someone else's. Quoting is not enough, since a command can hand a value to `eval` or take it as an option.
/// </summary>
/// <param name="authorship">Null for a template that the user gave.</param>
public sealed class CommandPermissions(Config config, Authorship? authorship)
{
    private readonly HashSet<Contribution> own = [.. Contribution.In(config.Params)];

    /// <summary>Values that the user gave are theirs, even where they equal someone's default.</summary>
    public void NoteGiven(Assignments given)
    {
        foreach (var name in given.Names)
        {
            own.UnionWith(given[name].Select(text => Contribution.Value(name, text)));
        }
    }

    public bool IsForeign(string name, string text) => IsForeign(Contribution.Value(name, text));

    /// <summary>What keeps one of a field's commands from running with these values, or null.</summary>
    public Hold? For(Field field, string command, Assignments given)
    {
        var foreign = new List<Contribution>();
        if (!IsFromConfig(field, command) && authorship?.IsForeign(Contribution.Command(command)) == true)
        {
            foreign.Add(Contribution.Command(command));
        }

        foreign.AddRange(Template.ParseOrText(command).Names.SelectMany(name => ForeignValues(name, given)));
        return HoldOf(command, foreign);
    }

    /// <summary>What keeps the user's own codecs in a template from running with these values, or null.</summary>
    public Hold? ForCodecs(Template template, Assignments given)
    {
        var commands = new List<string>();
        var foreign = new List<Contribution>();
        foreach (var placeholder in template.Placeholders.Where(use => given[use.Name].Any(text => text.Length > 0)))
        {
            // A built-in codec before the user's own can put its argument into the input, as `add` does.
            var calls = placeholder.Codecs.Reverse().SkipWhile(call => !IsOwnCodec(call)).Reverse().ToList();
            if (calls.Count == 0)
            {
                continue;
            }

            var arguments = calls.Where(call => call.Argument is not null).Select(Contribution.Argument);
            var found = ForeignValues(placeholder.Name, given).Concat(arguments.Where(IsForeign)).ToList();
            if (found.Count > 0)
            {
                commands.AddRange(calls.Where(IsOwnCodec).Select(call => $"{call.Name}: {config.Codecs[call.Name]}"));
                foreign.AddRange(found);
            }
        }

        return HoldOf(string.Join('\n', commands.Distinct()), foreign);
    }

    public void Accept(Hold hold)
    {
        foreach (var what in hold.Foreign)
        {
            authorship?.Accept(what);
        }
    }

    private bool IsOwnCodec(CodecCall call) => config.Codecs.ContainsKey(call.Name);

    private bool IsForeign(Contribution what) => !own.Contains(what) && authorship?.IsForeign(what) == true;

    private IEnumerable<Contribution> ForeignValues(string name, Assignments given) =>
        given[name].Where(text => text.Length > 0).Select(text => Contribution.Value(name, text)).Where(IsForeign);

    private Hold? HoldOf(string command, List<Contribution> foreign) =>
        foreign.Count == 0 ? null : new Hold(command, [.. foreign.Distinct()], authorship!.IsProject);

    // The same text under another name or key is not the config's: it could put a password into an unmasked field.
    private bool IsFromConfig(Field field, string command) =>
        config.Params.TryGetValue(field.Name, out var configured)
        && (field.Param.From != command || configured.From == command)
        && (field.Param.DefaultFrom != command || configured.DefaultFrom == command);
}
