namespace Snip.Core.Yaml;

/// <param name="Text">From the `#` to the end of its line.</param>
internal readonly record struct YamlComment(int Start, string Text);

internal static class YamlComments
{
    /// <summary>A document's comments, in order: each `#` after white space that is not inside a scalar.</summary>
    public static List<YamlComment> Find(string text, YamlNode? root)
    {
        var comments = new List<YamlComment>();
        var layout = new YamlLayout(text);
        var done = 0;
        void SearchUpTo(int end)
        {
            while (done < end && text.IndexOf('#', done, end - done) is >= 0 and var at)
            {
                var isComment = at == 0 || char.IsWhiteSpace(text[at - 1]);
                done = isComment ? layout.LineEnd(at) : at + 1;
                if (isComment)
                {
                    comments.Add(new YamlComment(at, text[at..done].TrimEnd()));
                }
            }
        }

        void Visit(YamlNode? node)
        {
            switch (node)
            {
                case YamlList { IsAlias: false } list:
                    foreach (var item in list.Items)
                    {
                        Visit(item);
                    }

                    break;
                case YamlMap { IsAlias: false } map:
                    foreach (var pair in map.Pairs)
                    {
                        Visit(pair.Key);
                        Visit(pair.Value);
                    }

                    break;
                case { } leaf when leaf.End > leaf.Start:
                    // The line that opens a block of text can have a comment.
                    SearchUpTo(text[leaf.Start] is '|' or '>' ? layout.LineEnd(leaf.Start) : leaf.Start);
                    done = Math.Max(done, leaf.End);
                    break;
            }
        }

        if (text.Contains('#'))
        {
            Visit(root);
            SearchUpTo(text.Length);
        }

        return comments;
    }
}
